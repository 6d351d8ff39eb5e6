import { mean, shift } from '../math/vectors';
import { transientOrder } from './sort';

/** Ranks from 1; tied values share the mean of theirs. */
export function midRanks(x: Float64Array): Float64Array {
  const order = transientOrder(x);
  const ranks = new Float64Array(x.length);
  for (let start = 0, end = 1; start < x.length; start = end++) {
    while (end < x.length && x[order[end]] === x[order[start]]) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = (start + end + 1) / 2;
  }
  return ranks;
}

/** Tukey's lambda approximation of the normal quantile (Joiner and Rosenblatt 1971): close enough for scores. */
function normalQuantile(p: number): number {
  return 4.91 * (p ** 0.14 - (1 - p) ** 0.14);
}

/** Centred values in the same order as x that look like a normal sample (Blom 1958). */
export function normalScores(x: Float64Array): Float64Array {
  const scores = midRanks(x);
  for (let i = 0; i < x.length; i++) scores[i] = normalQuantile((scores[i] - 0.375) / (x.length + 0.25));
  return shift(scores, -mean(scores));
}
