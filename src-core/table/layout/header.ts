import { identifierName } from '../columns/identifiers';
import { range, rowTexts } from './grid';
import { isHeadingRow } from './headings';
import type { RowShapes } from './row-shapes';

const ROWS_SEARCHED = 1000;
const NOTES_SKIPPED = 30;

/** The first row that is more than half as full as the table. */
function firstFullRow({ grid }: RowShapes, from: number): number {
  const rows = range(from, Math.min(grid.rows, from + ROWS_SEARCHED));
  // The second fullest, so that one stray row does not set the measure.
  const fullness = rows.map((row) => grid.filled(row)).sort((a, b) => b - a);
  const full = fullness[Math.min(1, fullness.length - 1)];
  return rows.find((row) => grid.filled(row) > full / 2) ?? from;
}

/** Notes of several cells, such as "Exported:", "3 May", are narrower than the names or stand apart from them. */
function skipNotes(shapes: RowShapes, candidate: number): number {
  const { grid } = shapes;
  let [widest, fullest] = [grid.extent(candidate), grid.filled(candidate)];
  for (let row = candidate + 1; row < Math.min(grid.rows - 1, candidate + NOTES_SKIPPED); row++) {
    // One more cell right below the names is a row of units under a nameless first column.
    const wider = grid.extent(row) > widest || grid.filled(row) > fullest + Number(row === candidate + 1);
    const apart = grid.emptyAbove(row) > 0;
    const names = (wider || apart) && shapes.isNames(row);
    // A small table with names of its own is no note.
    const fewAbove = row - candidate < 3 || !shapes.isNames(candidate);
    if (names && fewAbove && (wider || grid.filled(row) >= grid.filled(candidate))) return row;
    if (wider && apart && row === candidate + 1 && !shapes.hasValues(row)) return row;
    [widest, fullest] = [Math.max(widest, grid.extent(row)), Math.max(fullest, grid.filled(row))];
  }
  return candidate;
}

/** A sparse row is the header after all if the fuller row below it is data. */
function belongsAbove(shapes: RowShapes, row: number): boolean {
  const { grid } = shapes;
  if (grid.emptyAbove(row) > 0 || shapes.over(row).words.length > 0) return false;
  if (grid.filled(row - 1) >= 2) return shapes.hasValues(row) || grid.width(row - 1) < grid.width(row);
  return shapes.hasValues(row) && grid.extent(row - 1) >= grid.extent(row) - 1;
}

function afterComments(shapes: RowShapes): number {
  const { grid } = shapes;
  let row = 0;
  while (row < grid.rows - 1 && /^(#[# ]|\/\/)/.test(grid.text(row, 0))) row++;
  // NumPy writes the names as a comment, and "# of visits" is a name.
  const isHeader = row > 0 && grid.filled(row - 1) > 1 && grid.extent(row - 1) >= grid.extent(row);
  return isHeader && !shapes.isNames(row) ? row - 1 : row;
}

/** The row that stands where the names should be. */
export function findHeader(shapes: RowShapes): number {
  const { grid } = shapes;
  const start = afterComments(shapes);
  let header = skipNotes(shapes, firstFullRow(shapes, start));
  while (header < grid.rows - 1 && shapes.isRule(header)) header++;
  if (header > start && belongsAbove(shapes, header)) header--;
  while (header + 2 < grid.rows && isHeadingRow(grid, header)) {
    const number = grid.rowNumber(header);
    const joined = grid.merges.some(({ top, bottom }) => top === number && bottom === number + 1);
    if (!joined && !shapes.isNames(header + 1) && shapes.hasValues(header + 1)) break;
    if (!joined && !shapes.isNames(header + 1) && !shapes.isNames(header + 2)) break;
    header++;
  }
  return header;
}

/** Whether a row has numbers where the rows below do, and no word over any: then it may be data. */
export function isAllValues(shapes: RowShapes, row: number): boolean {
  const { words, values } = shapes.over(row);
  return words.length === 0 && values.length > 0;
}

/** Numbers can be names: years, visits, wavelengths, the identifiers of samples. */
export function valuesAreNames(shapes: RowShapes, row: number, variablesInRows: boolean): boolean {
  const { grid } = shapes;
  const columns = shapes.over(row).values;
  const texts = rowTexts(grid, row, (columns.at(-1) ?? 0) + 1).filter((_, column) =>
    columns.includes(column),
  );
  if (new Set(texts).size < texts.length) return false;
  const whole = texts.every((text) => /^\d+$/.test(text));
  // The first cell may settle it: "probe" above p1 and p2.
  const [corner, ...below] = range(row, Math.min(grid.rows, row + 6)).map((at) => grid.text(at, 0));
  const isCorner =
    shapes.of(row)[0] === 'text' && !/\d/.test(corner) && below.every((text) => /\d/.test(text));
  if (isCorner || identifierName(corner) || (whole && variablesInRows)) return true;
  if (texts.length < 2) return false;
  if (texts.every((text) => /^(19|20)\d\d(-\d\d-\d\d)?$/.test(text))) return true;
  const steps = texts.slice(1).map((text, i) => Number(text) - Number(texts[i]));
  if (steps.length >= 2 && steps.every((step) => Math.abs(step - steps[0]) < 1e-9)) return true;
  if (steps.length >= 8 && steps.every((step) => step > 0)) return true;
  return (
    whole &&
    columns.filter((column) => /^-?\d*[.,]\d+$/.test(grid.text(row + 1, column))).length > texts.length / 2
  );
}
