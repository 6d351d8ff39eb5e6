import { InputError } from '../work/errors';
import type { Column, Table } from './table';

/** `purpose` completes "There is no column … ", as in "to adjust for". */
export function findColumn(table: Pick<Table, 'columns'>, name: string, purpose: string): Column {
  const column = table.columns.find((other) => other.name === name);
  if (column) return column;
  const fold = (text: string) => text.toLowerCase().replace(/[\s_.-]/g, '');
  const names = table.columns.map((other) => other.name);
  const near = names.filter(
    (other) => fold(other).includes(fold(name)) || fold(name).startsWith(fold(other)),
  );
  const list = (some: string[]) =>
    some
      .slice(0, 8)
      .map((other) => `"${other}"`)
      .join(', ');
  const hint =
    near.length > 0
      ? `Did you mean ${list(near.sort((a, b) => Math.abs(a.length - name.length) - Math.abs(b.length - name.length)))}?`
      : `The columns are ${list(names)}${names.length > 8 ? ` and ${names.length - 8} more` : ''}.`;
  throw new InputError(`There is no column "${name}" ${purpose}. ${hint}`);
}

export function isMissing(column: Column, row: number): boolean {
  return 'values' in column ? Number.isNaN(column.values[row]) : column.codes[row] < 0;
}
