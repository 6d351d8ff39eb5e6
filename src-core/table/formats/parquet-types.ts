// What the stored values of a Parquet column stand for, by LogicalTypes.md of the format's specification.
import type { SchemaElement } from 'hyparquet';
import { DEFAULT_PARSERS, parseFloat16 } from 'hyparquet/src/convert.js';
import { DAY } from '../cells/dates';
import type { NumberMeaning } from '../cells/stored-cells';
import { unsignedAt } from './byte-reader';
import type { Stored } from './parquet-encodings';
import { asTyped } from './stored-numbers';

export interface TimeType {
  readonly kind: 'date' | 'clock';
  /** How many of its units make a second. */
  readonly perSecond: number;
}

export type ValueType =
  | { readonly text: (stored: Stored) => string }
  | { readonly number: (stored: Stored) => number; readonly meaning?: NumberMeaning }
  /** Of 64 bits, which a double may not hold. */
  | { readonly whole: (stored: Stored) => bigint };

const PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };
const JULIAN_1970 = 2_440_588;
const DAYS_A_MONTH = 365.25 / 12;

const bytesOf = (stored: Stored) => (stored instanceof Uint8Array ? stored : new Uint8Array());

function integerOf(stored: Stored): bigint {
  if (!(stored instanceof Uint8Array)) return BigInt(stored);
  const bytes = stored.subarray(-32);
  const unsigned = bytes.reduce((value, byte) => (value << 8n) + BigInt(byte), 0n);
  return BigInt.asIntN(8 * bytes.length, unsigned);
}

function statedTime({ logical_type: logical, converted_type: older }: SchemaElement): TimeType | undefined {
  if (logical?.type === 'TIMESTAMP' || logical?.type === 'TIME')
    return { kind: logical.type === 'TIME' ? 'clock' : 'date', perSecond: PER_SECOND[logical.unit] };
  const [, stamp, unit] = /^TIME(STAMP)?_(MILLIS|MICROS)$/.exec(older ?? '') ?? [];
  return unit ? { kind: stamp ? 'date' : 'clock', perSecond: unit === 'MILLIS' ? 1e3 : 1e6 } : undefined;
}

const timeOf = ({ kind, perSecond }: TimeType): ValueType => ({
  number: Number,
  meaning:
    kind === 'date'
      ? { toDate: (count) => (count / perSecond) * 1000 }
      : { toClock: (count) => count / perSecond },
});

/** Impala's and Spark's timestamps: a Julian day above the nanoseconds within it. */
function julianTime(stored: Stored): number {
  const whole = integerOf(stored);
  return (Number(whole >> 64n) - JULIAN_1970) * DAY + Number(BigInt.asUintN(64, whole)) / 1e6;
}

function intervalSeconds(stored: Stored): number {
  const [months, days, milliseconds] = [0, 4, 8].map((at) => unsignedAt(bytesOf(stored), at, 4, true));
  return ((months * DAYS_A_MONTH + days) * DAY + milliseconds) / 1000;
}

const UTF8 = new TextDecoder();

/** `hint` is what Arrow says of a column of plain whole numbers. Nothing is given for what is neither number nor text. */
export function valueTypeOf(element: SchemaElement, hint?: TimeType): ValueType | undefined {
  const { type, logical_type: logical, converted_type: older } = element;
  const is = (...names: string[]) => names.includes(logical?.type ?? '') || names.includes(older ?? '');
  const time = statedTime(element);
  if (time) return timeOf(time);
  if (is('DATE')) return { number: Number, meaning: { toDate: (days) => days * DAY } };
  if (is('INTERVAL')) return { number: intervalSeconds, meaning: { toClock: (seconds) => seconds } };
  if (is('DECIMAL')) {
    const scale = (logical?.type === 'DECIMAL' ? logical.scale : element.scale) ?? 0;
    return scale === 0
      ? { whole: integerOf }
      : { number: (stored) => Number(`${integerOf(stored)}e${-scale}`) };
  }
  if (is('FLOAT16')) return { number: (stored) => parseFloat16(bytesOf(stored)) ?? NaN };
  if (is('UUID')) return { text: (stored) => DEFAULT_PARSERS.uuidFromBytes(bytesOf(stored).subarray(0, 16)) };
  if (is('BSON', 'GEOMETRY', 'GEOGRAPHY')) return undefined;

  const isUnsigned = logical?.type === 'INTEGER' ? !logical.isSigned : older?.startsWith('UINT');
  if (hint && (type === 'INT32' || type === 'INT64')) return timeOf(hint);
  switch (type) {
    case 'BOOLEAN':
      return { text: (stored) => (stored ? 'TRUE' : 'FALSE') };
    case 'INT32':
      return { number: isUnsigned ? (stored) => Number(stored) >>> 0 : Number };
    case 'INT64':
      return { whole: isUnsigned ? (stored) => BigInt.asUintN(64, integerOf(stored)) : integerOf };
    case 'INT96':
      return { number: julianTime, meaning: { toDate: (milliseconds) => milliseconds } };
    case 'FLOAT':
      return { number: (stored) => asTyped(Number(stored)) };
    case 'DOUBLE':
      return { number: Number };
    default:
      return { text: (stored) => UTF8.decode(bytesOf(stored)) };
  }
}
