import { extent, indices, mean, sum } from '../math/vectors';
import type { Dataset } from '../prepare/dataset';
import { calibrate } from './calibration';
import { averageRoc, rank } from './discrimination';
import { logInterval, margin, shareInterval } from './intervals';
import type { Interval, Performance } from './performance';

/** A prediction for every row, each by a model that had not seen the row. */
export interface HeldOutPredictions {
  readonly predicted: Float64Array;
  /** Which model predicted each row. Absent if one model predicted all. */
  readonly folds?: Int32Array;
}

export type Observed = Pick<Dataset, 'outcome' | 'binary' | 'groups'>;

function meanLoss(
  { outcome, groups }: Observed,
  repeats: readonly HeldOutPredictions[],
  loss: (observed: number, predicted: number) => number,
) {
  const losses = repeats.map(({ predicted }) => outcome.map((y, row) => loss(y, predicted[row])));
  const byRepeat = losses.map(mean);
  const estimate = mean(byRepeat);
  const influence = outcome.map((_, row) => (mean(losses.map((l) => l[row])) - estimate) / outcome.length);
  return { estimate, byRepeat, influence, halfWidth: margin(influence, groups, byRepeat) };
}

const squaredError = (observed: number, predicted: number) => (observed - predicted) ** 2;

function scoreContinuous(observed: Observed, repeats: readonly HeldOutPredictions[]): Performance {
  const { outcome, groups } = observed;
  const rows = outcome.length;
  const error = meanLoss(observed, repeats, squaredError);
  const { low, high } = logInterval(error.estimate, error.halfWidth);
  const rmse = Math.sqrt(error.estimate);
  const rmseInterval = { low: Math.sqrt(low), high: Math.sqrt(high) };
  const [min, max] = extent(outcome);
  if (min === max) return { rows, rmse, intervals: { rmse: rmseInterval } };

  // 1 − R² is a ratio of two means over the same rows: the delta method keeps what they share out of its interval.
  const spread = meanLoss(
    observed,
    [{ predicted: new Float64Array(rows).fill(mean(outcome)) }],
    squaredError,
  );
  const ratio = error.estimate / spread.estimate;
  const influence = error.influence.map(
    (part, row) => (part - ratio * spread.influence[row]) / spread.estimate,
  );
  const byRepeat = error.byRepeat.map((mse) => mse / spread.estimate);
  const unexplained = logInterval(ratio, margin(influence, groups, byRepeat));
  return {
    rows,
    r2: 1 - ratio,
    rmse,
    nrmse: rmse / (max - min),
    meanError: mean(repeats.map(({ predicted }) => mean(predicted))) - mean(outcome),
    intervals: {
      r2: { low: 1 - unexplained.high, high: 1 - unexplained.low },
      rmse: rmseInterval,
      nrmse: { low: rmseInterval.low / (max - min), high: rmseInterval.high / (max - min) },
    },
  };
}

/** Only rows that the same model predicted are compared: pooling folds would bias the AUC downwards. */
function discriminate({ outcome, groups }: Observed, repeats: readonly HeldOutPredictions[]) {
  const all = indices(outcome.length);
  const influence = new Float64Array(outcome.length);
  const byRepeat = repeats
    .map(({ predicted, folds }) => {
      const parts = folds
        ? [...new Set(folds)].map((fold) => all.filter((row) => folds[row] === fold))
        : [all];
      return parts.flatMap((rows) => rank(rows, { outcome, predicted }, influence) ?? []);
    })
    .filter((rankings) => rankings.length > 0);
  const rankings = byRepeat.flat();
  if (rankings.length === 0) return undefined;

  const pairsIn = (some: typeof rankings) => sum(some.map(({ pairs }) => pairs));
  const aucOf = (some: typeof rankings) => sum(some.map(({ auc, pairs }) => auc * pairs)) / pairsIn(some);
  const auc = aucOf(rankings);
  const pairs = pairsIn(rankings);
  const halfWidth = margin(
    influence.map((part) => part / pairs),
    groups,
    byRepeat.map(aucOf),
  );
  const rarer = Math.min(sum(outcome), outcome.length - sum(outcome));
  const constant = rankings.every(({ roc }) => roc.length === 2);
  const interval: Interval = constant ? { low: auc, high: auc } : shareInterval(auc, halfWidth, rarer);
  return { auc, interval, roc: averageRoc(rankings) };
}

function scoreBinary(observed: Observed, repeats: readonly HeldOutPredictions[]): Performance {
  const { outcome, groups } = observed;
  const rows = outcome.length;
  const brier = meanLoss(observed, repeats, squaredError);
  const brierInterval = logInterval(brier.estimate, brier.halfWidth);
  const errors = meanLoss(observed, repeats, (y, p) => Number(p > 0.5 !== (y === 1)));
  const discrimination = discriminate(observed, repeats);
  return {
    rows,
    ...(discrimination && { auc: discrimination.auc }),
    brier: brier.estimate,
    errorRate: errors.estimate,
    intervals: {
      ...(discrimination && { auc: discrimination.interval }),
      brier: { low: brierInterval.low, high: Math.min(brierInterval.high, 1) },
      errorRate: shareInterval(errors.estimate, errors.halfWidth, groups ? new Set(groups).size : rows),
    },
    ...(discrimination && { roc: discrimination.roc }),
    calibration: calibrate(
      outcome,
      repeats.map(({ predicted }) => predicted),
      groups,
    ),
  };
}

/** Performance with 95% intervals, over one set of predictions or the repeats of a cross-validation. */
export function scorePredictions(observed: Observed, repeats: readonly HeldOutPredictions[]): Performance {
  return observed.binary ? scoreBinary(observed, repeats) : scoreContinuous(observed, repeats);
}
