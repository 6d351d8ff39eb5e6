import { formatCount, formatNumber, NO_VALUE } from './format';

/**
 * Text, a number, or nothing. Pages show a bare number as a count or a measurement; give `{ text, value }` for another
 * format. Spreadsheets get the unrounded value.
 */
export type Cell = string | number | undefined | { readonly text: string; readonly value: number };

export interface TableColumn {
  readonly heading: string;
  /** Set flush right. */
  readonly numeric?: boolean;
}

export interface DataTable {
  /** Lower-case letters, digits and hyphens: it names a file and a sheet. */
  readonly id: string;
  readonly title: string;
  readonly columns: readonly TableColumn[];
  readonly rows: readonly (readonly Cell[])[];
  /** The indices of the rows that are parts of the row above them, such as the categories of a variable. */
  readonly indented?: readonly number[];
  /** Small print under the table. */
  readonly note?: string;
}

export function cellText(cell: Cell): string {
  if (cell === undefined) return NO_VALUE;
  if (typeof cell === 'number') return Number.isInteger(cell) ? formatCount(cell) : formatNumber(cell);
  return typeof cell === 'string' ? cell : cell.text;
}

export function numberCell(value: number | undefined, format: (value: number) => string): Cell {
  return value === undefined ? undefined : { text: format(value), value };
}

export function textColumns(...headings: string[]): TableColumn[] {
  return headings.map((heading) => ({ heading }));
}

export function numberColumns(...headings: string[]): TableColumn[] {
  return headings.map((heading) => ({ heading, numeric: true }));
}

/** For a page that wraps cells itself: an interval in brackets goes to the next line whole. */
export function withWholeBrackets(text: string): string {
  return text.replace(/\(\S+ to \S+\)$/, (interval) => interval.replaceAll(' ', '\u00a0'));
}
