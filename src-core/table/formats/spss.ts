import { InputError } from '../../work/errors';
import { oneLine, type Field, type RawTable } from '../cells/cells';
import { placeOfCases, TextCells } from '../cells/stored-cells';
import type { ReadOptions } from '../options';
import { numberText } from '../profile';
import { joinBytes, startsWith } from '../text/encoding';
import { ByteReader } from './byte-reader';
import { readCases, SYSTEM_MISSING } from './spss-cases';
import { readDictionary, type SpssDictionary, type SpssVariable } from './spss-dictionary';
import { spssNumbers } from './spss-numbers';
import { once, stringDecoder, type Decode } from './string-decoder';
import { viewOf } from './unpack';

const Extension = {
  machine: 3,
  longNames: 13,
  longStrings: 14,
  encoding: 20,
  longLabels: 21,
  longMissing: 22,
};
const CODE_PAGES = new Map([
  [65001, 'utf-8'],
  [28591, 'latin1'],
  [932, 'shift_jis'],
  [936, 'gbk'],
  [949, 'euc-kr'],
  [950, 'big5'],
  [874, 'windows-874'],
]);

export const isSpss = (bytes: Uint8Array) => startsWith(bytes, '$FL2') || startsWith(bytes, '$FL3');

function statedEncoding({ extensions }: SpssDictionary): string | undefined {
  const machine = extensions.get(Extension.machine);
  const page = machine?.list(8, 4, () => machine.int32())[7] ?? 0;
  const name = new TextDecoder().decode(extensions.get(Extension.encoding)?.bytes);
  return [name, CODE_PAGES.get(page), `windows-${page}`].find((encoding) => {
    try {
      return encoding && new TextDecoder(encoding);
    } catch {
      return false;
    }
  });
}

/** Short names are cut at eight bytes, even within a character, so they are compared as bytes. */
const keyOf = (bytes: Uint8Array) => String.fromCharCode(...bytes.subarray(0, 64)).replace(/[ \0]+$/, '');

/** The pairs `SHORT=value` of an extension record. */
function pairsOf({ extensions }: SpssDictionary, subtype: number): Map<string, Uint8Array> {
  const bytes = extensions.get(subtype)?.bytes ?? new Uint8Array();
  const pairs = new Map<string, Uint8Array>();
  for (let from = 0, to; from < bytes.length; from = to + 1) {
    to = bytes.indexOf(9, from);
    if (to < 0) to = bytes.length;
    const pair = bytes.subarray(from, to);
    const equals = pair.indexOf(61);
    if (equals > 0) pairs.set(keyOf(pair.subarray(0, equals)), pair.subarray(equals + 1));
  }
  return pairs;
}

interface Variable extends SpssVariable {
  readonly name: Uint8Array;
  /** A string of more than 255 bytes is stored as several variables. */
  readonly segments: readonly SpssVariable[];
}

function joinSegments(dictionary: SpssDictionary, reader: ByteReader): Variable[] {
  const [names, widths] = [Extension.longNames, Extension.longStrings].map((type) =>
    pairsOf(dictionary, type),
  );
  const joined: Variable[] = [];
  for (let i = 0; i < dictionary.variables.length;) {
    const variable = dictionary.variables[i];
    const key = keyOf(variable.shortName);
    const width = widths.get(key);
    const count = width ? Math.ceil(Number(keyOf(width)) / 252) : 1;
    reader.check(count >= 1 && i + count <= dictionary.variables.length);
    const segments = dictionary.variables.slice(i, (i += count));
    joined.push({ ...variable, name: names.get(key) ?? variable.shortName, segments });
  }
  return joined;
}

/** The labels and missing codes of strings longer than eight bytes have records of their own. */
function addLongStringCodes({ extensions }: SpssDictionary, variables: readonly Variable[]): void {
  const byName = new Map(variables.map((variable) => [keyOf(variable.name).toUpperCase(), variable]));
  const sized = (reader: ByteReader) => reader.take(reader.int32());
  const named = (reader: ByteReader) => byName.get(keyOf(sized(reader)).toUpperCase());
  const [labels, missing] = [extensions.get(Extension.longLabels), extensions.get(Extension.longMissing)];
  while (labels?.left) {
    const variable = named(labels);
    labels.skip(4);
    const pairs = labels.list(labels.int32(), 8, () => [sized(labels), sized(labels)] as const);
    if (variable) variable.valueLabels = pairs;
  }
  while (missing?.left) {
    const variable = named(missing);
    const [count, size] = [missing.unsigned(1), missing.int32()];
    for (let i = 0; i < count; i++) {
      // Old releases of PSPP repeat the length before each code.
      if (i > 0 && missing.left >= 4 && missing.view.getInt32(missing.at, missing.littleEndian) === size)
        missing.skip(4);
      const code = missing.take(size);
      variable?.missing.push(code);
    }
  }
}

/** An SPSS system file, sav or zsav. */
export function readSpss(bytes: Uint8Array, { encoding, rules }: ReadOptions): RawTable {
  const reader = new ByteReader(bytes, 'SPSS file');
  const dictionary = readDictionary(reader);
  const variables = joinSegments(dictionary, reader);
  addLongStringCodes(dictionary, variables);
  const { data, rows } = readCases(reader, dictionary);
  if (rows === 0) throw new InputError('The SPSS file has variables but no cases.');

  const view = viewOf(data);
  const { littleEndian } = reader;
  const offset = (row: number, slot: number) => 8 * (row * dictionary.slots + slot);
  const stringAt = ({ segments }: Variable, row: number) => {
    const parts = segments.map(({ slot, width }) =>
      data.subarray(offset(row, slot), offset(row, slot) + width),
    );
    return parts.length === 1 ? parts[0] : joinBytes(parts);
  };
  const { decode, notices } = stringDecoder(encoding ?? statedEncoding(dictionary), function* () {
    for (const labels of new Set(variables.map(({ valueLabels }) => valueLabels)))
      yield* labels.map(([, text]) => text);
    for (const variable of variables) {
      const { name, label, width } = variable;
      yield* [name, label ?? name];
      for (let row = 0; width > 0 && row < rows; row++) yield stringAt(variable, row);
    }
  });
  const numberOf = (code: Uint8Array) => (code.length === 8 ? viewOf(code).getFloat64(0, littleEndian) : NaN);
  const labelsBy = (codeText: Decode) =>
    once(
      (labels: Variable['valueLabels']) =>
        new Map(labels.map(([code, text]) => [codeText(code), oneLine(decode(text))])),
    );
  const [ofTexts, ofNumbers] = [labelsBy(decode), labelsBy((code) => numberText(numberOf(code)))];

  const fields = variables.map((variable, position): Field => {
    const { width, slot, missing, valueLabels, label, formatType, hasMissingRange } = variable;
    const codes = missing.map(numberOf);
    const range = hasMissingRange ? codes.slice(0, 2) : undefined;
    const numberAt = (row: number) => {
      const value = view.getFloat64(offset(row, slot), littleEndian);
      return value === SYSTEM_MISSING ? NaN : value;
    };
    return {
      name: oneLine(decode(variable.name)) || `Column ${position + 1}`,
      label: label && oneLine(decode(label)),
      valueLabels: valueLabels.length > 0 ? (width > 0 ? ofTexts : ofNumbers)(valueLabels) : undefined,
      cells:
        width > 0
          ? new TextCells(rows, (row) => decode(stringAt(variable, row)), placeOfCases, missing.map(decode))
          : spssNumbers(rows, numberAt, formatType, { codes, range }, rules),
    };
  });
  return { rows, fields, notices };
}
