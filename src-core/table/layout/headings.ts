import { oneLine } from '../cells/cells';
import { rowTexts, type Grid } from './grid';

/** A heading over the columns from `left` to `right`, both included. */
interface Span {
  readonly text: string;
  readonly left: number;
  readonly right: number;
}

const LONGEST_LONE_HEADING = 24;

/** A merged cell says how far it reaches. Saved as text, it reaches to the next heading. */
function spansOf(grid: Grid, row: number, below: readonly string[]): Span[] {
  const number = grid.rowNumber(row);
  const merges = grid.merges.filter(({ top }) => top === number);
  const reach = new Map(merges.map(({ left, right }) => [left, right]));
  const texts = rowTexts(grid, row);
  const spans: Span[] = [];
  texts.forEach((text, left) => {
    if (text === '') return;
    let right = reach.get(left) ?? left;
    if (merges.length === 0 && below[left]) while (below[right + 1] && !texts[right + 1]) right++;
    // The last of several like groups does not take in the columns after it.
    const before = spans.at(-1);
    if (merges.length === 0 && before && before.right > before.left && below[before.left] === below[left]) {
      if (right === below.length - 1) right = Math.min(right, left + before.right - before.left);
    }
    spans.push({ text, left, right });
  });
  return spans;
}

/** Whether a row holds headings such as "Week 6" over several of the names below it, and not a title or notes. */
export function isHeadingRow(grid: Grid, row: number): boolean {
  if (row < 0 || row + 1 >= grid.rows || grid.emptyAbove(row + 1) > 0) return false;
  const below = rowTexts(grid, row + 1);
  const names = below.filter(Boolean);
  const spans = spansOf(grid, row, below);
  const groups = spans.filter(({ left, right }) => right > left);
  if (spans.some(({ text }) => text.endsWith(':'))) return false;

  const namesRepeat = new Set(names).size < names.length;
  const headingsRepeat = spans.some(({ text }, i) => i > 0 && text === spans[i - 1].text);
  if (groups.length === 0) return headingsRepeat && namesRepeat;
  if (spans.length === 1) {
    const [{ text, left, right }] = spans;
    const merged = grid.merges.some(({ top }) => top === grid.rowNumber(row));
    const atStart = left <= below.findIndex(Boolean);
    const overAll = atStart && right >= below.length - 1 && names.length > 2;
    return text.length <= LONGEST_LONE_HEADING && !overAll && (merged || !atStart);
  }
  const namesAColumn = spans.some(({ left }) => !below[left]);
  return namesRepeat || namesAColumn || groups.length > 1 || spans[0].left > below.findIndex(Boolean);
}

/** The names in row `header`, each after the headings that stand over it from row `top` down. */
export function namesWithHeadings(grid: Grid, top: number, header: number, width: number): string[] {
  let names = rowTexts(grid, header, width);
  for (let row = header - 1; row >= top; row--) {
    const joined = [...names];
    for (const { text, left, right } of spansOf(grid, row, names)) {
      for (let column = left; column <= Math.min(right, width - 1); column++) {
        joined[column] = `${text} ${names[column]}`.trim();
      }
    }
    names = joined;
  }
  return names.map(oneLine);
}
