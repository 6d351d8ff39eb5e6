import type { LayoutOptions } from '../options';
import type { Choice, Notice } from '../table';
import { range, type Grid } from './grid';
import { leftOut } from './left-out';
import { findOddLines, type OddEnd } from './odd-lines';
import { RowShapes } from './row-shapes';

const ROWS_TRIED = 20;

/** `rowAt` counts from one end of the data inwards. */
function describeEnd(
  grid: Grid,
  key: 'firstRow' | 'lastRow',
  { annotation, doubtful }: OddEnd,
  rowAt: (depth: number) => number,
): Notice[] {
  if (annotation === 0 && !doubtful) return [];
  const upTo = (label: string, depth: number): Choice => ({
    label,
    options: { [key]: grid.rowNumber(rowAt(depth)) },
  });
  const rows = range(0, annotation)
    .map(rowAt)
    .sort((a, b) => a - b);
  const notices = leftOut(grid, 'annotation-rows', rows, 'as annotation, being unlike the other rows', [
    upTo('It is data', 0),
  ]);
  if (!doubtful) return notices;
  const number = grid.rowNumber(rowAt(annotation));
  const said = `Row ${number} is unlike the other rows in most columns.`;
  const question: Notice = {
    code: 'odd-line',
    message: `${said} Is it a patient, and not a limit or a total? It was kept as one.`,
    reportMessage: `${said} It was kept.`,
    rows: [number],
    choices: [upTo('Leave it out', annotation + 1), upTo('It is data', annotation)],
  };
  return [...notices, question];
}

/** Sets aside the first and last rows that are annotation, and asks about one that may be a patient. */
export function withoutOddRows(
  grid: Grid,
  body: Int32Array,
  width: number,
  { firstRow, lastRow }: LayoutOptions,
): { body: Int32Array; notices: Notice[] } {
  const shapes = new RowShapes(grid);
  const isUsed = (column: number) =>
    body.subarray(0, ROWS_TRIED).some((row) => grid.text(row, column) !== '');
  const side = range(0, width).find(isUsed) ?? 0;
  // The first column in use names the rows, unless it has fractions or repeats.
  const leading = Array.from(body.subarray(0, ROWS_TRIED), (row) => grid.text(row, side)).filter(Boolean);
  const namesRows =
    new Set(leading).size === leading.length && !leading.some((text) => /^-?\d*[.,]\d+$/.test(text));
  const from = namesRows ? side + 1 : side;
  const odd = findOddLines({
    count: body.length,
    places: width - from,
    label: (line) => grid.text(body[line], side),
    cell: (line, place) => shapes.cell(body[line], from + place),
  });
  const asGiven = { annotation: 0, doubtful: false };
  const [start, end] = [firstRow ? asGiven : odd.start, lastRow ? asGiven : odd.end];
  return {
    body: body.subarray(start.annotation, body.length - end.annotation),
    notices: [
      ...describeEnd(grid, 'firstRow', start, (depth) => body[depth]),
      ...describeEnd(grid, 'lastRow', end, (depth) => body[body.length - 1 - depth]),
    ],
  };
}
