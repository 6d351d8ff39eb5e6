import { calibrate } from '../../validation/calibration';
import { discriminate } from '../../validation/discrimination';
import { errorRate, lossInterval, meanLoss, squaredErrors } from '../../validation/losses';
import type { Performance } from '../../validation/performance';
import type { Observed } from '../kind';
import type { HeldOutPredictions } from '../outcome';

export function scoreProbabilities(
  { outcome: { values: events }, groups }: Observed<'binary'>,
  repeats: readonly HeldOutPredictions[],
): Performance {
  const predictions = repeats.map(({ values }) => values);
  const brier = meanLoss(
    predictions.map((predicted) => squaredErrors(events, predicted)),
    groups,
  );
  const errors = errorRate(
    predictions.map((predicted) => predicted.map((p, row) => Number(p > 0.5 !== (events[row] === 1)))),
    groups,
  );
  const discrimination = discriminate({ events, groups }, repeats);
  return {
    rows: events.length,
    ...(discrimination && { auc: discrimination.estimate }),
    brier: brier.estimate,
    errorRate: errors.estimate,
    intervals: {
      ...(discrimination && { auc: discrimination.interval }),
      brier: lossInterval(brier, 1),
      errorRate: errors.interval,
    },
    ...(discrimination && { roc: discrimination.roc }),
    calibration: calibrate({ events, groups }, predictions),
  };
}
