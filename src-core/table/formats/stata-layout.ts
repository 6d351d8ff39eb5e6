import { InputError } from '../../work/errors';
import { startsWith } from '../text/encoding';
import { untilZero, type ByteReader } from './byte-reader';

export type StataType = 'byte' | 'int' | 'long' | 'float' | 'double' | 'string' | 'strL';

export interface StataVariable {
  readonly type: StataType;
  readonly size: number;
  readonly name: Uint8Array;
  readonly format: Uint8Array;
  /** The name of its table of value labels. */
  readonly labelSet: Uint8Array;
  readonly label: Uint8Array;
}

export interface StataFile {
  readonly release: number;
  readonly rows: number;
  readonly variables: readonly StataVariable[];
  readonly data: Uint8Array;
  /** The long strings, by "variable,observation". */
  readonly longStrings: ReadonlyMap<string, Uint8Array>;
  readonly labelSets: readonly LabelSet[];
}

interface LabelSet {
  readonly name: Uint8Array;
  readonly labels: readonly (readonly [code: number, text: Uint8Array])[];
}

const NUMBERS = [
  ['byte', 1],
  ['int', 2],
  ['long', 4],
  ['float', 4],
  ['double', 8],
] as const;
const [LONGEST_STRING, STRL] = [2045, 32768];

function typeOf(code: number, release: number): readonly [StataType, number] | undefined {
  if (release < 111)
    return code > 127 ? ['string', code - 127] : NUMBERS['bilfd'.indexOf(String.fromCharCode(code))];
  if (code === STRL) return ['strL', 8];
  const number = NUMBERS[release < 117 ? code - 251 : 65530 - code];
  return number ?? (code >= 1 && code <= LONGEST_STRING ? ['string', code] : undefined);
}

function readLabelSet(reader: ByteReader, nameSize: number): LabelSet {
  const length = reader.int32();
  const name = reader.take(nameSize);
  reader.skip(3);
  const table = reader.part(length);
  const [count, textSize] = [table.int32(), table.int32()];
  const offsets = table.list(count, 8, () => table.int32());
  const codes = table.list(count, 4, () => table.int32());
  const text = table.take(textSize);
  let total = 0;
  const labels = codes.map((code, i) => {
    const label = untilZero(text.subarray(offsets[i], offsets[i] + 32_000));
    // Codes may share a label, but not so often that a small file makes a huge table of them.
    reader.check((total += label.length) <= 16 * length);
    return [code, label] as const;
  });
  return { name, labels };
}

/** The lists that describe the variables. `section` steps over whatever a release puts around each. */
function readVariables(
  reader: ByteReader,
  release: number,
  count: number,
  section: <Result>(tag: string, read: () => Result) => Result,
): StataVariable[] {
  const texts = (tag: string, size: number) =>
    section(tag, () => reader.list(count, size, () => reader.take(size)));
  const typeSize = release < 117 ? 1 : 2;
  const codes = section('variable_types', () =>
    reader.list(count, typeSize, () => reader.unsigned(typeSize)),
  );
  const names = texts('varnames', nameSizeOf(release));
  section('sortlist', () => reader.skip((count + 1) * (release === 119 ? 4 : 2)));
  const formats = texts('formats', release < 114 ? 12 : release < 118 ? 49 : 57);
  const labelSets = texts('value_label_names', nameSizeOf(release));
  const labels = texts('variable_labels', release < 118 ? 81 : 321);
  return codes.map((code, i) => {
    const [type, size] = typeOf(code, release) ?? ['string', 0];
    reader.check(size > 0);
    return { type, size, name: names[i], format: formats[i], labelSet: labelSets[i], label: labels[i] };
  });
}

const nameSizeOf = (release: number) => (release < 118 ? 33 : 129);
const rowSizeOf = (variables: readonly StataVariable[]) => variables.reduce((sum, { size }) => sum + size, 0);

/** Stata 7 to 12. */
function readPlain(reader: ByteReader): StataFile {
  const [release, order] = reader.take(4);
  reader.littleEndian = order === 2;
  const [count, rows] = [reader.unsigned(2), reader.unsigned(4)];
  reader.skip(81 + 18);
  const variables = readVariables(reader, release, count, (_, read) => read());
  for (let type = 1; type !== 0; reader.skip(reader.int32())) type = reader.unsigned(1);
  const data = reader.take(rows * rowSizeOf(variables));
  const labelSets = [];
  while (reader.left > 0) labelSets.push(readLabelSet(reader, nameSizeOf(release)));
  return { release, rows, variables, data, longStrings: new Map(), labelSets };
}

/** Stata 13 and later, whose sections stand between tags. */
function readTagged(reader: ByteReader): StataFile {
  const expect = (text: string) => reader.check(reader.ascii(text.length) === text);
  const comes = (text: string) => startsWith(reader.bytes.subarray(reader.at), text);
  const section = <Result>(tag: string, read: () => Result) => {
    expect(`<${tag}>`);
    const result = read();
    expect(`</${tag}>`);
    return result;
  };
  expect('<stata_dta><header>');
  const release = Number(section('release', () => reader.ascii(3)));
  if (![117, 118, 119].includes(release)) {
    throw new InputError(
      'This release of the Stata format cannot be read. In Stata, save the data with "saveold".',
    );
  }
  reader.littleEndian = section('byteorder', () => reader.ascii(3)) === 'LSF';
  const count = section('K', () => reader.unsigned(release === 119 ? 4 : 2));
  const rows = section('N', () => reader.unsigned(release === 117 ? 4 : 8));
  section('label', () => reader.skip(reader.unsigned(release === 117 ? 1 : 2)));
  section('timestamp', () => reader.skip(reader.unsigned(1)));
  expect('</header>');
  section('map', () => reader.skip(14 * 8));
  const variables = readVariables(reader, release, count, section);
  section('characteristics', () => {
    while (comes('<ch>')) section('ch', () => reader.skip(reader.unsigned(4)));
  });
  const data = section('data', () => reader.take(rows * rowSizeOf(variables)));

  const longStrings = new Map<string, Uint8Array>();
  section('strls', () => {
    while (comes('GSO')) {
      reader.skip(3);
      const key = `${reader.unsigned(4)},${reader.unsigned(release === 117 ? 4 : 8)}`;
      reader.skip(1);
      longStrings.set(key, reader.take(reader.unsigned(4)));
    }
  });
  const labelSets: LabelSet[] = [];
  section('value_labels', () => {
    while (comes('<lbl>')) labelSets.push(section('lbl', () => readLabelSet(reader, nameSizeOf(release))));
  });
  return { release, rows, variables, data, longStrings, labelSets };
}

export const isTagged = (bytes: Uint8Array) => startsWith(bytes, '<stata_dta>');

/** The parts of a dta file, as Stata's "help dta" describes them. */
export const readStataFile = (reader: ByteReader) =>
  (isTagged(reader.bytes) ? readTagged : readPlain)(reader);
