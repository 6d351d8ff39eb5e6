import { correlation, countMissing, mean, take, variance } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import type { Dataset, Variable } from '../../prepare/dataset';
import { separates } from '../../selection/beyond/marker';

/** A candidate that explains this share of the outcome by itself is hardly another measurement. */
const MIN_SHARE = 0.95;

/** Fewer rows can agree that well by chance. */
const MIN_ROWS = 20;

/** The rows are in random order, and more would show nothing new. */
const MAX_ROWS = 20_000;

function betweenShare(levels: Float64Array, y: Float64Array): number {
  const centre = mean(y);
  const sums = new Map<number, { total: number; count: number }>();
  levels.forEach((level, row) => {
    const { total, count } = sums.get(level) ?? { total: 0, count: 0 };
    sums.set(level, { total: total + y[row] - centre, count: count + 1 });
  });
  const between = [...sums.values()].reduce((all, { total, count }) => all + total ** 2 / count, 0);
  return between / (variance(y) * (y.length - 1));
}

/** Whether x and y never move against each other, or never together, between consecutive rows. */
function monotone(x: Float64Array, y: Float64Array): boolean {
  let together = 0;
  let against = 0;
  for (let row = 1; row < x.length && together * against === 0; row++) {
    const product = (x[row] - x[row - 1]) * (y[row] - y[row - 1]);
    if (product > 0) together++;
    if (product < 0) against++;
  }
  return together * against === 0 && together + against >= MIN_ROWS - 1;
}

function knownPairs(values: Float64Array, outcome: Float64Array): [Float64Array, Float64Array] {
  const first = values.subarray(0, MAX_ROWS);
  if (countMissing(first) === 0) return [first, outcome.subarray(0, MAX_ROWS)];
  const rows = [];
  for (let row = 0; row < values.length && rows.length < MAX_ROWS; row++)
    if (!Number.isNaN(values[row])) rows.push(row);
  return [take(values, rows), take(outcome, rows)];
}

/** Whether a candidate is nearly the outcome itself: a copy, a transformation, or what the outcome was cut from. */
export function mirrorsOutcome({ values, levels }: Variable, { outcome }: Dataset): boolean {
  const [x, y] = knownPairs(values, outcome.values);
  if (x.length < MIN_ROWS) return false;
  if (levels && levels.length > 2) return betweenShare(x, y) >= MIN_SHARE;
  const share = correlation(x, y) ** 2;
  return (
    share >= MIN_SHARE ||
    (share > 0.1 && (kindOf(outcome).family?.probabilities ? separates(x, y) : monotone(x, y)))
  );
}
