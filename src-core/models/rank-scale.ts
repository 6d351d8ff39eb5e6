import { inOrder } from '../kernels/sort';
import { extent } from '../math/vectors';

const INTERVALS = 32;
/** The rows are in random order, so beyond these only the ends would change. */
const MOST_ROWS = 20_000;

/** Up to 33 of a variable's values, evenly spread over its rows, with each one's mid-rank as a share from 0 to 1. */
export function rankScale(values: Float64Array): { knots: Float64Array; ranks: Float64Array } {
  const sorted = inOrder(values.subarray(0, MOST_ROWS));
  if (values.length > MOST_ROWS) [sorted[0], sorted[MOST_ROWS - 1]] = extent(values);
  const n = sorted.length;
  const [knots, ranks]: number[][] = [[], []];
  for (let start = 0, end = 1, due = 0; start < n; start = end++) {
    while (end < n && sorted[end] === sorted[start]) end++;
    if (end <= due && end < n) continue;
    knots.push(sorted[start]);
    ranks.push((start + end) / (2 * n));
    due = (Math.ceil((end * INTERVALS) / n) * n) / INTERVALS;
  }
  return { knots: Float64Array.from(knots), ranks: Float64Array.from(ranks) };
}
