import { effectiveRows } from '../math/clustering';
import { fitLogistic, logit } from '../math/logistic';
import { clamp, indices, mean, take, variance } from '../math/vectors';
import { wilson } from './intervals';
import type { Calibration, CalibrationBin } from './performance';

/** Below this SD of the log odds, predictions differ only because the folds' event rates do. */
const MIN_SPREAD = 0.1;

function slopeOf(outcome: Float64Array, predicted: Float64Array): number | undefined {
  const logOdds = predicted.map((p) => logit(clamp(p, 1e-6, 1 - 1e-6)));
  if (!(variance(logOdds) > MIN_SPREAD ** 2)) return undefined;
  const fit = fitLogistic([new Float64Array(outcome.length).fill(1), logOdds], outcome);
  return fit.converged && fit.deviance > 1e-3 ? fit.coefficients[1] : undefined;
}

/** Up to ten bins of about equal size and at least twenty rows; equal predictions share a bin. */
function binsOf(outcome: Float64Array, predicted: Float64Array, independentShare: number): CalibrationBin[] {
  const n = outcome.length;
  const varies = variance(predicted.map((p) => logit(clamp(p, 1e-6, 1 - 1e-6)))) > MIN_SPREAD ** 2;
  const count = varies ? clamp(Math.floor(n / 20), 2, 10) : 1;
  const order = indices(n).sort((a, b) => predicted[a] - predicted[b]);
  const bins: CalibrationBin[] = [];
  for (let bin = 1, start = 0; start < n; bin++) {
    let end = Math.round((bin * n) / count);
    if (end <= start) continue;
    while (end < n && predicted[order[end]] === predicted[order[end - 1]]) end++;
    const rows = order.subarray(start, end);
    const observed = mean(take(outcome, rows));
    const interval = wilson(observed, rows.length * independentShare);
    bins.push({ rows: rows.length, predicted: mean(take(predicted, rows)), observed, ...interval });
    start = end;
  }
  return bins;
}

/** The slope is the mean over the repeats; the bins are of each row's mean prediction. */
export function calibrate(
  outcome: Float64Array,
  repeats: readonly Float64Array[],
  groups: Int32Array | undefined,
): Calibration {
  const slopes = repeats
    .map((predicted) => slopeOf(outcome, predicted))
    .filter((slope) => slope !== undefined);
  const predicted = outcome.map((_, row) => mean(repeats.map((repeat) => repeat[row])));
  return {
    ...(slopes.length === repeats.length && { slope: mean(slopes) }),
    meanPredicted: mean(predicted),
    meanObserved: mean(outcome),
    bins: binsOf(outcome, predicted, effectiveRows(outcome, groups) / outcome.length),
  };
}
