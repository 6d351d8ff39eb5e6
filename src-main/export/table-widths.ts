import { cellText, type DataTable } from '../../src-core/figures/data-table';
import { sum } from '../../src-core/math/vectors';
import { textRuler } from './fonts';

/** In points. */
export const TABLE_FONT_SIZE = 8.5;
export const CELL_PADDING = 5;
export const INDENT = 10;

/** Inter's tabular figures are wider than the proportional ones that are measured. */
const asTabular = (text: string) => text.replace(/\d/g, '4');

/** `slack` is the factor by which the reader's typeface may be wider than Inter. */
function widthOf(text: string, bold: boolean, slack: number): number {
  const ruler = textRuler();
  ruler.font = `${TABLE_FONT_SIZE * 10}px ${bold ? 'InterSemiBold' : 'Inter'}`;
  const widest = Math.max(...text.split('\n').map((line) => ruler.measureText(asTabular(line)).width));
  return (widest / 10) * (bold ? slack ** 2 : slack) + 2 * CELL_PADDING + 1;
}

/** Text that follows a column of numbers is set in, or the two would run together. */
export function leadIn({ columns }: DataTable, j: number): number {
  return j > 0 && columns[j - 1].numeric && !columns[j].numeric ? INDENT : 0;
}

/** From `narrow` towards `wide`, as far as the room allows. */
function between(narrow: readonly number[], wide: readonly number[], room: number): number[] {
  const share = (room - sum(narrow)) / (sum(wide) - sum(narrow) || 1);
  return narrow.map((width, j) => width + share * (wide[j] - width));
}

/** Four widths for each column, from the least that holds its words to the one at which nothing wraps. */
function needsOf(table: DataTable, room: number, slack: number): number[][] {
  const { columns, rows, indented = [] } = table;
  const widest = (texts: readonly string[], bold = false) =>
    texts.reduce((most, text) => Math.max(most, widthOf(text, bold, slack)), 0);
  const words = (texts: readonly string[]) => texts.flatMap((text) => text.split(/[ \n]/));
  const byColumn = columns.map(({ heading, numeric }, j) => {
    const cells = rows.map((row) => cellText(row[j]));
    const word = Math.min(Math.max(widest(words([heading]), true), widest(words(cells))), room / 4);
    const cell = Math.max(word, widest(cells));
    const comfortable = Math.max(word, Math.min(cell, numeric ? room / 3 : room / 5));
    const inset = j === 0 && indented.length > 0 ? INDENT : leadIn(table, j);
    const needs = [
      word,
      comfortable,
      Math.max(comfortable, Math.min(cell, room)),
      Math.max(cell, widest([heading], true)),
    ];
    return needs.map((width) => width + inset);
  });
  return [0, 1, 2, 3].map((stage) => byColumn.map((needs) => needs[stage]));
}

/** Puts "(0.41 to 0.53)" under its estimate. */
function stacked(table: DataTable): DataTable {
  const rows = table.rows.map((row) =>
    row.map((cell, j) => (table.columns[j].numeric ? cellText(cell).replace(/ (?=\(.* to )/, '\n') : cell)),
  );
  return { ...table, rows };
}

/**
 * Column widths in points, padding included. When room is short, headings wrap first, then text; then brackets go
 * under their numbers, and only then are long words split.
 */
export function fitTable(
  original: DataTable,
  room: number,
  slack = 1.02,
): { table: DataTable; widths: number[] } {
  const table = sum(needsOf(original, room, slack)[1]) > room ? stacked(original) : original;
  let narrow = table.columns.map(() => 0);
  for (const wide of needsOf(table, room, slack)) {
    if (sum(wide) >= room) return { table, widths: between(narrow, wide, room) };
    narrow = wide;
  }
  // The eye loses its row across a wide gap, so a slight table does not span the page.
  const filled = narrow.length === 2 && sum(narrow) < room / 2 ? 0.6 * room : room;
  return { table, widths: narrow.map((width) => (width * filled) / sum(narrow)) };
}
