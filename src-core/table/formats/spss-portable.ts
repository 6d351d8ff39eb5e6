// SPSS's portable format, as the GNU PSPP Developers Guide describes it: text in lines of 80, with numbers in base 30.
import { InputError } from '../../work/errors';
import { oneLine, type Field, type RawTable } from '../cells/cells';
import { placeOfCases, TextCells } from '../cells/stored-cells';
import { checkTableSize, checkUnpackedSize } from '../limits';
import type { ReadOptions } from '../options';
import { numberText } from '../profile';
import { startsWith } from '../text/encoding';
import { ByteReader } from './byte-reader';
import { spssNumbers } from './spss-numbers';
import { once, stringDecoder } from './string-decoder';

const LINE = 80;
/** After a title of 200 bytes and a table of 256 characters. */
const [SIGNATURE, SIGNATURE_AT] = ['SPSSPORT', 456];
/** Newer releases of SPSS add this to the number of a date or time format. */
const FORMAT_SHIFT = 82;

/** Line ends mean nothing, but a short line has lost its last spaces. */
function withoutLines(bytes: Uint8Array): Uint8Array {
  const walk = (visit: (byte: number) => void) => {
    let column = 0;
    for (const byte of bytes) {
      if (byte === 10) for (; column > 0 && column < LINE; column++) visit(32);
      else if (byte !== 13) visit(byte);
      column = byte === 10 ? 0 : column + Number(byte !== 13);
    }
  };
  let size = 0;
  walk(() => size++);
  checkUnpackedSize(size);
  const joined = new Uint8Array(size);
  let at = 0;
  walk((byte) => (joined[at++] = byte));
  return joined;
}

/** The title is not ASCII, so a file that was saved again as UTF-8 has its signature further on. */
const signatureAt = (joined: Uint8Array) =>
  joined
    .subarray(0, 2 * SIGNATURE_AT)
    .findIndex((_, at) => at >= SIGNATURE_AT && startsWith(joined.subarray(at), `${SIGNATURE}A8/`));

export const isSpssPortable = (bytes: Uint8Array) => signatureAt(withoutLines(bytes.subarray(0, 1024))) >= 0;

const NUMBER = /^(-?)([0-9A-T]*)(?:\.([0-9A-T]*))?([+-][0-9A-T]+)?$/;

function readNumber(reader: ByteReader): number {
  while (reader.bytes[reader.at] === 32) reader.skip(1);
  if (reader.bytes[reader.at] === 42) return (reader.skip(2), NaN);
  const length = reader.bytes.subarray(reader.at, reader.at + 256).indexOf(47);
  const [, sign, whole = '', fraction = '', exponent = '0'] = NUMBER.exec(reader.ascii(length)) ?? [];
  reader.skip(1);
  reader.check(whole + fraction !== '');
  const digits = Number.parseInt(sign + whole + fraction, 30);
  const power = Number.parseInt(exponent, 30) - fraction.length;
  return power < 0 ? digits / 30 ** -power : digits * 30 ** power;
}

function readCount(reader: ByteReader): number {
  const count = readNumber(reader);
  reader.check(Number.isInteger(count) && count >= 0);
  return count;
}

const readString = (reader: ByteReader) => reader.take(readCount(reader));
const readList = <Item>(reader: ByteReader, read: () => Item) => reader.list(readCount(reader), 2, read);

type Value = number | Uint8Array;

interface Variable {
  readonly name: Uint8Array;
  readonly isText: boolean;
  readonly formatType: number;
  readonly codes: Value[];
  range?: readonly number[];
  label?: Uint8Array;
  valueLabels: readonly (readonly [code: Value, label: Uint8Array])[];
}

const readValue = (reader: ByteReader, { isText }: Variable) => (isText ? readString : readNumber)(reader);

function readVariable(reader: ByteReader): Variable {
  const [width, name] = [readCount(reader), readString(reader)];
  const [format] = reader.list(6, 2, () => readCount(reader));
  const formatType = format > FORMAT_SHIFT ? format - FORMAT_SHIFT : format;
  return { name, isText: width > 0, formatType, codes: [], valueLabels: [] };
}

/** The records before the data, each of which starts with one character. */
function readDictionary(reader: ByteReader): Variable[] {
  const variables: Variable[] = [];
  const byName = new Map<string, Variable>();
  let stated = 0;
  const found = (variable: Variable | undefined) => (
    reader.check(variable !== undefined),
    variable as Variable
  );
  const last = () => found(variables.at(-1));
  const [text, number] = [() => readString(reader), () => readNumber(reader)];
  const records: Record<string, () => unknown> = {
    1: text,
    2: text,
    3: text,
    4: () => (stated = readCount(reader)),
    5: number,
    6: text,
    7: () => (variables.push(readVariable(reader)), byName.set(last().name.join(), last())),
    8: () => reader.check(last().codes.push(readValue(reader, last())) <= 3),
    9: () => (last().range = [-Infinity, number()]),
    A: () => (last().range = [number(), Infinity]),
    B: () => (last().range = [number(), number()]),
    C: () => (last().label = text()),
    D: () => {
      const labelled = readList(reader, () => found(byName.get(text().join())));
      const labels = readList(reader, () => [readValue(reader, found(labelled[0])), text()] as const);
      for (const variable of labelled) variable.valueLabels = labels;
    },
    E: () => readList(reader, text),
  };
  for (let tag = reader.ascii(1); tag !== 'F'; tag = reader.ascii(1)) {
    reader.check(tag in records);
    records[tag]();
  }
  reader.check(variables.length > 0 && variables.length === stated);
  return variables;
}

/** For each variable, its numbers, or where its strings stand. The letter Z ends the data. */
function readCases(reader: ByteReader, variables: readonly Variable[]): number[][] {
  const columns = variables.map(() => new Array<number>());
  while (reader.bytes[reader.at] !== 90) {
    variables.forEach((variable, position) => {
      const { at } = reader;
      const value = readValue(reader, variable);
      columns[position].push(typeof value === 'number' ? value : at);
    });
    checkTableSize(columns[0].length, variables.length);
  }
  reader.check(reader.take(reader.left).every((byte) => byte === 90 || byte <= 32));
  return columns;
}

/** An SPSS portable file, por. */
export function readSpssPortable(bytes: Uint8Array, { encoding }: ReadOptions): RawTable {
  const reader = new ByteReader(withoutLines(bytes), 'SPSS portable file');
  reader.skip(signatureAt(reader.bytes) + SIGNATURE.length + 1);
  reader.list(2, 2, () => readString(reader));
  const variables = readDictionary(reader);
  const columns = readCases(reader, variables);
  const rows = columns[0].length;
  if (rows === 0) throw new InputError('The SPSS file has variables but no cases.');

  const stringAt = (at: number) => readString(reader.from(at));
  const { decode, notices } = stringDecoder(encoding, function* () {
    for (const labels of new Set(variables.map(({ valueLabels }) => valueLabels)))
      yield* labels.map(([, text]) => text);
    for (const [position, { name, label, isText }] of variables.entries()) {
      yield* [name, label ?? name];
      if (isText) for (const at of columns[position]) yield stringAt(at);
    }
  });
  const codeText = (code: Value) => (typeof code === 'number' ? numberText(code) : decode(code));
  const labelsOf = once(
    (labels: Variable['valueLabels']) =>
      new Map(labels.map(([code, text]) => [codeText(code), oneLine(decode(text))])),
  );

  const fields = variables.map((variable, position): Field => {
    const { name, label, isText, formatType, codes, range, valueLabels } = variable;
    const column = columns[position];
    return {
      name: oneLine(decode(name)) || `Column ${position + 1}`,
      label: label && oneLine(decode(label)),
      valueLabels: valueLabels.length > 0 ? labelsOf(valueLabels) : undefined,
      cells: isText
        ? new TextCells(rows, (row) => decode(stringAt(column[row])), placeOfCases, codes.map(codeText))
        : spssNumbers(rows, (row) => column[row], formatType, { codes: codes.map(Number), range }),
    };
  });
  return { rows, fields, notices };
}
