import { gunzipSync } from 'fflate';
import Papa from 'papaparse';
import { InputError } from '../work/errors';
import { checkReadOptions, ownOptions, type ReadOptions } from './options';
import type { Column, ColumnKind, Source, Table } from './table';

/** A column that the file should have, and the kind to read it as. */
export interface ExpectedColumn {
  readonly name: string;
  readonly kind: ColumnKind;
}

function toColumn(name: string, cells: string[], asked: ColumnKind | undefined): Column {
  const isMissing = (cell: string) => ['', 'NA', '?'].includes(cell);
  const present = cells.filter((cell) => !isMissing(cell));
  if (asked ? asked === 'numeric' : present.every((cell) => Number.isFinite(Number(cell)))) {
    return {
      name,
      kind: 'numeric',
      values: Float64Array.from(cells, (c) => (isMissing(c) ? NaN : Number(c))),
    };
  }
  const levels = [...new Set(present)].sort();
  const codeOf = new Map(levels.map((level, code) => [level, code]));
  const kind = asked === 'categorical' || levels.length <= 50 ? 'categorical' : 'identifier';
  return { name, kind, levels, codes: Int32Array.from(cells, (cell) => codeOf.get(cell) ?? -1) };
}

/** Reads plain CSV and TSV. `expected` fixes the kinds of those of its columns that the file has. */
export function readTable(
  source: Source,
  options: ReadOptions = {},
  expected: readonly ExpectedColumn[] = [],
): Table {
  checkReadOptions(options);
  if (source.samples || source.probes || options.variablesInRows) {
    throw new InputError('Matrices, sample sheets and probe maps cannot be read yet.');
  }
  const { bytes } = source.data;
  const text = new TextDecoder().decode(bytes[0] === 0x1f ? gunzipSync(bytes) : bytes);
  const [header, ...rows] = Papa.parse<string[]>(text, { skipEmptyLines: true }).data;
  if (rows.length === 0) throw new InputError(`${source.data.name} has no rows of data.`);
  const kinds = new Map(expected.map(({ name, kind }) => [name, kind]));
  const columns = header.map((name, j) =>
    toColumn(
      name,
      rows.map((row) => row[j]?.trim() ?? ''),
      kinds.get(name) ?? ownOptions(options, name).kind,
    ),
  );
  return { rows: rows.length, columns, notices: [] };
}
