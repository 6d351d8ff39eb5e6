// SAS transport files of versions 5 and 8, as SAS's technical paper TS-140 describes them: records of 80 bytes.
import type { RawTable } from '../cells/cells';
import type { ReadOptions } from '../options';
import { startsWith } from '../text/encoding';
import { ByteReader, unsignedAt } from './byte-reader';
import { missingValue, sasTable, type SasData, type SasVariable } from './sas-variables';
import { askedSheet, readAmongSheets } from './sheets';

const RECORD = 80;
const HEADER = 'HEADER RECORD*******';
const SPACE = 32;

export const isSasTransport = (bytes: Uint8Array) => startsWith(bytes, `${HEADER}LIB`);

/** Steps over a header record with a name such as this, and gives the 32 characters after its marks. */
function header(reader: ByteReader, name: string): string {
  const record = reader.ascii(RECORD);
  reader.check(record.startsWith(HEADER + name));
  return record.slice(48);
}

const comes = (reader: ByteReader, name: string) =>
  reader.bytes[reader.at] === HEADER.charCodeAt(0) &&
  startsWith(reader.bytes.subarray(reader.at), HEADER + name);
const finishRecord = (reader: ByteReader) => reader.skip((RECORD - (reader.at % RECORD)) % RECORD);
const isBlank = (bytes: Uint8Array) => bytes.every((byte) => byte === SPACE || byte === 0);

function readVariables(reader: ByteReader, size: number, isLong: boolean): SasVariable[] {
  const count = Number(header(reader, 'NAM').slice(0, 10));
  let end = 0;
  const variables = reader.list(count, size, (): SasVariable => {
    const entry = reader.part(size);
    const [type, , width] = entry.list(4, 2, () => entry.unsigned(2));
    const [shortName, label, format] = [8, 40, 8].map((length) => entry.take(length));
    const longName = entry.from(88).take(32);
    const isText = type === 2;
    reader.check(isText ? width > 0 : type === 1 && width >= 2 && width <= 8);
    const name = isLong && !isBlank(longName) ? longName : shortName;
    return { name, label, format, isText, width, offset: (end += width) - width };
  });
  finishRecord(reader);
  return variables;
}

/** Version 8 lists the labels of more than 40 bytes, and the formats of more than 8, after the variables. */
function addLongLabels(reader: ByteReader, variables: SasVariable[]): void {
  const mayHaveFormats = comes(reader, 'LABELV9');
  const count = Number.parseInt(header(reader, 'LABELV'), 10);
  reader.list(count, 6, () => {
    // haven leaves the two lengths of the formats out where it has none to give, and goes on with the name.
    const hasFormats = mayHaveFormats && reader.bytes[reader.at + 6] === 0;
    const [number, ...lengths] = reader.list(hasFormats ? 5 : 3, 2, () => reader.unsigned(2));
    const texts = lengths.map((length) => reader.take(length));
    reader.check(number >= 1 && number <= variables.length);
    const variable = variables[number - 1];
    const [, label, format = variable.format] = texts;
    variables[number - 1] = { ...variable, label, format };
  });
  finishRecord(reader);
}

/** IBM's floating point: a sign, a power of 16, and a fraction. Without a fraction, the first byte tags a gap. */
const numbersOf = (data: Uint8Array) => (at: number, width: number) => {
  const first = data[at];
  const fraction = unsignedAt(data, at + 1, width - 1, false);
  if (fraction === 0 && first > 0 && first < 128 && first !== 64)
    return missingValue(String.fromCharCode(first));
  return (first < 128 ? fraction : 0 - fraction) * 2 ** (4 * ((first & 127) - 64) - 8 * (width - 1));
};

/** Nothing marks the last row: spaces fill its record, and may look like further rows. */
function countRows(data: Uint8Array, rowSize: number, stated: number): number {
  let rows = Math.floor(data.length / rowSize);
  const isPadding = (from: number) =>
    data.length - from < RECORD && data.subarray(from).every((byte) => byte === SPACE);
  while (rows > stated && isPadding((rows - 1) * rowSize)) rows--;
  return rows;
}

function readMember(reader: ByteReader): SasData & { name: string } {
  const isLong = comes(reader, 'MEMBV8');
  const entrySize = Number(header(reader, 'MEMB').slice(26, 30));
  reader.check(entrySize === 140 || entrySize === 136);
  header(reader, 'DSC');
  const name = reader
    .ascii(2 * RECORD)
    .slice(8, isLong ? 40 : 16)
    .trim();
  const variables = readVariables(reader, entrySize, isLong);
  reader.check(variables.length > 0);
  if (comes(reader, 'LABELV')) addLongLabels(reader, variables);
  // Only some writers of version 8 count the rows.
  const stated = Number(/^ +(\d+) *$/.exec(header(reader, 'OBS'))?.[1] ?? 0);

  const start = reader.at;
  while (reader.left >= RECORD && !comes(reader, 'MEMB')) reader.skip(RECORD);
  const data = reader.bytes.subarray(start, reader.at);
  const rowSize = variables.reduce((sum, { width }) => sum + width, 0);
  const rows = countRows(data, rowSize, stated);
  const padding = data.subarray(rows * rowSize);
  reader.check(rows >= stated && padding.length <= RECORD && isBlank(padding));
  return { name, variables, rows, data, rowStart: (row) => row * rowSize, numberAt: numbersOf(data) };
}

/** An xpt file. Its data sets, if there are several, are chosen as the sheets of a workbook are. */
export function readSasTransport(bytes: Uint8Array, options: ReadOptions): RawTable {
  const reader = new ByteReader(bytes, 'SAS transport file');
  reader.littleEndian = false;
  reader.skip(3 * RECORD);
  const members = [readMember(reader)];
  while (reader.left >= RECORD) members.push(readMember(reader));
  // A transfer as text may have added a line end.
  reader.check(reader.take(reader.left).every((byte) => [10, 13, 26].includes(byte)));
  if (members.length === 1 && options.sheet === undefined) return sasTable(members[0], options);

  const names = members.map(({ name }) => name);
  const sheet = askedSheet(names, options.sheet ?? '1', 'data set');
  const read = () => sasTable(members[names.indexOf(sheet)], options);
  return readAmongSheets(names, sheet, read, { part: 'data set', whole: 'file' });
}
