import { InputError } from '../../work/errors';
import { oneLine, type Field, type RawTable } from '../cells/cells';
import { DAY } from '../cells/dates';
import { NumberCells, TextCells, type NumberMeaning } from '../cells/stored-cells';
import { checkTableSize } from '../limits';
import type { ReadOptions } from '../options';
import { ByteReader, unsignedAt } from './byte-reader';
import { isTagged, readStataFile, type StataType } from './stata-layout';
import { asTyped, clockOrMoment } from './stored-numbers';
import { once, stringDecoder } from './string-decoder';
import { viewOf } from './unpack';

const EPOCH = Date.UTC(1960, 0, 1);
const NO_TEXT = new Uint8Array();

export const isStata = (bytes: Uint8Array) =>
  isTagged(bytes) ||
  (bytes[0] >= 110 && bytes[0] <= 115 && (bytes[1] === 1 || bytes[1] === 2) && bytes[2] === 1);

/** Each type ends in 27 codes for missing: "." at `dot`, and then ".a" to ".z" in steps. */
const NUMBERS = {
  byte: { read: (view, at) => view.getInt8(at), dot: 101, step: 1 },
  int: { read: (view, at, little) => view.getInt16(at, little), dot: 32_741, step: 1 },
  long: { read: (view, at, little) => view.getInt32(at, little), dot: 2_147_483_621, step: 1 },
  float: { read: (view, at, little) => view.getFloat32(at, little), dot: 2 ** 127, step: 2 ** 115 },
  double: { read: (view, at, little) => view.getFloat64(at, little), dot: 2 ** 1023, step: 2 ** 1011 },
} satisfies Partial<
  Record<StataType, { read(view: DataView, at: number, little: boolean): number; dot: number; step: number }>
>;

/** A display format with nothing but hours, minutes, seconds and the marks between them. */
const CLOCK = /^(?:[Hh]{2}|MM|mm|SS|ss|\.s+|[Aa]\.?[Mm]\.?|!.|[-+_.,:/\\])+$/;

function timeMeaning(format: string, rules: ReadOptions['rules']): NumberMeaning {
  const [, unit, detail] = /^%-?t?([cCdwmqh])(.*)/.exec(format) ?? [];
  const months = (length: number) => (count: number) => Date.UTC(1960, length * count, 1);
  switch (unit) {
    case 'c':
    case 'C': {
      const toDate = (milliseconds: number) => EPOCH + milliseconds;
      const toClock = (milliseconds: number) => milliseconds / 1000;
      if (rules === '0.1') return /^H[^DYN]*$/i.test(detail) ? { toClock } : { toDate };
      return CLOCK.test(detail) ? { toClock, toDate } : { toDate };
    }
    case 'd':
      return { toDate: (days) => EPOCH + days * DAY };
    case 'w':
      return {
        toDate: (weeks) => Date.UTC(1960 + Math.floor(weeks / 52), 0, 1 + 7 * (((weeks % 52) + 52) % 52)),
      };
    default:
      return unit ? { toDate: months(unit === 'm' ? 1 : unit === 'q' ? 3 : 6) } : {};
  }
}

/** A Stata dta file, from Stata 7 on. */
export function readStata(bytes: Uint8Array, { encoding, rules }: ReadOptions): RawTable {
  const reader = new ByteReader(bytes, 'Stata file');
  const { release, rows, variables, data, longStrings, labelSets } = readStataFile(reader);
  if (rows === 0 || variables.length === 0) throw new InputError('The Stata file has no observations.');
  checkTableSize(rows, variables.length);
  const { littleEndian } = reader;
  const view = viewOf(data);
  const rowSize = data.length / rows;
  let end = 0;
  const offsets = variables.map(({ size }) => (end += size) - size);

  const stringAt = (position: number, row: number) => {
    const { type, size } = variables[position];
    const at = row * rowSize + offsets[position];
    if (type === 'string') return data.subarray(at, at + size);
    const split = release === 117 ? 4 : release === 118 ? 2 : 3;
    const key = `${unsignedAt(data, at, split, littleEndian)},${unsignedAt(data, at + split, 8 - split, littleEndian)}`;
    const text = longStrings.get(key);
    reader.check(text !== undefined || key === '0,0');
    return text ?? NO_TEXT;
  };
  const { decode, notices } = stringDecoder(encoding ?? (release >= 118 ? 'utf-8' : undefined), function* () {
    for (const { labels } of labelSets) yield* labels.map(([, text]) => text);
    for (const [position, { name, label, type }] of variables.entries()) {
      yield* [name, label];
      for (let row = 0; !(type in NUMBERS) && row < rows; row++) yield stringAt(position, row);
    }
  });
  const decodeShared = once(decode);
  const labelsOf = new Map(
    labelSets.map(({ name, labels }) => [
      decode(name),
      new Map(
        labels
          .filter(([code]) => code < NUMBERS.long.dot)
          .map(([code, text]) => [String(code), oneLine(decode(text))]),
      ),
    ]),
  );

  const fields = variables.map(({ type, name, label, format, labelSet }, position): Field => {
    const about = { name: oneLine(decode(name)) || `Column ${position + 1}`, label: oneLine(decode(label)) };
    if (type === 'string' || type === 'strL') {
      const textOf = type === 'strL' ? decodeShared : decode;
      return { ...about, cells: new TextCells(rows, (row) => textOf(stringAt(position, row))) };
    }
    const { read, step } = NUMBERS[type];
    // Before Stata 8 there was one code, the largest value.
    const dot = NUMBERS[type].dot + (release < 113 && step === 1 ? 26 : 0);
    const numberAt = (row: number) => {
      const value = read(view, row * rowSize + offsets[position], littleEndian);
      return value === dot ? NaN : type === 'float' ? asTyped(value) : value;
    };
    const missingCode = (value: number) =>
      value > dot ? `.${String.fromCharCode(96 + Math.min(26, Math.ceil((value - dot) / step)))}` : undefined;
    const meaning = clockOrMoment(rows, numberAt, { ...timeMeaning(decode(format), rules), missingCode });
    const valueLabels = labelsOf.get(decode(labelSet));
    return {
      ...about,
      valueLabels: valueLabels?.size ? valueLabels : undefined,
      cells: new NumberCells(rows, numberAt, meaning),
    };
  });
  return { rows, fields, notices };
}
