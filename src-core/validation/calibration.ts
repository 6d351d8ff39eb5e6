import { fitLikelihood } from '../fitting/newton';
import { effectiveRows } from '../math/clustering';
import { inEveryScore, times } from '../math/likelihood';
import { binomialLikelihood, logit } from '../math/logistic';
import { clamp, dot, indices, mean, sum, take, variance } from '../math/vectors';
import type { Events } from './discrimination';
import { margin, wilson } from './intervals';
import { rowMeans } from './losses';
import type { Calibration, CalibrationBin } from './performance';

/** Below this SD of the log odds, predictions differ only because the folds' event rates do. */
export const MIN_SPREAD = 0.1;

/** What was observed in some rows, with a 95% interval. */
export type Observe = (rows: Int32Array) => Pick<CalibrationBin, 'observed' | 'low' | 'high'>;

const logOddsOf = (predicted: Float64Array) => predicted.map((p) => logit(clamp(p, 1e-6, 1 - 1e-6)));

/** A coefficient of a logistic regression on the predictions, and each row's part in its error. */
interface Coefficient {
  readonly value: number;
  readonly influence: Float64Array;
}

/** The slope of the log odds; or, with `slope` false, the intercept when they are taken as they are. */
function recalibrate(
  { events, weights }: Events,
  predicted: Float64Array,
  slope: boolean,
): Coefficient | undefined {
  const logOdds = logOddsOf(predicted);
  if (slope && !(variance(logOdds) > MIN_SPREAD ** 2)) return undefined;
  const likelihood = binomialLikelihood(events, weights);
  const fit = fitLikelihood(likelihood, inEveryScore(slope ? [logOdds] : [], 1), {
    start: Float64Array.of(0),
    offset: slope ? undefined : [logOdds],
  });
  if (!fit.converged || fit.deviance <= 1e-3) return undefined;

  const {
    residuals: [residuals],
    weights: [information],
  } = likelihood.slopes(fit.scores, fit.own);
  const centre = dot(information, logOdds) / sum(information);
  const column = logOdds.map((value) => (slope ? value - centre : 1));
  const total = dot(information, times(column, column));
  return {
    value: fit.coefficients[Number(slope)],
    influence: column.map((x, row) => (x * residuals[row]) / total),
  };
}

/** The mean over the repeats, with a sandwich interval. Absent unless every repeat has a value. */
function meanCoefficient(observed: Events, repeats: readonly Float64Array[], slope: boolean) {
  const found = repeats.flatMap((predicted) => recalibrate(observed, predicted, slope) ?? []);
  if (found.length < repeats.length) return undefined;
  const values = found.map(({ value }) => value);
  const halfWidth = margin(rowMeans(found.map(({ influence }) => influence)), observed.groups, values);
  const value = mean(values);
  return { value, interval: { low: value - halfWidth, high: value + halfWidth } };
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

/** Slope and intercept are means over the repeats; the bins are of each row's mean prediction. */
export function calibrate(
  observed: Events,
  repeats: readonly Float64Array[],
  observe = shareOfEvents(observed),
): Calibration {
  const [slope, intercept] = [true, false].map((which) => meanCoefficient(observed, repeats, which));
  const predicted = rowMeans(repeats);
  return {
    ...(slope && { slope: slope.value, slopeInterval: slope.interval }),
    ...(intercept && { intercept: intercept.value, interceptInterval: intercept.interval }),
    meanPredicted: mean(predicted),
    meanObserved: observe(indices(predicted.length)).observed,
    bins: binsOf(predicted, variance(logOddsOf(predicted)) > MIN_SPREAD ** 2, observe),
  };
}
