import { interceptSlopes, type Likelihood } from '../../math/likelihood';
import { mean, variance } from '../../math/vectors';

/** A fit that leaves this share of the variance is exact: what is left is no evidence for anything. */
const EXACT = 1e-6;

/** Normal errors, with their variance at its best value for each fit: the deviance is rows · ln RSS. */
export function normalLikelihood(outcome: Float64Array): Likelihood {
  const rows = outcome.length;
  const least = EXACT * variance(outcome) || 1;
  function meanSquare(score: Float64Array, intercept: number): number {
    let squares = 0;
    for (let i = 0; i < rows; i++) squares += (outcome[i] - intercept - score[i]) ** 2;
    return Math.max(squares / rows, least);
  }
  return {
    rows,
    scores: 1,
    start: Float64Array.of(mean(outcome)),
    deviance: ([score], [intercept]) => rows * Math.log(meanSquare(score, intercept) / least),
    slopes([score], [intercept]) {
      const precision = 1 / meanSquare(score, intercept);
      const residuals = new Float64Array(rows);
      for (let i = 0; i < rows; i++) residuals[i] = (outcome[i] - intercept - score[i]) * precision;
      return interceptSlopes(residuals, new Float64Array(rows).fill(precision));
    },
  };
}
