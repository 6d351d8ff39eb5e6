import { extent, mean } from '../../math/vectors';
import { lossInterval, meanLoss, shareExplained, squaredErrors } from '../../validation/losses';
import type { Performance } from '../../validation/performance';
import type { Observed } from '../kind';
import type { HeldOutPredictions } from '../outcome';

export function scoreAmounts(
  { outcome: { values: observed }, groups }: Observed<'continuous'>,
  repeats: readonly HeldOutPredictions[],
): Performance {
  const rows = observed.length;
  const error = meanLoss(
    repeats.map(({ values }) => squaredErrors(observed, values)),
    groups,
  );
  const { low, high } = lossInterval(error);
  const rmse = Math.sqrt(error.estimate);
  const rmseInterval = { low: Math.sqrt(low), high: Math.sqrt(high) };
  const [min, max] = extent(observed);
  if (min === max) return { rows, rmse, intervals: { rmse: rmseInterval } };

  const centre = mean(observed);
  const r2 = shareExplained(
    error,
    observed.map((y) => (y - centre) ** 2),
    groups,
  );
  return {
    rows,
    r2: r2.estimate,
    rmse,
    nrmse: rmse / (max - min),
    meanError: mean(repeats.map(({ values }) => mean(values))) - centre,
    intervals: {
      r2: r2.interval,
      rmse: rmseInterval,
      nrmse: { low: rmseInterval.low / (max - min), high: rmseInterval.high / (max - min) },
    },
  };
}
