import { mean, take, variance } from '../../math/vectors';
import { binsOf, MIN_SPREAD } from '../../validation/calibration';
import { logInterval, margin } from '../../validation/intervals';
import { lossInterval, meanLoss, rowMeans, shareExplained } from '../../validation/losses';
import type { Calibration, Performance } from '../../validation/performance';
import type { Observed } from '../kind';
import { type HeldOutPredictions, type Predicted, withExposure } from '../outcome';
import { overallRate } from './likelihood';
import type { CountOutcome } from './types';

/** The Poisson deviance is least at the true mean, however widely the counts scatter. */
export function poissonDeviances({ values }: CountOutcome, predicted: Predicted): Float64Array {
  return values.map((y, row) => {
    const expected = Math.max(predicted.values[row], 1e-12);
    return 2 * ((y && y * Math.log(y / expected)) - (y - expected));
  });
}

function calibrateCounts(
  { outcome: { values }, groups }: Observed<'count'>,
  predicted: Float64Array,
): Calibration {
  function observe(rows: Int32Array) {
    const counts = take(values, rows);
    const observed = mean(counts);
    // With no count at all, the exact Poisson limit.
    if (observed === 0) return { observed, low: 0, high: -Math.log(0.025) / rows.length };
    const influence = counts.map((count) => (count - observed) / rows.length);
    return {
      observed,
      ...logInterval(observed, margin(influence, groups && rows.map((row) => groups[row]), [])),
    };
  }
  const varies = variance(predicted.map((value) => Math.log(value + 1e-12))) > MIN_SPREAD ** 2;
  return {
    meanPredicted: mean(predicted),
    meanObserved: mean(values),
    bins: binsOf(predicted, varies, observe),
  };
}

export function scoreCounts(
  observed: Observed<'count'>,
  repeats: readonly HeldOutPredictions[],
): Performance {
  const { outcome, groups } = observed;
  const deviance = meanLoss(
    repeats.map((predicted) => poissonDeviances(outcome, predicted)),
    groups,
  );
  const rate = overallRate(outcome);
  const withoutModel = poissonDeviances(
    outcome,
    withExposure({ values: outcome.values.map(() => rate) }, outcome),
  );
  const explained = mean(withoutModel) > 1e-9 ? shareExplained(deviance, withoutModel, groups) : undefined;
  const calibration = calibrateCounts(observed, rowMeans(repeats.map(({ values }) => values)));
  return {
    rows: outcome.values.length,
    ...(explained && { devianceExplained: explained.estimate }),
    deviance: deviance.estimate,
    meanError: calibration.meanPredicted - calibration.meanObserved,
    intervals: {
      ...(explained && { devianceExplained: explained.interval }),
      deviance: lossInterval(deviance),
    },
    calibration,
  };
}
