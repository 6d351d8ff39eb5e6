import type { Choice, Notice } from '../table';
import { capitalised, MOST_ROWS, placeOfRows, quote, wasOrWere } from '../wording';
import { rowTexts, type Grid } from './grid';

const CELLS_QUOTED = 50;

/** The notice, if there are any such rows, that quotes the first of them. */
export function leftOut(
  grid: Grid,
  code: string,
  rows: readonly number[],
  why: string,
  choices?: Choice[],
): Notice[] {
  if (rows.length === 0) return [];
  const place = placeOfRows(
    rows.slice(0, MOST_ROWS).map((row) => grid.rowNumber(row)),
    rows.length,
  );
  const start = `${capitalised(place.text)} ${wasOrWere(rows.length)} left out ${why}`;
  const example = quote(
    rowTexts(grid, rows[0], Math.min(grid.extent(rows[0]), CELLS_QUOTED))
      .join(' ')
      .trim(),
  );
  const [message, reportMessage] = [`${start}: ${example}.`, `${start}.`];
  return [{ code, message, reportMessage, rows: place.rows, ...(choices && { choices }) }];
}
