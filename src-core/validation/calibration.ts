import { effectiveRows } from '../math/clustering';
import { fitLikelihood, inEveryScore } from '../math/likelihood';
import { binomialLikelihood, logit } from '../math/logistic';
import { clamp, indices, mean, take, variance } from '../math/vectors';
import type { Events } from './discrimination';
import { wilson } from './intervals';
import { rowMeans } from './losses';
import type { Calibration, CalibrationBin } from './performance';

/** Below this SD of the log odds, predictions differ only because the folds' event rates do. */
export const MIN_SPREAD = 0.1;

/** What was observed in some rows, with a 95% interval. */
export type Observe = (rows: Int32Array) => Pick<CalibrationBin, 'observed' | 'low' | 'high'>;

const logOddsOf = (predicted: Float64Array) => predicted.map((p) => logit(clamp(p, 1e-6, 1 - 1e-6)));

function slopeOf({ events, weights }: Events, predicted: Float64Array): number | undefined {
  const logOdds = logOddsOf(predicted);
  if (!(variance(logOdds) > MIN_SPREAD ** 2)) return undefined;
  const fit = fitLikelihood(binomialLikelihood(events, weights), inEveryScore([logOdds], 1), {
    start: Float64Array.of(0),
  });
  return fit.converged && fit.deviance > 1e-3 ? fit.coefficients[1] : undefined;
}

/** Up to ten bins of about equal size and at least twenty rows, or one unless `varies`. Equal predictions share a bin. */
export function binsOf(predicted: Float64Array, varies: boolean, observe: Observe): CalibrationBin[] {
  const n = predicted.length;
  const count = varies ? clamp(Math.floor(n / 20), 2, 10) : 1;
  const order = indices(n).sort((a, b) => predicted[a] - predicted[b]);
  const bins: CalibrationBin[] = [];
  for (let bin = 1, start = 0; start < n; bin++) {
    let end = Math.round((bin * n) / count);
    if (end <= start) continue;
    while (end < n && predicted[order[end]] === predicted[order[end - 1]]) end++;
    const rows = order.subarray(start, end);
    bins.push({ rows: rows.length, predicted: mean(take(predicted, rows)), ...observe(rows) });
    start = end;
  }
  return bins;
}

function shareOfEvents({ events, groups }: Events): Observe {
  const independentShare = effectiveRows(events, groups) / events.length;
  return (rows) => {
    const observed = mean(take(events, rows));
    return { observed, ...wilson(observed, rows.length * independentShare) };
  };
}

/** The slope is the mean over the repeats; the bins are of each row's mean prediction. */
export function calibrate(
  observed: Events,
  repeats: readonly Float64Array[],
  observe = shareOfEvents(observed),
): Calibration {
  const slopes = repeats
    .map((predicted) => slopeOf(observed, predicted))
    .filter((slope) => slope !== undefined);
  const predicted = rowMeans(repeats);
  return {
    ...(slopes.length === repeats.length && { slope: mean(slopes) }),
    meanPredicted: mean(predicted),
    meanObserved: observe(indices(predicted.length)).observed,
    bins: binsOf(predicted, variance(logOddsOf(predicted)) > MIN_SPREAD ** 2, observe),
  };
}
