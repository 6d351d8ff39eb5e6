// DCOL, averaged over all orders of tied rows. Throughout, z is centred and has unit length.
import { groupMeans } from '../math/ordering';
import { borrowZeros } from '../math/borrowed';
import type { Predictor } from './predictor';

let room = new Float64Array(0);

/** The mean of z in each group, in an array that the next call overwrites: a path asks twice at every step. */
function meansOf({ order, bounds }: Predictor, z: Float64Array): Float64Array {
  if (room.length < bounds.length) room = new Float64Array(bounds.length);
  return groupMeans(order, bounds, z, room);
}

/** The share of z's variance that is attributed to the predictor. Its mean over all permutations of z is 0. */
export function explained(predictor: Predictor, z: Float64Array): number {
  const { order, bounds, unordered } = predictor;
  const groups = bounds.length - 1;
  if (groups < 2) return 0;
  const means = meansOf(predictor, z);
  let within = 0;
  let across = 0;
  let previous = 0;
  for (let g = 0; g < groups; g++) {
    const size = bounds[g + 1] - bounds[g];
    const mean = means[g];
    if (size > 1) {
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
export function dcolGradient(predictor: Predictor, z: Float64Array): Float64Array {
  const { order, bounds, unordered } = predictor;
  const last = bounds.length - 2;
  const gradient = borrowZeros(z.length);
  const means = meansOf(predictor, z);
  let before = 0;
  let mean = means[0];
  for (let g = 0; g <= last; g++) {
    const after = g < last ? means[g + 1] : 0;
    const neighbours = (g > 0 ? 1 : 0) + (g < last ? 1 : 0);
    const start = bounds[g];
    const end = bounds[g + 1];
    const share = unordered ? 0 : 1 / (end - start);
    for (let i = start; i < end; i++) {
      const value = z[order[i]];
      gradient[order[i]] = 2 * (value - mean) + (neighbours * value - before - after) * share;
    }
    before = mean;
    mean = after;
  }
  return gradient;
}
