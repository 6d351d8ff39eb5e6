import { clamp, mean, variance } from '../../math/vectors';
import { wilson } from '../../validation/intervals';
import type { Interval } from '../../validation/performance';

/** A simulated share, with the 95% interval that the number of simulated studies leaves. */
export interface Rate extends Interval {
  readonly share: number;
}

/**
 * The share of successes, from each study's count among its `trials`. The effects of one study tend to be found or
 * missed together, so Wilson's interval is taken at the effective number of trials (Kish's design effect), which
 * lies between one per study and all.
 */
export function rateOf(counts: readonly number[], trials = 1): Rate {
  const shares = counts.map((count) => count / trials);
  const share = mean(shares);
  const spread = variance(shares);
  const perStudy = spread > 1e-12 ? clamp((share * (1 - share)) / spread, 1, trials) : 1;
  return { share, ...wilson(share, perStudy * counts.length) };
}
