// Exports whose rows of annotation stand where a table has its names, its first patients or its last.
import { oneLine, type Field } from '../cells/cells';
import type { Delimiter, LayoutOptions } from '../options';
import { range, rowTexts, type Grid } from './grid';

export type ColumnFacts = Pick<Field, 'role' | 'origin' | 'bookkeeping'>;

/** Rows of the grid. Every other row above `first`, and every row from `end` on, describes the columns. */
export interface SystemLayout {
  /** Such as "an Olink export". */
  readonly name: string;
  readonly header: number;
  readonly first: number;
  readonly end?: number;
  /** Where they are not simply the texts of the header. */
  readonly names?: readonly string[];
  readonly labels?: readonly string[];
  readonly facts?: readonly ColumnFacts[];
}

const [ROWS_SEARCHED, COLUMNS_SEARCHED] = [20, 12];
/** An ADAT file has a line for each fact about the run. */
const ADAT_ROWS_SEARCHED = 2000;
const ASSAY: ColumnFacts = { role: 'measurement', origin: 'matrix' };

const firstRows = (grid: Grid, count = ROWS_SEARCHED) => range(0, Math.min(grid.rows, count));
const firstTexts = (grid: Grid, row: number) =>
  rowTexts(grid, row, Math.min(grid.extent(row), COLUMNS_SEARCHED));
const lineTexts = (grid: Grid, row: number) => rowTexts(grid, row).map(oneLine);

/** The first of the top rows in which most of the first cells are like this, or −1. */
function rowOfMostly(grid: Grid, pattern: RegExp): number {
  return firstRows(grid).findIndex((row) => {
    const texts = firstTexts(grid, row).filter(Boolean);
    return texts.filter((text) => pattern.test(text)).length > texts.length / 2;
  });
}

/** Lines that start with # give each column's title, description, type and priority. The names follow. */
function cBioPortal(grid: Grid): SystemLayout | undefined {
  const isComment = (row: number) => grid.text(row, 0).startsWith('#');
  const types = rowOfMostly(grid, /^#? ?(?:string|number|boolean)$/i);
  const header = firstRows(grid).findIndex((row) => row > types && !isComment(row));
  if (types < 0 || header < 0 || !isComment(types)) return undefined;
  const titles = range(0, types).find((row) => isComment(row) && grid.filled(row) > 1);
  const labels = titles === undefined ? [] : lineTexts(grid, titles).map((text) => text.replace(/^# ?/, ''));
  return { name: 'a cBioPortal file', header, first: header + 1, labels };
}

/** Above a line of codes stand the names, and usually a second line of descriptions. */
const namesAbove = (grid: Grid, codes: number) =>
  codes > 1 && grid.filled(codes - 2) > grid.filled(codes) / 2 ? codes - 2 : codes - 1;

/** Below the names stand those of the data dictionary, and then their numbers in it. */
function tcga(grid: Grid): SystemLayout | undefined {
  const last = rowOfMostly(grid, /^CDE_ID:/);
  return last > 0
    ? { name: 'a TCGA clinical file', header: namesAbove(grid, last), first: last + 1 }
    : undefined;
}

/** Below the names stand the questions, and in a text file then a line of JSON. */
function qualtrics(grid: Grid): SystemLayout | undefined {
  const json = rowOfMostly(grid, /^\{\W*ImportId\W/);
  const hasQuestionsBelow = (row: number) => {
    const column = firstTexts(grid, row).indexOf('ResponseId');
    return column >= 0 && row + 1 < grid.rows && grid.text(row + 1, column) === 'Response ID';
  };
  const header = json > 0 ? namesAbove(grid, json) : firstRows(grid).findIndex(hasQuestionsBelow);
  if (header < 0) return undefined;
  const labels = json === header + 1 ? [] : lineTexts(grid, header + 1);
  return { name: 'a Qualtrics export', header, first: Math.max(json, header + 1) + 1, labels };
}

/** SurveyMonkey has its questions in one row and their answers in the next, which may be words like any respondent's. */
export function surveyMonkeyRows(grid: Grid): LayoutOptions | undefined {
  if (grid.rows < 3 || !/^respondent[ _]?id$/i.test(grid.text(0, 0)) || grid.text(1, 0) !== '')
    return undefined;
  return { headingRow: grid.rowNumber(0), headerRow: grid.rowNumber(1) };
}

const OLINK_HEAD = /^(?:panel|assay|uniprot(?: id)?|olink ?id|units?|gene(?: id| name)?)$/i;
const OLINK_FOOT =
  /^(?:(?:max |plate )?lod|maxlod|platelod|[lu]loq|missing data freq\.?|normali[sz]ation|assay warning|lowest quantifiable level)$/i;

const isOlinkId = (text: string) => /^olink ?id$/i.test(text);

/** Rows for the panel, assay and identifiers above the samples, and for the limits of detection below. */
function olink(grid: Grid): SystemLayout | undefined {
  const identifiers = firstRows(grid).findIndex((row) => firstTexts(grid, row).some(isOlinkId));
  if (identifiers < 0) return undefined;
  const side = firstTexts(grid, identifiers).findIndex(isOlinkId);
  const header = firstRows(grid).findIndex((row) => /^assay$/i.test(grid.text(row, side)));
  if (header < 0) return undefined;
  let first = Math.max(header, identifiers) + 1;
  while (first < grid.rows && OLINK_HEAD.test(grid.text(first, side))) first++;
  const end = range(first, grid.rows).find((row) => OLINK_FOOT.test(grid.text(row, side)));
  const names = lineTexts(grid, header).fill('sample', side, side + 1);
  const facts = names.map((name, column): ColumnFacts => {
    if (column === side) return { role: 'names' };
    if (/^OID/i.test(grid.text(identifiers, column))) return ASSAY;
    return { origin: 'samples', bookkeeping: /^(?:plate ?id|qc\b)|ctrl|control$/i.test(name) };
  });
  return { name: 'an Olink export', header, first, end, names, facts };
}

const ADAT_OWN =
  /^(?:Plate(?:Id|RunDate|Position)|ScannerID|SlideId|Subarray|PercentDilution|RowCheck|HybControlNormScale|(?:NormScale|ANMLFractionUsed)_.*)$/i;

/** SomaScan describes the samples in the first columns and the analytes in the first rows, with an empty column between. */
function adat(grid: Grid): SystemLayout | undefined {
  if (!firstRows(grid).some((row) => /^[\^!]/.test(grid.text(row, 0)))) return undefined;
  const rows = firstRows(grid, ADAT_ROWS_SEARCHED);
  const begin = rows.findIndex((row) => grid.text(row, 0) === '^TABLE_BEGIN');
  const header = rows.findIndex((row) => row > begin && grid.text(row, 0) !== '');
  if (begin < 0 || header < begin + 2) return undefined;
  const between = rowTexts(grid, begin + 1).findIndex(Boolean);
  const analytes = (key: string) => {
    const row = range(begin + 1, header).find((row) => grid.text(row, between) === key);
    return row === undefined ? undefined : lineTexts(grid, row).fill('', 0, between + 1);
  };
  const own = rowTexts(grid, header, between);
  const names = analytes('SeqId')?.map((text, column) => own[column] ?? text);
  if (!names) return undefined;
  const facts = names.map((name, column): ColumnFacts =>
    column < between ? { origin: 'samples', bookkeeping: ADAT_OWN.test(name) } : ASSAY,
  );
  const labels = analytes('Target');
  return { name: 'a SomaScan ADAT file', header, first: header + 1, end: grid.rows, names, labels, facts };
}

export function findSystemLayout(grid: Grid): SystemLayout | undefined {
  return adat(grid) ?? olink(grid) ?? cBioPortal(grid) ?? tcga(grid) ?? qualtrics(grid);
}

const ADAT_SEPARATORS: Partial<Record<string, Delimiter>> = { '\t': 'tab', ',': 'comma', ';': 'semicolon' };

/** Most lines of an ADAT file are not of its table, so the separator has to be taken from its first fact. */
export function adatDialect(text: Uint8Array): LayoutOptions | undefined {
  const head = new TextDecoder().decode(text.subarray(0, 512));
  const delimiter = ADAT_SEPARATORS[/^\^HEADER\W*^!\w+(.)/im.exec(head)?.[1] ?? ''];
  return delimiter && { delimiter, quotes: delimiter === 'tab' ? 'text' : 'enclose' };
}
