import type { RawTable } from '../cells/cells';
import { checkTableSize, checkUnpackedSize } from '../limits';
import type { ReadOptions } from '../options';
import { startsWith } from '../text/encoding';
import { ByteReader } from './byte-reader';
import { describe, type SasDescription } from './sas-description';
import { readPages, type Page } from './sas-pages';
import { missingValue, sasTable, type SasData } from './sas-variables';
import { viewOf } from './unpack';

export const isSas = (bytes: Uint8Array) => startsWith(bytes, `${'\0'.repeat(12)}\xc2\xea\x81\x60`);

const series = (first: number, prefix: string, endings: readonly number[]) =>
  endings.map((ending, step) => [first + step, prefix + ending] as const);

/** By SAS's own numbers. Any other encoding, and a claim to be ASCII, is left to be guessed. */
const ENCODINGS = new Map<number, string>([
  [20, 'utf-8'],
  ...series(29, 'iso-8859-', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 15]),
  [49, 'ibm866'],
  [51, 'windows-874'],
  ...series(60, 'windows-125', [0, 1, 2, 3, 4, 5, 6, 7, 8]),
  [69, 'macintosh'],
  ...[118, 123].map((code) => [code, 'big5'] as const),
  ...[125, 126, 205].map((code) => [code, 'gb18030'] as const),
  [134, 'euc-jp'],
  ...[136, 138].map((code) => [code, 'shift_jis'] as const),
  ...[140, 141, 142].map((code) => [code, 'euc-kr'] as const),
  [227, 'iso-8859-14'],
  [242, 'iso-8859-13'],
]);

type Rows = Pick<SasData, 'rows' | 'data' | 'rowStart'>;

/** SAS starts the rows of a page at a multiple of eight bytes. Stat/Transfer, which says 9.0000M0, may not. */
function firstRowOf({ reader, listEnd }: Page, file: ByteReader): number {
  if (listEnd % 8 === 0) return listEnd;
  const isImitation = /[89]\.0000M0/.test(file.from(216).ascii(16));
  return !isImitation || /^(?:\0{4}| {4})$/.test(reader.from(listEnd).ascii(4)) ? listEnd + 4 : listEnd;
}

/** Uncompressed rows stay where they are in the file. */
function plainRows(file: ByteReader, pages: readonly Page[], description: SasDescription): Rows {
  const { rowSize, storedRows, rowsOnMixedPage } = description;
  const starts: number[] = [];
  let left = storedRows;
  for (const page of pages) {
    const count = Math.min(page.isMixed ? rowsOnMixedPage : page.rows, left);
    if (count === 0) continue;
    const reader = page.reader.from(firstRowOf(page, file));
    const first = reader.skip(count * rowSize);
    const deleted =
      page.gapToDeleted === undefined
        ? undefined
        : reader.from(first + page.rows * rowSize + page.gapToDeleted).take(Math.ceil(count / 8));
    for (let row = 0; row < count; row++) {
      if (!deleted || !(deleted[row >> 3] & (128 >> (row % 8))))
        starts.push(page.start + first + row * rowSize);
    }
    left -= count;
  }
  file.check(left === 0);
  return { rows: starts.length, data: file.bytes, rowStart: (row) => starts[row] };
}

/** Three bytes can stand for some 4,000, and no more. */
const MOST_EXPANSION = 2100;

function expandedRows(file: ByteReader, { rowPieces, rowSize, storedRows, expand }: SasDescription): Rows {
  file.check(rowPieces.length === storedRows);
  const kept = rowPieces.filter(({ isDeleted }) => !isDeleted);
  file.check(kept.every(({ reader }) => rowSize <= MOST_EXPANSION * reader.left));
  checkUnpackedSize(kept.length * rowSize);
  const data = new Uint8Array(kept.length * rowSize);
  kept.forEach(({ reader, isPacked }, row) => {
    if (isPacked) expand(reader, data.subarray(row * rowSize, (row + 1) * rowSize));
    else data.set(reader.take(rowSize), row * rowSize);
  });
  return { rows: kept.length, data, rowStart: (row) => row * rowSize };
}

/** A missing value is a NaN with its tag in the third byte, as a position in this list or as the letter. */
const TAGS = '_.ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** A number shorter than eight bytes has lost the end of its fraction. */
function numbersOf(data: Uint8Array, littleEndian: boolean): SasData['numberAt'] {
  const whole = new Uint8Array(8);
  const view = viewOf(whole);
  return (at, width) => {
    for (let i = 0; i < 8; i++) whole[i] = i < width ? data[at + (littleEndian ? width - 1 - i : i)] : 0;
    const value = view.getFloat64(0);
    if (!Number.isNaN(value)) return value;
    const tag = ~whole[2] & 255;
    return missingValue(TAGS[tag] ?? String.fromCharCode(tag));
  };
}

/** A SAS data set, sas7bdat. */
export function readSas(bytes: Uint8Array, options: ReadOptions): RawTable {
  const file = new ByteReader(bytes, 'SAS file');
  const layout = readPages(file);
  const description = describe(file, layout);
  const { variables, storedRows, rowPieces } = description;
  file.check(storedRows <= bytes.length);
  checkTableSize(storedRows, variables.length);
  const rows =
    rowPieces.length > 0 ? expandedRows(file, description) : plainRows(file, layout.pages, description);
  const numberAt = numbersOf(rows.data, file.littleEndian);
  return sasTable({ ...rows, variables, numberAt, encoding: ENCODINGS.get(bytes[70]) }, options);
}
