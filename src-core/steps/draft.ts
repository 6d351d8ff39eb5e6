import { findColumn } from '../table/find-column';
import type { StepRecord } from '../table/step';
import type { Column, Table } from '../table/table';
import { counted, numbered, quote } from '../table/wording';
import { InputError } from '../work/errors';

/** What the rows are for. Only the data of an analysis is checked for categories that a step names in vain. */
export type Purpose = 'analysis' | 'test' | 'prediction';

/** What a step says of itself. The rest of its record is gathered on the way. */
export type Done = Omit<StepRecord, 'kind' | 'warnings'>;

/** Its cells may name a patient. */
export const isPersonal = ({ kind }: Column): boolean => kind === 'identifier' || kind === 'text';

/** A table on its way through the steps. Every row stays in it: a filter only marks those that it removes. */
export class Draft {
  readonly rows: number;
  readonly lenient: boolean;
  readonly columns: Column[];
  /** For each row, the number of the step that removed it, or 0. */
  readonly removedBy: Uint16Array;
  /** The columns of the file that a step has asked for, as they were read. */
  readonly inputs = new Map<string, Column>();
  /** The number of the step under way, from 1, and what it has had to say. */
  step = 0;
  warnings: NonNullable<StepRecord['warnings']>[number][] = [];

  private readonly byName: Map<string, Column>;
  private readonly made = new Set<string>();

  constructor(
    table: Table,
    readonly purpose: Purpose,
  ) {
    this.rows = table.rows;
    this.lenient = purpose !== 'analysis';
    this.columns = [...table.columns];
    this.removedBy = new Uint16Array(table.rows);
    this.byName = new Map(table.columns.map((column) => [column.name, column]));
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  column(name: string): Column {
    const where = { analysis: 'in the table', test: 'in the test rows', prediction: 'in the new rows' };
    const column = this.byName.get(name) ?? findColumn(this, name, where[this.purpose]);
    if (!this.inputs.has(name) && !this.made.has(name)) this.inputs.set(name, column);
    return column;
  }

  replace(column: Column): void {
    this.columns[this.columns.indexOf(this.byName.get(column.name) as Column)] = column;
    this.byName.set(column.name, column);
  }

  /** It stands after the last of its inputs, and after what was made from that before. */
  add(made: Column, inputs: readonly Column[]): void {
    const { name } = made;
    const sources = [...new Set(inputs.flatMap((input) => [input.name, ...(input.sources ?? [])]))];
    const origin = inputs.find((input) => input.origin)?.origin;
    const column = { ...made, sources, ...(origin && { origin }) };
    if (name.trim() === '') throw new InputError('Give the new column a name.');
    if (this.has(name) && !this.lenient)
      throw new InputError(`There is already a column ${quote(name)}. Give the new one another name.`);
    this.made.add(name);
    if (this.has(name)) return this.replace(column);

    let place = this.columns.findLastIndex((other) => inputs.includes(other)) + 1 || this.columns.length;
    while (this.columns[place]?.sources) place++;
    this.columns.splice(place, 0, column);
    this.byName.set(name, column);
  }

  /** The rows that no filter has removed so far, and of which this holds. */
  where(holds: (row: number) => boolean): number[] {
    const rows = [];
    for (let row = 0; row < this.rows; row++) if (this.removedBy[row] === 0 && holds(row)) rows.push(row);
    return rows;
  }

  /** `say` is given such words as "2 rows (data rows 4 and 17)". Removed rows are of no concern. */
  warnOfRows(column: string, rows: readonly number[], say: (rows: string) => string): void {
    const numbers = rows.filter((row) => this.removedBy[row] === 0).map((row) => row + 1);
    if (numbers.length === 0) return;
    const message = say(`${counted(numbers.length, 'row')} (${numbered('data row', numbers)})`);
    this.warnings.push({ column, message });
  }
}
