// A GEO DataSet (GDS) in SOFT: lines that put the samples into groups, and then a matrix.
import { oneLine, type Field, type RawTable } from '../cells/cells';
import { range, RowCells, rowTexts, type Grid } from '../layout/grid';
import { checkTableSize } from '../limits';
import { findRow, geoGrid, headOf, refuseLongLines } from './geo';
import { sampleCells } from './geo-samples';
import { damaged } from './unpack';

export const isDataSet = (text: Uint8Array) =>
  /^\s*\^DATA/.test(headOf(text)) && /^\^DATASET\b/m.test(headOf(text));

/** For each type of subset, such as "disease state", the group of each sample. */
function groupsOf(grid: Grid, end: number): Map<string, Map<string, string>> {
  const subsets: Partial<Record<string, string>>[] = [];
  for (const row of range(0, end)) {
    const [, key, value] = /^(\^SUBSET|!subset_\w+) *= *(.*)/s.exec(grid.text(row, 0)) ?? [];
    if (key === '^SUBSET') subsets.push({});
    const subset = subsets.at(-1);
    if (key && subset) subset[key] = subset[key] ? `${subset[key]},${value}` : value;
  }
  const types = new Map<string, Map<string, string>>();
  for (const subset of subsets) {
    const type = oneLine(subset['!subset_type'] ?? 'group');
    const groups = types.get(type) ?? new Map<string, string>();
    types.set(type, groups);
    for (const sample of subset['!subset_sample_id']?.split(/[, ]+/) ?? []) {
      groups.set(sample, [groups.get(sample), subset['!subset_description']].filter(Boolean).join('; '));
    }
  }
  return types;
}

/** One row for each sample, with its groups and then its probes, which are labelled with their genes. */
export function readDataSet(text: Uint8Array): RawTable {
  const grid = geoGrid(text);
  const begin = findRow(grid, (first) => first === '!dataset_table_begin');
  const end = findRow(grid, (first) => first === '!dataset_table_end', begin + 1);
  if (begin < 0 || end < begin + 2) throw damaged('GEO DataSet');
  const names = rowTexts(grid, begin + 1);
  // The full form of a DataSet has the platform's annotation after the samples.
  const columns = Int32Array.from(names.keys()).filter((column) => /^GSM\d+$/.test(names[column]));
  if (columns.length === 0) throw damaged('GEO DataSet');
  const probes = range(begin + 2, end);
  const groups = groupsOf(grid, begin);
  checkTableSize(columns.length, probes.length + groups.size);
  refuseLongLines(grid, probes, names.length - 1);

  const gene = names.indexOf('IDENTIFIER');
  const cellsOf = (textOf: (sample: string) => string | undefined) =>
    sampleCells(columns.length, (index) => textOf(names[columns[index]]) ?? '');
  const fields: Field[] = [
    { name: 'sample', role: 'names', cells: cellsOf((sample) => sample) },
    ...[...groups].map(([name, group]): Field => ({
      name,
      origin: 'samples',
      cells: cellsOf((sample) => group.get(sample)),
    })),
    ...probes.map((row): Field => ({
      name: oneLine(grid.text(row, 0)) || `Row ${grid.rowNumber(row)}`,
      label: gene < 0 ? undefined : oneLine(grid.text(row, gene)),
      origin: 'matrix',
      role: 'measurement',
      cells: new RowCells(grid, row, columns),
    })),
  ];
  return { rows: columns.length, fields, notices: [] };
}
