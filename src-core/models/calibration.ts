import { z } from 'zod';
import { fitLogistic } from '../fitting/newton';
import { logistic, logit } from '../math/logistic';
import { mean } from '../math/vectors';
import { standardise } from './standardise';

export const calibrationSchema = z.object({ intercept: z.number(), slope: z.number() });
export type Calibration = z.infer<typeof calibrationSchema>;

/** On log odds per standard deviation of the score: without it, scores that separate the classes give certainty. */
const RIDGE = 0.25;

/**
 * Platt's scaling: a logistic regression of the outcome on scores from models that had not seen the row. Scores that
 * point the wrong way are chance, and give the share of events.
 */
export function fitCalibration(scores: Float64Array, outcome: Float64Array): Calibration {
  const { values, centre, factor } = standardise(scores);
  const [intercept, slope] = fitLogistic([values], outcome, {
    ridge: Float64Array.of(0, RIDGE),
  }).coefficients;
  return slope > 0
    ? { intercept: intercept - slope * factor * centre, slope: slope * factor }
    : { intercept: logit(mean(outcome)), slope: 0 };
}

export function applyCalibration({ intercept, slope }: Calibration, scores: Float64Array): Float64Array {
  return scores.map((score) => logistic(intercept + slope * score));
}
