import { InputError } from '../../work/errors';
import { Form, type Field, type RawTable } from '../cells/cells';
import { range, type Grid } from '../layout/grid';
import { tableOfLayout } from '../layout/grid-table';
import type { ReadOptions } from '../options';

const holdsText = ({ cells }: Field) => cells.read(0) === Form.text;

/** A table whose stored variables are the samples, as an expression matrix in Parquet has them, turned round. */
export function turned(table: RawTable, options: ReadOptions): RawTable {
  // pandas stores the names of the rows last.
  const names = table.fields.find(({ role }) => role === 'names') ?? table.fields.find(holdsText);
  if (!names) throw new InputError('The variables cannot be in rows, because no column holds their names.');
  const fields = [names, ...table.fields.filter((field) => field !== names)];
  const width = () => fields.length;
  const grid: Grid & { value: number } = {
    rows: table.rows,
    merges: [],
    value: NaN,
    rowNumber: (row) => row + 1,
    emptyAbove: () => 0,
    width,
    extent: width,
    filled: width,
    read(row, column) {
      const { cells } = fields[column];
      const form = cells.read(row);
      this.value = cells.value;
      return form;
    },
    text: (row, column) => fields[column].cells.text(row),
  };
  const layout = {
    names: fields.map(({ name }) => name),
    labels: [],
    body: Int32Array.from(range(0, table.rows)),
    notices: table.notices,
  };
  return { ...table, ...tableOfLayout(grid, layout, options) };
}
