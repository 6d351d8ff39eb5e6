// The table after its steps, and the dictionary that describes it.
import type { Cell } from '../../src-core/figures/data-table';
import { cellText } from '../../src-core/table/profile';
import type { Column, Table } from '../../src-core/table/table';
import { csvOf } from './csv';

/** Numbers are unrounded, and a missing value is nothing. */
export function cellOf(column: Column, row: number): Cell {
  if (column.kind !== 'numeric') return cellText(column, row);
  return Number.isNaN(column.values[row]) ? undefined : column.values[row];
}

export function renderTable({ rows, columns }: Table): Buffer {
  return csvOf(
    columns.map(({ name }) => name),
    rows,
    (row) => columns.map((column) => cellOf(column, row)),
  );
}

function categoriesOf(column: Column): string | undefined {
  if (column.kind !== 'categorical') return undefined;
  // Such a name would be read back as a code and a label, or as two.
  return column.levels.some((level) => /;|[^<>=]=./.test(level)) ? undefined : column.levels.join('; ');
}

/** In the layout that `--dictionary` reads. */
export function renderDictionary({ columns }: Table): Buffer {
  return csvOf(['name', 'label', 'unit', 'kind', 'categories'], columns.length, (j) => {
    const { name, label, unit, kind } = columns[j];
    return [name, label, unit, kind, categoriesOf(columns[j])];
  });
}
