import type { Cells, Form, Place } from '../cells/cells';
import { numbered, placeOfRows } from '../wording';

/** Cells merged into one. Rows are numbered as in the file, columns from 0, and both ends are included. */
export interface Merge {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

/** The rows of a sheet or a text file that are not empty, counted from 0. */
export interface Grid {
  readonly rows: number;
  /** In text, the separators alone say which column a cell is in, so a row of another width is suspect. */
  readonly separators?: 'single' | 'runs';
  readonly merges: readonly Merge[];
  /** As the user sees it: the line of a text file, the row of a sheet. */
  rowNumber(row: number): number;
  /** The number of empty rows just above. */
  emptyAbove(row: number): number;
  /** The number of fields, empty ones too. */
  width(row: number): number;
  /** The number of fields up to the last that is not empty. */
  extent(row: number): number;
  filled(row: number): number;
  /** As `Cells.read`. Quickest from left to right within each row. */
  read(row: number, column: number): Form;
  readonly value: number;
  text(row: number, column: number): string;
}

/** The first row with this number or a higher one; `grid.rows` if there is none. */
export function rowFrom(grid: Grid, rowNumber: number): number {
  let [low, high] = [0, grid.rows];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (grid.rowNumber(middle) < rowNumber) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const rowTexts = (grid: Grid, row: number, width = grid.extent(row)) =>
  Array.from({ length: width }, (_, column) => grid.text(row, column));

export function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);
}

export class ColumnCells implements Cells {
  value = NaN;
  readonly length: number;

  constructor(
    private readonly grid: Grid,
    private readonly rows: Int32Array,
    private readonly column: number,
  ) {
    this.length = rows.length;
  }

  read(index: number): Form {
    const form = this.grid.read(this.rows[index], this.column);
    this.value = this.grid.value;
    return form;
  }

  text(index: number): string {
    return this.grid.text(this.rows[index], this.column);
  }

  place(indices: readonly number[], count: number): Place {
    return placeOfRows(
      indices.map((index) => this.grid.rowNumber(this.rows[index])),
      count,
    );
  }
}

export class RowCells implements Cells {
  value = NaN;
  readonly length: number;

  constructor(
    private readonly grid: Grid,
    private readonly row: number,
    private readonly columns: Int32Array,
  ) {
    this.length = columns.length;
  }

  read(index: number): Form {
    const form = this.grid.read(this.row, this.columns[index]);
    this.value = this.grid.value;
    return form;
  }

  text(index: number): string {
    return this.grid.text(this.row, this.columns[index]);
  }

  place(indices: readonly number[], count: number): Place {
    const row = this.grid.rowNumber(this.row);
    const columns = indices.map((index) => this.columns[index] + 1);
    return { rows: [row], text: `row ${row}, ${numbered('column', columns, count)}` };
  }
}
