// The allowance for selection: a z that was seen only because it passed a threshold (Zhong and Prentice 2008).
import { logNormalTail } from '../../math/special';
import { Z } from '../../validation/intervals';

const tail = (z: number) => Math.exp(logNormalTail(z));
const density = (z: number) => Math.exp(-(z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Where an increasing function crosses 0. */
function root(increasing: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (increasing(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** The |z| that a two-sided test at this level needs. */
export function criticalZ(level: number): number {
  return root((z) => Math.log(level / 2) - logNormalTail(z), 0, 40);
}

/**
 * For the mean of a normal z, given that |z| exceeded `threshold`: its estimate by conditional likelihood and a 95%
 * interval. The end towards zero is the conditional one. The far end stays the usual one, since the conditional end
 * collapses just past a threshold that is known only roughly.
 */
export function allowForSelection(
  z: number,
  threshold: number,
): { value: number; low: number; high: number } {
  if (z < 0) {
    const { value, low, high } = allowForSelection(-z, threshold);
    return { value: -value, low: -high, high: -low };
  }
  const c = Math.min(threshold, z);
  const passing = (mean: number) => tail(c - mean) + tail(c + mean);
  const expected = (mean: number) => mean + (density(c - mean) - density(c + mean)) / passing(mean);
  return {
    value: root((mean) => expected(mean) - z, 0, z),
    low: Math.min(
      root((mean) => tail(z - mean) / passing(mean) - 0.025, -Z - 1, z),
      z - Z,
    ),
    high: z + Z,
  };
}
