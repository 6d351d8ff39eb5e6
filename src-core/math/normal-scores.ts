import { mean, midRanks } from './vectors';

/** Tukey's lambda approximation of the normal quantile (Joiner and Rosenblatt 1971): close enough for scores. */
function normalQuantile(p: number): number {
  return 4.91 * (p ** 0.14 - (1 - p) ** 0.14);
}

/** Centred values in the same order as x that look like a normal sample (Blom 1958). */
export function normalScores(x: Float64Array): Float64Array {
  const scores = midRanks(x).map((rank) => normalQuantile((rank - 0.375) / (x.length + 0.25)));
  const centre = mean(scores);
  return scores.map((score) => score - centre);
}
