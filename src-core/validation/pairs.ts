// The share of pairs of rows that a model puts in the right order, as the AUC and Harrell's C are.
import { indices, sum } from '../math/vectors';
import { margin, shareInterval } from './intervals';
import type { Interval } from './performance';

/** One number per row, and which model gave it. */
export interface Ranked {
  readonly values: Float64Array;
  readonly folds?: Int32Array;
}

/** How one model orders some rows. */
export interface Ordering {
  /** How many pairs can be compared. */
  readonly pairs: number;
  /** The share of them in the right order. A tie counts half. */
  readonly share: number;
}

/**
 * Orders these rows, if any pair of them can be compared. Adds to `influence` each row's excess of concordant pairs
 * over what the share implies, from which the variance follows (DeLong, DeLong and Clarke-Pearson 1988).
 */
export type Order<Found extends Ordering> = (
  rows: Int32Array,
  predicted: Float64Array,
  influence: Float64Array,
) => Found | undefined;

export interface PairedRows {
  readonly groups?: Int32Array;
  /** The number of trials that a share of exactly 0 or 1 is worth. */
  readonly trials: number;
}

/** Only rows that the same model predicted are compared: pooling folds would bias the share downwards. */
export function shareOfPairs<Found extends Ordering>(
  order: Order<Found>,
  repeats: readonly Ranked[],
  { groups, trials }: PairedRows,
): { estimate: number; interval: Interval; orderings: Found[] } | undefined {
  const all = indices(repeats[0].values.length);
  const influence = new Float64Array(all.length);
  let constant = true;
  const byRepeat = repeats
    .map(({ values, folds }) => {
      const parts = folds
        ? [...new Set(folds)].map((fold) => all.filter((row) => folds[row] === fold))
        : [all];
      return parts.flatMap((rows) => {
        const found = order(rows, values, influence);
        constant &&= !found || rows.every((row) => values[row] === values[rows[0]]);
        return found ?? [];
      });
    })
    .filter((orderings) => orderings.length > 0);
  const orderings = byRepeat.flat();
  if (orderings.length === 0) return undefined;

  const pairsIn = (some: readonly Found[]) => sum(some.map(({ pairs }) => pairs));
  const shareOf = (some: readonly Found[]) =>
    sum(some.map(({ share, pairs }) => share * pairs)) / pairsIn(some);
  const estimate = shareOf(orderings);
  const pairs = pairsIn(orderings);
  const halfWidth = margin(
    influence.map((part) => part / pairs),
    groups,
    byRepeat.map(shareOf),
  );
  const interval = constant ? { low: estimate, high: estimate } : shareInterval(estimate, halfWidth, trials);
  return { estimate, interval, orderings };
}
