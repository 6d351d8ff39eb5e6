import { read, type ParsingOptions, type WorkBook } from '@e965/xlsx';
import { InputError } from '../../work/errors';
import { Form, type RawTable } from '../cells/cells';
import { rowFrom } from '../layout/grid';
import { tableOfLayout } from '../layout/grid-table';
import { findLayout, type Layout } from '../layout/layout';
import type { ReadOptions } from '../options';
import type { Notice } from '../table';
import { startsWith } from '../text/encoding';
import { placeOfRows } from '../wording';
import { isCompoundFile, streamsOf } from './compound-file';
import { otherCompoundFile, refuseOtherXml } from './other-formats';
import { SheetGrid } from './sheet-grid';
import { askedSheet, readAmongSheets } from './sheets';
import { damaged } from './unpack';
import { checkWorkbookSize, repacked } from './workbook-parts';
import type { ZipEntry } from './zip';

const PARSING: ParsingOptions = {
  dense: true,
  // In HTML, leaves the cells as text, for the rules that every other format follows.
  raw: true,
  cellNF: true,
  cellText: false,
  cellHTML: false,
  sheetStubs: true,
  UTC: true,
};

function parse(content: Uint8Array | string, more: ParsingOptions = {}): WorkBook {
  try {
    return read(content, { ...PARSING, type: typeof content === 'string' ? 'string' : 'array', ...more });
  } catch (error) {
    if (error instanceof Error && /password|encrypt/i.test(error.message)) {
      throw new InputError('The workbook is protected by a password. Save a copy without one.');
    }
    throw new InputError(
      'The file is a damaged workbook, or a document that is not a spreadsheet. Open it in its program, and save the table as xlsx or CSV.',
    );
  }
}

/** A cell that is merged down over several rows of data belongs to each of them. */
function fillMergedRows(grid: SheetGrid, { body }: Layout): Notice[] {
  const [first, last] = [body[0], body[body.length - 1]];
  const rows = new Set<number>();
  for (const { top, bottom, left } of grid.merges) {
    const from = rowFrom(grid, top);
    if (from < first || from > last || grid.rowNumber(from) !== top) continue;
    if (grid.read(from, left) === Form.blank) continue;
    for (let row = from + 1; row <= last && grid.rowNumber(row) <= bottom; row++) {
      grid.copyDown(from, row, left);
      rows.add(grid.rowNumber(row));
    }
  }
  const place = placeOfRows([...rows].sort((a, b) => a - b));
  const message = `Cells that are merged over several rows were repeated in ${place.text}.`;
  return rows.size > 0 ? [{ code: 'merged-cells', message, rows: place.rows }] : [];
}

function flagUncalculated({ uncalculated }: SheetGrid): Notice[] {
  const place = placeOfRows(uncalculated);
  const message = `The workbook holds formulas without their results in ${place.text}, which were left missing. Open it in a spreadsheet program and save it, to calculate them.`;
  return uncalculated.length > 0 ? [{ code: 'uncalculated', message, rows: place.rows }] : [];
}

/** The sheet that was asked for, or the first visible one that holds a table and not only a few notes. */
function chooseSheet(book: WorkBook, asked: string | undefined): { sheet: string; grid: SheetGrid } {
  const names = book.SheetNames;
  if (names.some((name) => typeof name !== 'string')) throw damaged('workbook');
  const open = (sheet: string) => {
    if (!book.Sheets[sheet]) throw damaged('workbook');
    return { sheet, grid: new SheetGrid(book.Sheets[sheet], book.Workbook?.WBProps?.date1904 === true) };
  };
  if (asked !== undefined) return open(askedSheet(names, asked));
  if (names.length === 0) throw damaged('workbook');
  const isHidden = (index: number) => Number(Boolean(book.Workbook?.Sheets?.[index]?.Hidden));
  let fallback;
  for (const index of [...names.keys()].sort((a, b) => isHidden(a) - isHidden(b))) {
    if (!book.Sheets[names[index]]) continue;
    const opened = open(names[index]);
    const { grid } = opened;
    if (grid.rows > 1 && grid.extent(grid.rows >> 1) > 1) return opened;
    if (!fallback || grid.rows > fallback.grid.rows) fallback = opened;
  }
  return fallback ?? open(names[0]);
}

function readBook(book: WorkBook, options: ReadOptions): RawTable {
  const { sheet, grid } = chooseSheet(book, options.sheet);
  return readAmongSheets(book.SheetNames, sheet, () => {
    const layout = findLayout(grid, options, options.variablesInRows);
    const merged = fillMergedRows(grid, layout);
    const table = tableOfLayout(grid, layout, options);
    return { ...table, notices: [...table.notices, ...merged, ...flagUncalculated(grid)] };
  });
}

/** A compound file, or the bare records of Excel 2 to 4, which some instruments still write. */
export const isBinaryWorkbook = (bytes: Uint8Array) =>
  isCompoundFile(bytes) ||
  ['\t\0\x04\0', '\t\x02\x06\0', '\t\x04\x06\0'].some((start) => startsWith(bytes, start));

/** SheetJS gets the workbook's own stream, because it follows a damaged chain of sectors until memory runs out. */
function workbookStream(bytes: Uint8Array): Uint8Array {
  const streams = streamsOf(bytes);
  const stream = streams.get('workbook') ?? streams.get('book');
  if (!stream) throw otherCompoundFile([...streams.keys()]);
  const records = stream();
  // SheetJS tells formats apart by how they start.
  if (records[0] !== 9) throw damaged('workbook');
  return records;
}

/** The old binary format, xls. */
export function readWorkbook(bytes: Uint8Array, options: ReadOptions): RawTable {
  checkWorkbookSize(bytes.length);
  return readBook(parse(isCompoundFile(bytes) ? workbookStream(bytes) : bytes), options);
}

/** An xlsx or ods file. */
export const readZippedWorkbook = (parts: readonly ZipEntry[], options: ReadOptions): RawTable =>
  readBook(parse(repacked(parts)), options);

/** Laboratory systems often export HTML or Excel 2003 XML under the name .xls. */
export const isMarkupWorkbook = (text: Uint8Array) =>
  /^\s*<(?:\?xml|!doctype|html|table|meta|head|body|div|style|workbook)\b/i.test(
    new TextDecoder().decode(text.subarray(0, 256)),
  );

export function readMarkupWorkbook(text: Uint8Array, options: ReadOptions): RawTable {
  checkWorkbookSize(text.length);
  const markup = new TextDecoder().decode(text).trimStart();
  refuseOtherXml(markup.slice(0, 4096));
  return readBook(parse(markup), options);
}
