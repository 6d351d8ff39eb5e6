import { interceptSlopes, type Likelihood, times } from './likelihood';
import { clamp, mean } from './vectors';

export function logistic(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

export function logit(probability: number): number {
  return Math.log(probability / (1 - probability));
}

/** −2 times the log likelihood of 0/1 outcomes, each counted `counts` times if that is given. */
export function binomialDeviance(
  outcome: Float64Array,
  logOdds: Float64Array,
  counts?: Float64Array,
): number {
  let total = 0;
  for (let i = 0; i < outcome.length; i++) {
    const against = outcome[i] === 1 ? -logOdds[i] : logOdds[i];
    total += (counts ? counts[i] : 1) * (Math.max(against, 0) + Math.log1p(Math.exp(-Math.abs(against))));
  }
  return 2 * total;
}

/** The score is the log odds, less an intercept. */
export function binomialLikelihood(outcome: Float64Array, counts?: Float64Array): Likelihood {
  const counted = (values: Float64Array) => (counts ? times(values, counts) : values);
  return {
    rows: outcome.length,
    scores: 1,
    start: Float64Array.of(logit(clamp(mean(outcome), 1e-6, 1 - 1e-6))),
    deviance: ([score], [intercept]) =>
      binomialDeviance(
        outcome,
        score.map((value) => intercept + value),
        counts,
      ),
    slopes([score], [intercept]) {
      const residuals = new Float64Array(outcome.length);
      const weights = new Float64Array(outcome.length);
      for (let i = 0; i < outcome.length; i++) {
        const probability = logistic(intercept + score[i]);
        residuals[i] = outcome[i] - probability;
        weights[i] = probability * (1 - probability);
      }
      return interceptSlopes(counted(residuals), counted(weights));
    },
  };
}
