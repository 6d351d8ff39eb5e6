// DCOL, averaged over all orders of tied rows. Throughout, z is centred and has unit length.
import { groupMeans } from '../math/ordering';
import type { Predictor } from './predictor';

/** The share of z's variance that is attributed to the predictor. Its mean over all permutations of z is 0. */
export function explained({ order, bounds, unordered }: Predictor, z: Float64Array): number {
  const groups = bounds.length - 1;
  if (groups < 2) return 0;
  let within = 0;
  let across = 0;
  let previous = 0;
  for (let g = 0; g < groups; g++) {
    const size = bounds[g + 1] - bounds[g];
    let mean = z[order[bounds[g]]];
    if (size > 1) {
      for (let i = bounds[g] + 1; i < bounds[g + 1]; i++) mean += z[order[i]];
      mean /= size;
      let squares = 0;
      for (let i = bounds[g]; i < bounds[g + 1]; i++) squares += (z[order[i]] - mean) * (z[order[i]] - mean);
      within += squares;
      across += ((g === 0 || g === groups - 1 ? 1 : 2) * squares) / size;
    }
    if (g > 0) across += (mean - previous) * (mean - previous);
    previous = mean;
  }
  return unordered ? 1 - within - (groups - 1) / (z.length - 1) : 1 - within - across / 2;
}

/** The direction in which `explained` falls fastest: Lz, or z less its group means for categories. */
export function dcolGradient({ order, bounds, unordered }: Predictor, z: Float64Array): Float64Array {
  const means = groupMeans(order, bounds, z);
  const gradient = new Float64Array(z.length);
  for (let g = 0; g < means.length; g++) {
    const share = unordered ? 0 : 1 / (bounds[g + 1] - bounds[g]);
    for (let i = bounds[g]; i < bounds[g + 1]; i++) {
      const value = z[order[i]];
      const neighbours =
        (g > 0 ? value - means[g - 1] : 0) + (g + 1 < means.length ? value - means[g + 1] : 0);
      gradient[order[i]] = 2 * (value - means[g]) + neighbours * share;
    }
  }
  return gradient;
}
