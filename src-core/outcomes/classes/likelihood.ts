// Multinomial logistic regression. The scores are orthonormal contrasts of the classes' log probabilities, so that no
// class is special to a penalty, and the choice of the reference changes no prediction.
import { type Likelihood, type Move, times } from '../../math/likelihood';
import { addScaled, dot, sum } from '../../math/vectors';
import { countCategories } from '../categories';
import type { Baseline } from '../kind';
import type { Predicted } from '../outcome';
import type { ClassesOutcome } from './types';

/** Helmert's: for each score, how far it moves the log probability of each class. */
export function contrastsOf(classes: number): Float64Array[] {
  return Array.from({ length: classes - 1 }, (_, score) => {
    const unit = 1 / Math.sqrt((score + 1) * (score + 2));
    return new Float64Array(classes).fill(-unit, 0, score + 1).fill((score + 1) * unit, score + 1, score + 2);
  });
}

function mix(columns: readonly Float64Array[], factor: (index: number) => number): Float64Array {
  const total = new Float64Array(columns[0].length);
  columns.forEach((column, index) => addScaled(total, factor(index), column));
  return total;
}

/** From one vector per score to one per class. */
export function perClass(scores: readonly Float64Array[]): Float64Array[] {
  const contrasts = contrastsOf(scores.length + 1);
  return Array.from(contrasts[0], (_, k) => mix(scores, (score) => contrasts[score][k]));
}

/** From one vector per class to one per score. */
export function perScore(classes: readonly Float64Array[]): Float64Array[] {
  return contrastsOf(classes.length).map((contrast) => mix(classes, (k) => contrast[k]));
}

function probabilitiesAt(scores: readonly Float64Array[], intercepts: Float64Array): Float64Array[] {
  const logs = perClass(scores.map((score, k) => score.map((value) => value + intercepts[k])));
  for (let row = 0; row < logs[0].length; row++) {
    let [highest, total] = [-Infinity, 0];
    for (const log of logs) highest = Math.max(highest, log[row]);
    for (const log of logs) total += log[row] = Math.exp(log[row] - highest);
    for (const log of logs) log[row] /= total;
  }
  return logs;
}

/** What a class without a row in this fold starts from. */
const NO_ROWS = 0.01;

export function multinomial({ values, classes }: ClassesOutcome): Likelihood {
  const contrasts = contrastsOf(classes);
  const logCounts = Float64Array.from(countCategories(values, classes), (count) =>
    Math.log(count || NO_ROWS),
  );
  return {
    rows: values.length,
    scores: classes - 1,
    start: Float64Array.from(contrasts, (contrast) => dot(contrast, logCounts)),
    deviance(scores, intercepts) {
      const probabilities = probabilitiesAt(scores, intercepts);
      return -2 * sum(values.map((k, row) => Math.log(probabilities[k][row])));
    },
    slopes(scores, intercepts) {
      const probabilities = probabilitiesAt(scores, intercepts);
      const means = perScore(probabilities);
      const residuals = means.map((mean, s) => mean.map((value, row) => contrasts[s][values[row]] - value));
      const covariances = contrasts.map((a, s) =>
        contrasts.map((b, t) =>
          mix(probabilities, (k) => a[k] * b[k]).map((value, row) => value - means[s][row] * means[t][row]),
        ),
      );
      return {
        residuals,
        weights: covariances.map((row, s) => row[s].map((variance) => Math.max(variance, 0))),
        ownGradient: Float64Array.from(residuals, sum),
        ownInformation: Float64Array.from(covariances.flat(), sum),
        curvature({ score, column }) {
          const rows = covariances[score].map((covariance, other): Move => ({
            score: other,
            column: times(covariance, column),
          }));
          return { rows, own: Float64Array.from(rows, (move) => sum(move.column)) };
        },
      };
    },
  };
}

/** The probability of the likeliest class, and that of each. */
export function predictClasses({ parameters }: Baseline, scores: readonly Float64Array[]): Predicted {
  const probabilities = probabilitiesAt(scores, parameters);
  return {
    values: scores[0].map((_, row) =>
      probabilities.reduce((most, chances) => Math.max(most, chances[row]), 0),
    ),
    probabilities,
  };
}
