import { z } from 'zod';
import { logit } from '../../math/logistic';
import { indices, mean } from '../../math/vectors';
import { FOLDS } from '../../work/constants';
import { applyCalibration, calibrationSchema, fitCalibration } from '../calibration';
import { standardise } from '../standardise';
import { assertIntact, float64s } from '../stored';
import { type Sample, sampleFolds, sampleRows, thinRows } from '../training-data';
import { solveDual } from './solver';

/** The score is offset + Σ weight · exp(−‖scales ∘ features − vector‖²). */
export const svmSchema = z.object({
  scales: float64s,
  /** The support vectors, one after another, already scaled. */
  vectors: float64s,
  weights: float64s,
  offset: z.number(),
  /** For probabilities: from the score to log odds. */
  calibration: calibrationSchema.optional(),
});
export type SvmModel = z.infer<typeof svmSchema>;

/** The kernel matrix grows with the square of the rows, so a longer table is thinned to this many. */
const MOST_ROWS = 2000;
const COST = 1;
/** Errors within this many standard deviations of a continuous outcome cost nothing. */
const EPSILON = 0.1;

/** Row after row. */
function scaledPoints(features: readonly Float64Array[], scales: Float64Array, rows: number): Float64Array {
  const points = new Float64Array(rows * scales.length);
  scales.forEach((scale, j) => {
    for (let i = 0; i < rows; i++) points[i * scales.length + j] = scale * features[j][i];
  });
  return points;
}

function similarity(a: Float64Array, i: number, b: Float64Array, j: number, size: number): number {
  let distance = 0;
  for (let k = 0; k < size; k++) {
    const difference = a[i * size + k] - b[j * size + k];
    distance += difference * difference;
  }
  return Math.exp(-distance);
}

function kernelMatrix(points: Float64Array, size: number): Float32Array {
  const n = points.length / size;
  const kernel = new Float32Array(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++)
      kernel[i * n + j] = kernel[j * n + i] = similarity(points, i, points, j, size);
  }
  return kernel;
}

function classify(sample: Sample, kernel: Float32Array, seed: number) {
  const { outcome } = sample;
  const target = outcome.map((y) => 2 * y - 1);
  const solve = (takesPart: (row: number) => boolean) =>
    solveDual({
      kernel,
      target,
      epsilon: 0,
      lower: outcome.map((y, row) => (takesPart(row) ? COST * (y - 1) : 0)),
      upper: outcome.map((y, row) => (takesPart(row) ? COST * y : 0)),
    });

  const folds = sampleFolds(sample, seed);
  const without = Array.from({ length: FOLDS }, (_, fold) => solve((row) => folds[row] !== fold).fitted);
  const heldOut = outcome.map((_, row) => without[folds[row]][row]);
  const { weights, offset } = solve(() => true);
  return { weights, offset, calibration: fitCalibration(heldOut, outcome) };
}

function regress({ outcome }: Sample, kernel: Float32Array) {
  const { values: target, centre, factor } = standardise(outcome);
  const [lower, upper] = [-COST, COST].map((bound) => target.map(() => bound));
  const { weights, offset } = solveDual({ kernel, target, epsilon: EPSILON, lower, upper });
  const spread = factor > 0 ? 1 / factor : 0;
  return { weights: weights.map((weight) => weight * spread), offset: centre + offset * spread };
}

/**
 * A support vector machine with a radial kernel on standardised features, at the defaults of R's e1071: cost 1,
 * γ = 1/features, ε = 0.1. For probabilities, five-fold cross-validation calibrates it.
 */
export function fitSvm(all: Sample, seed: number): SvmModel {
  const sample = sampleRows(all, thinRows(all, MOST_ROWS));
  const { features, outcome, family } = sample;
  const size = features.length;
  const scales = Float64Array.from(features, (x) => standardise(x).factor / Math.sqrt(size));
  const points = scaledPoints(features, scales, outcome.length);
  const kernel = kernelMatrix(points, size);
  const solution = family.probabilities ? classify(sample, kernel, seed) : regress(sample, kernel);

  const support = indices(outcome.length).filter((row) => solution.weights[row] !== 0);
  const vectors = new Float64Array(support.length * size);
  support.forEach((row, s) => vectors.set(points.subarray(row * size, (row + 1) * size), s * size));
  const model: SvmModel = {
    ...solution,
    scales,
    vectors,
    weights: solution.weights.filter((weight) => weight !== 0),
  };
  if (!model.calibration) return model;

  // Thinning favours the rarer class, which shifts the log odds by a known amount (Prentice and Pyke 1979).
  const shift = logit(mean(all.outcome)) - logit(mean(outcome));
  return { ...model, calibration: { ...model.calibration, intercept: model.calibration.intercept + shift } };
}

export function predictSvm(model: SvmModel, features: readonly Float64Array[], rows: number): Float64Array {
  const { scales, vectors, weights, offset, calibration } = model;
  const size = features.length;
  assertIntact(scales.length === size && vectors.length === weights.length * size);
  const points = scaledPoints(features, scales, rows);
  const scores = new Float64Array(rows).fill(offset);
  for (let i = 0; i < rows; i++) {
    for (let s = 0; s < weights.length; s++)
      scores[i] += weights[s] * similarity(points, i, vectors, s, size);
  }
  return calibration ? applyCalibration(calibration, scores) : scores;
}
