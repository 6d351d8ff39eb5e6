import { cellText, type DataTable } from '../../src-core/figures/data-table';
import { sum } from '../../src-core/math/vectors';
import { textRuler } from './fonts';

/** In points. */
export const TABLE_FONT_SIZE = 8.5;
export const CELL_PADDING = 5;
export const INDENT = 10;

/** Inter's tabular figures are wider than the proportional ones that are measured. */
const asTabular = (text: string) => text.replace(/\d/g, '4');

function widthOf(text: string, bold: boolean): number {
  const ruler = textRuler();
  ruler.font = `${bold ? 600 : 400} ${TABLE_FONT_SIZE * 10}px Inter`;
  return (1.03 * ruler.measureText(asTabular(text)).width) / 10 + 2 * CELL_PADDING + 1;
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

/**
 * Column widths in points, padding included, that fill the room. When it is short, headings wrap first, then text,
 * and only then numbers and the middles of long words.
 */
export function columnWidths(table: DataTable, room: number): number[] {
  const { columns, rows, indented = [] } = table;
  const widest = (texts: readonly string[], bold = false) =>
    texts.reduce((most, text) => Math.max(most, widthOf(text, bold)), 0);
  const words = (texts: readonly string[]) => texts.flatMap((text) => text.split(/\s/));
  const needs = columns.map(({ heading, numeric }, j) => {
    const cells = rows.map((row) => cellText(row[j]));
    const word = Math.min(Math.max(widest(words([heading]), true), widest(words(cells))), room / 4);
    const cell = Math.max(word, widest(cells));
    const comfortable = Math.max(word, Math.min(cell, numeric ? room / 3 : room / 5));
    const inset = j === 0 && indented.length > 0 ? INDENT : leadIn(table, j);
    return [
      word,
      comfortable,
      Math.max(comfortable, Math.min(cell, room)),
      Math.max(cell, widthOf(heading, true)),
    ].map((width) => width + inset);
  });
  let narrow = columns.map(() => 0);
  for (const stage of [0, 1, 2, 3]) {
    const wide = needs.map((need) => need[stage]);
    if (sum(wide) >= room) return between(narrow, wide, room);
    narrow = wide;
  }
  // The eye loses its row across a wide gap, so a slight table does not span the page.
  const filled = columns.length === 2 && sum(narrow) < room / 2 ? 0.6 * room : room;
  return narrow.map((width) => (width * filled) / sum(narrow));
}
