import type { Table } from '../../table/table';
import { InputError } from '../../work/errors';
import { type Loadings, loadingsFromColumns, loadingsFromMatrix, MOST_TO_REPAIR } from './correlation';

export interface CorrelationSource {
  /** Whether the table held observations, or their correlations. */
  readonly kind: 'data' | 'correlations';
  readonly loadings: Loadings;
}

/** Allows for rounding to two decimals. */
const near = (a: number, b: number) => Math.abs(a - b) <= 0.011;

function isCorrelationMatrix(columns: readonly Float64Array[]): boolean {
  if (!columns.every((column, j) => column.length === columns.length && near(column[j], 1))) return false;
  const valid = columns.every((column, j) =>
    column.every((r, i) => Math.abs(r) <= 1.001 && near(r, columns[i][j])),
  );
  if (valid) return true;
  throw new InputError(
    'The table is square with ones on its diagonal, but it is no correlation matrix. Give both triangles, mirrored, with every value from −1 to 1.',
  );
}

/** The correlation of a table's numeric columns or, if the table is itself a correlation matrix, that matrix. */
export function correlationSource(table: Table, exclude: readonly string[] = []): CorrelationSource {
  const unknown = exclude.find((name) => !table.columns.some((column) => column.name === name));
  if (unknown !== undefined) throw new InputError(`The table has no column "${unknown}" to leave out.`);
  const columns = table.columns.flatMap((column) =>
    column.kind === 'numeric' && !column.bookkeeping && !exclude.includes(column.name) ? [column.values] : [],
  );
  if (columns.length < 2) {
    throw new InputError('A correlation needs at least two columns of numbers, and the table has fewer.');
  }
  if (!isCorrelationMatrix(columns)) {
    if (table.rows < 3)
      throw new InputError('A correlation needs at least three rows, and the table has fewer.');
    return { kind: 'data', loadings: loadingsFromColumns(columns) };
  }
  if (columns.length > MOST_TO_REPAIR) {
    throw new InputError(
      `A correlation matrix can have at most ${MOST_TO_REPAIR} columns. Give the data that it came from instead.`,
    );
  }
  const mirrored = columns.map((column, j) => column.map((r, i) => (r + columns[i][j]) / 2));
  return { kind: 'correlations', loadings: loadingsFromMatrix(mirrored) };
}
