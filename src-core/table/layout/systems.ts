// Exports whose rows of annotation stand where a table has its names, its first patients or its last.
import { oneLine, type Field } from '../cells/cells';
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

const ROWS_SEARCHED = 20;
/** An ADAT file has a line for each fact about the run. */
const ADAT_ROWS_SEARCHED = 2000;
const ASSAY: ColumnFacts = { role: 'measurement', origin: 'matrix' };

const firstRows = (grid: Grid, count = ROWS_SEARCHED) => range(0, Math.min(grid.rows, count));
const lineTexts = (grid: Grid, row: number) => rowTexts(grid, row).map(oneLine);

/** Lines that start with # give each column's title, description, type and priority. The names follow. */
function cBioPortal(grid: Grid): SystemLayout | undefined {
  const header = firstRows(grid).findIndex((row) => !grid.text(row, 0).startsWith('#'));
  const types = range(0, header).find((row) =>
    rowTexts(grid, row).every((text) => /^#? ?(?:string|number|boolean)$/i.test(text)),
  );
  if (types === undefined) return undefined;
  const labels = types > 0 ? lineTexts(grid, 0).map((text) => text.replace(/^# ?/, '')) : [];
  return { name: 'a cBioPortal file', header, first: header + 1, labels };
}

/** Below the names stand those of the data dictionary, and then their numbers in it. */
function tcga(grid: Grid): SystemLayout | undefined {
  const last = firstRows(grid, 3).findIndex((row) =>
    rowTexts(grid, row).every((text) => /^CDE_ID:/.test(text)),
  );
  return last > 0 ? { name: 'a TCGA clinical file', header: 0, first: last + 1 } : undefined;
}

/** Below the names stand the questions, and in a text file then a line of JSON. */
function qualtrics(grid: Grid): SystemLayout | undefined {
  if (grid.rows < 2) return undefined;
  const json = firstRows(grid, 3).findIndex((row) => /^\{\W*ImportId\W/.test(grid.text(row, 0)));
  const names = rowTexts(grid, 0, Math.min(grid.extent(0), ROWS_SEARCHED));
  const hasQuestions = grid.text(1, Math.max(0, names.indexOf('ResponseId'))) === 'Response ID';
  if (json < 1 && !hasQuestions) return undefined;
  const labels = json === 1 ? [] : lineTexts(grid, 1);
  return { name: 'a Qualtrics export', header: 0, first: Math.max(json, 1) + 1, labels };
}

const OLINK_HEAD = /^(?:panel|assay|uniprot(?: id)?|olink ?id|units?|gene(?: id| name)?)$/i;
const OLINK_FOOT =
  /^(?:(?:max |plate )?lod|maxlod|platelod|[lu]loq|missing data freq\.?|normali[sz]ation|assay warning|lowest quantifiable level)$/i;

/** Rows for the panel, assay and identifiers above the samples, and for the limits of detection below. */
function olink(grid: Grid): SystemLayout | undefined {
  const rowOf = (label: RegExp) => firstRows(grid).findIndex((row) => label.test(grid.text(row, 0)));
  const [header, identifiers] = [rowOf(/^assay$/i), rowOf(/^olink ?id$/i)];
  if (header < 0 || identifiers < 0) return undefined;
  let first = Math.max(header, identifiers) + 1;
  while (first < grid.rows && OLINK_HEAD.test(grid.text(first, 0))) first++;
  const end = range(first, grid.rows).find((row) => OLINK_FOOT.test(grid.text(row, 0)));
  const names = ['sample', ...lineTexts(grid, header).slice(1)];
  const facts = names.map((name, column): ColumnFacts => {
    if (column === 0) return { role: 'names' };
    if (/^OID/i.test(grid.text(identifiers, column))) return ASSAY;
    return { origin: 'samples', bookkeeping: /^(?:plate ?id|qc\b)|ctrl|control$/i.test(name) };
  });
  return { name: 'an Olink export', header, first, end, names, facts };
}

const ADAT_OWN =
  /^(?:Plate(?:Id|RunDate|Position)|ScannerID|SlideId|Subarray|PercentDilution|RowCheck|HybControlNormScale|(?:NormScale|ANMLFractionUsed)_.*)$/i;

/** SomaScan describes the samples in the first columns and the analytes in the first rows, with an empty column between. */
function adat(grid: Grid): SystemLayout | undefined {
  if (!/^[\^!]/.test(grid.text(0, 0))) return undefined;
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

/** Its long lines of description have more commas and spaces than tabs, so the separator cannot be detected. */
export const isTabbedAdat = (text: Uint8Array) =>
  /^(?:!Checksum\t.*\s+)?\^HEADER\t*[\r\n]/.test(new TextDecoder().decode(text.subarray(0, 256)));
