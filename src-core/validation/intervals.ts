import { extent, variance } from '../math/vectors';
import { FOLDS } from '../work/constants';
import type { Interval } from './performance';

/** The 97.5% point of the normal distribution. */
export const Z = 1.959963984540054;

/** The 97.5% point of Student's t, by Fisher's expansion: within 0.3% from 4 degrees of freedom on. */
export function tQuantile(freedom: number): number {
  const terms = [
    (Z ** 3 + Z) / 4,
    (5 * Z ** 5 + 16 * Z ** 3 + 3 * Z) / 96,
    (3 * Z ** 7 + 19 * Z ** 5 + 17 * Z ** 3 - 15 * Z) / 384,
  ];
  return terms.reduce((total, term, i) => total + term / freedom ** (i + 1), Z);
}

/**
 * Half the width of a 95% interval. `influence` is each row's part in the estimate's error; a group's rows count as one.
 * The rows alone do not show how much a model depends on the rows that trained it, so the variance among the repeats
 * of the cross-validation is added, once for each fold: a repeat averages that many models, and the final model is one.
 */
export function margin(
  influence: Float64Array,
  groups: Int32Array | undefined,
  repeats: readonly number[],
): number {
  let parts = influence;
  if (groups) {
    parts = new Float64Array(extent(groups)[1] + 1);
    groups.forEach((group, row) => (parts[group] += influence[row]));
  }
  const units = groups ? new Set(groups).size : parts.length;
  const sampling = (parts.reduce((total, part) => total + part * part, 0) * units) / Math.max(units - 1, 1);
  const training = repeats.length > 1 ? FOLDS * variance(repeats) : 0;
  return tQuantile(Math.max(units - 1, 1)) * Math.sqrt(sampling + training);
}

/** Symmetric in the logarithm of an estimate that cannot be negative. */
export function logInterval(estimate: number, halfWidth: number): Interval {
  const factor = estimate > 0 ? Math.exp(Math.min(halfWidth / estimate, 20)) : 1;
  return { low: estimate / factor, high: estimate * factor };
}

/** Wilson's 95% interval for a share of so many trials. */
export function wilson(share: number, trials: number): Interval {
  const pull = Z ** 2 / trials;
  const centre = (share + pull / 2) / (1 + pull);
  const half = Math.sqrt(pull * share * (1 - share) + pull ** 2 / 4) / (1 + pull);
  return {
    low: Math.min(share, Math.max(centre - half, 0)),
    high: Math.max(share, Math.min(centre + half, 1)),
  };
}

/**
 * Wilson's interval for as many trials as give this margin, which stays inside 0 to 1. A share of exactly 0 or 1 has
 * no margin to go by, and takes `trials`.
 */
export function shareInterval(share: number, halfWidth: number, trials: number): Interval {
  const spread = share * (1 - share);
  return wilson(share, spread > 1e-12 && halfWidth > 1e-12 ? spread * (Z / halfWidth) ** 2 : trials);
}
