import { binomialDeviance, logistic, logit } from './logistic';
import { clamp, sum } from './vectors';

/** How a learner that predicts one number per row, such as a forest or the lasso, reads that number. */
export interface Family {
  /** The outcome is 0 or 1, and a prediction is a probability. */
  readonly probabilities: boolean;
  /** The expected outcome at a score. */
  expected(score: number): number;
  /** The score that fits every row best. */
  start(outcome: Float64Array): number;
  /** The slope of `expected`. */
  weight(score: number): number;
  deviance(outcome: Float64Array, scores: Float64Array): number;
}

export function squaredError(outcome: Float64Array, predicted: Float64Array): number {
  let total = 0;
  for (let i = 0; i < outcome.length; i++) total += (outcome[i] - predicted[i]) ** 2;
  return total;
}

export const GAUSSIAN: Family = {
  probabilities: false,
  expected: (score) => score,
  start: (outcome) => sum(outcome) / outcome.length,
  weight: () => 1,
  deviance: squaredError,
};

export const BINOMIAL: Family = {
  probabilities: true,
  expected: logistic,
  start: (outcome) => logit(clamp(sum(outcome), 0.5, outcome.length - 0.5) / outcome.length),
  weight: (score) => logistic(score) * logistic(-score),
  deviance: binomialDeviance,
};
