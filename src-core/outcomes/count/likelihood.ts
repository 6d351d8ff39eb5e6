import { interceptSlopes, type Likelihood } from '../../math/likelihood';
import { digamma, logGamma, trigamma } from '../../math/special';
import { clamp, sum } from '../../math/vectors';
import type { CountOutcome } from './types';

/** At this θ the counts are Poisson for all purposes, and the search for it ends. */
const MOST_LOG_THETA = Math.log(1e6);

export function overallRate({ values, exposure }: CountOutcome): number {
  return sum(values) / (exposure ? sum(exposure) : values.length);
}

/** How often each count occurs. */
function tally(values: Float64Array): [count: number, rows: number][] {
  const rows = new Map<number, number>();
  for (const count of values) rows.set(count, (rows.get(count) ?? 0) + 1);
  return [...rows];
}

/**
 * The negative binomial, with variance μ + μ²/θ. The own parameters are the intercept and ln θ. As in R's glm.nb, the
 * information is the expected one, in which θ is independent of the rest.
 */
export function negativeBinomial(outcome: CountOutcome): Likelihood {
  const { values, exposure } = outcome;
  const counts = tally(values);
  const overCounts = (term: (count: number) => number) =>
    sum(counts.map(([count, rows]) => rows * term(count)));
  const meansAt = (score: Float64Array, intercept: number) =>
    score.map((value, row) => Math.exp(clamp(intercept + value, -300, 300)) * (exposure ? exposure[row] : 1));
  const intercept = Math.log(overallRate(outcome) || 1e-9);
  const means = meansAt(new Float64Array(values.length), intercept);
  const excess =
    sum(means.map((mean, row) => (values[row] - mean) ** 2 - mean)) / sum(means.map((mean) => mean * mean));
  return {
    rows: values.length,
    scores: 1,
    start: Float64Array.of(intercept, -Math.log(clamp(excess, 0.01, 20))),
    deviance([score], own) {
      const theta = Math.exp(Math.min(own[1], MOST_LOG_THETA));
      const byRow = meansAt(score, own[0]).map(
        (mean, row) =>
          -theta * Math.log1p(mean / theta) - (values[row] && values[row] * Math.log1p(theta / mean)),
      );
      return -2 * (sum(byRow) + overCounts((y) => logGamma(y + theta) - logGamma(theta) - logGamma(y + 1)));
    },
    slopes([score], own) {
      const theta = Math.exp(Math.min(own[1], MOST_LOG_THETA));
      const fitted = meansAt(score, own[0]);
      const slopes = interceptSlopes(
        fitted.map((mean, row) => (values[row] - mean) / (1 + mean / theta)),
        fitted.map((mean) => mean / (1 + mean / theta)),
      );
      let first = overCounts((y) => digamma(y + theta) - digamma(theta));
      let second = overCounts((y) => trigamma(y + theta) - trigamma(theta));
      fitted.forEach((mean, row) => {
        first += (mean - values[row]) / (theta + mean) - Math.log1p(mean / theta);
        second += mean / (theta * (theta + mean)) - (mean - values[row]) / (theta + mean) ** 2;
      });
      const gradient = own[1] >= MOST_LOG_THETA && first > 0 ? 0 : theta * first;
      // Far from its best value the likelihood is not concave in ln θ, so no step in it is longer than 2.
      const information = Math.max(-theta * (first + theta * second), Math.abs(gradient) / 2, 1e-6);
      return {
        ...slopes,
        ownGradient: Float64Array.of(slopes.ownGradient[0], gradient),
        ownInformation: Float64Array.of(slopes.ownInformation[0], 0, 0, information),
        curvature(move) {
          const curved = slopes.curvature(move);
          return { rows: curved.rows, own: Float64Array.of(curved.own[0], 0) };
        },
      };
    },
  };
}
