import { InputError } from '../../work/errors';
import { oneLine, type Field, type RawTable } from '../cells/cells';
import { range, RowCells, rowTexts, type Grid } from '../layout/grid';
import { gridTable } from '../layout/grid-table';
import { checkTableSize } from '../limits';
import type { LayoutOptions } from '../options';
import type { Notice } from '../table';
import { TAB } from '../text/fields';
import { TextGrid } from '../text/text-grid';
import { counted, quoted } from '../wording';
import { characteristics, sampleCells } from './geo-samples';
import { damaged } from './unpack';

export const headOf = (text: Uint8Array) => new TextDecoder().decode(text.subarray(0, 4096));

export const isSeriesMatrix = (text: Uint8Array) =>
  /^\s*"?!(?:Series_|Sample_|series_matrix)/.test(headOf(text));
export const isPlatformAnnotation = (text: Uint8Array) =>
  /^\s*(?:\^(?:Annotation|PLATFORM|DATABASE)|![Pp]latform_|#ID = )/.test(headOf(text));

/** GEO does not escape the quotes in its descriptions, so a quote may never take in the next line. */
export const geoGrid = (text: Uint8Array) => new TextGrid(text, { delimiter: TAB, quotes: 'line' });

export function findRow(grid: Grid, matches: (text: string) => boolean, from = 0): number {
  for (let row = from; row < grid.rows; row++) if (matches(grid.text(row, 0))) return row;
  return -1;
}

export function refuseLongLines(grid: Grid, rows: readonly number[], values: number): void {
  const long = rows.find((row) => grid.extent(row) > values + 1);
  if (long === undefined) return;
  throw new InputError(
    `Line ${grid.rowNumber(long)} has ${counted(grid.extent(long) - 1, 'value')} for ${counted(values, 'sample')}. Download the file again.`,
  );
}

/** For each sample of the table, its place among those that the lines above the table describe. */
function describedOrder(grid: Grid, accessions: number, identifiers: readonly string[]): number[] {
  if (accessions < 0) return range(0, identifiers.length);
  const position = new Map(rowTexts(grid, accessions).map((text, column) => [text, column - 1]));
  const absent = identifiers.filter((identifier) => !position.has(identifier));
  if (absent.length > 0) {
    throw new InputError(`The table has samples that the lines above it do not describe: ${quoted(absent)}.`);
  }
  return identifiers.map((identifier) => position.get(identifier) ?? 0);
}

/** A GEO series matrix: one row for each sample, with its characteristics and then its probes. */
export function readSeriesMatrix(text: Uint8Array, { rules }: LayoutOptions): RawTable {
  const grid = geoGrid(text);
  const begin = findRow(grid, (first) => first === '!series_matrix_table_begin');
  const end = findRow(grid, (first) => first === '!series_matrix_table_end', begin + 1);
  if (begin < 0 || end < begin + 2) throw damaged('GEO series matrix');
  const identifiers = rowTexts(grid, begin + 1).slice(1);
  const samples = identifiers.length;
  if (samples === 0) throw damaged('GEO series matrix');
  const probes = range(begin + 2, end);
  checkTableSize(samples, probes.length);
  refuseLongLines(grid, probes, samples);

  const linesOf = (name: string) => range(0, begin).filter((row) => grid.text(row, 0).startsWith(name));
  const order = describedOrder(grid, linesOf('!Sample_geo_accession')[0] ?? -1, identifiers);
  const count = order.reduce((a, b) => Math.max(a, b)) + 1;
  const cellsOf = (textAt: (index: number) => string) => sampleCells(samples, textAt);
  const described = (name: string, values: readonly string[]): Field => ({
    name,
    origin: 'samples',
    cells: cellsOf((index) => values[order[index]] ?? ''),
  });
  const line = (name: string, start: string) =>
    linesOf(start)
      .slice(0, 1)
      .map((row) => described(name, rowTexts(grid, row).slice(1)));

  const columns = Int32Array.from(range(1, samples + 1));
  const fields: Field[] = [
    { name: 'sample', role: 'names', cells: cellsOf((index) => identifiers[index]) },
    ...line('title', '!Sample_title'),
    ...line('source', '!Sample_source_name_ch1'),
    ...characteristics(grid, linesOf('!Sample_characteristics'), count, !rules).map(({ name, values }) =>
      described(name, values),
    ),
    ...probes.map((row): Field => ({
      name: oneLine(grid.text(row, 0)) || `Row ${grid.rowNumber(row)}`,
      origin: 'matrix',
      role: 'measurement',
      cells: new RowCells(grid, row, columns),
    })),
  ];
  const message =
    'The series matrix describes its samples but holds no measurements. GEO keeps those of sequencing studies in supplementary files: open one with its variables in rows (--variables-in-rows), and add this file as its sample sheet (--samples).';
  const notices: Notice[] = probes.length === 0 ? [{ code: 'no-measurements', message }] : [];
  return { rows: samples, fields, notices };
}

/** The table of a GEO platform, from an .annot or SOFT file or from the download of the full table. */
export function readPlatformAnnotation(text: Uint8Array, options: LayoutOptions): RawTable {
  const grid = geoGrid(text);
  const header = findRow(grid, (first) => !/^[#!^]/.test(first));
  const end = findRow(grid, (first) => first === '!platform_table_end', header);
  const hasBegin = header > 0 && grid.text(header - 1, 0) === '!platform_table_begin';
  if (header < 0 || (hasBegin && end < 0)) throw damaged('GEO platform annotation');
  const headerRow = grid.rowNumber(header);
  const lastRow = grid.rowNumber((end < 0 ? grid.rows : end) - 1);
  const table = gridTable(grid, { headerRow, headingRow: 0, firstRow: headerRow + 1, lastRow, ...options });
  const message =
    "This is the list of a platform's probes, from a GEO family file, so each row is a probe. For the samples, open the series matrix, and add this file as its probe map (--probes).";
  const isFamily = /^\^SERIES\b/m.test(headOf(text));
  return { ...table, notices: isFamily ? [{ code: 'no-measurements', message }] : [] };
}
