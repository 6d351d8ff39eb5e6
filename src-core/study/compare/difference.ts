import { mean } from '../../math/vectors';
import { margin } from '../../validation/intervals';
import type { HeldOutPredictions, Observed } from '../../validation/metrics';
import type { Difference } from './comparison';

function errorOf({ outcome, binary }: Observed, repeats: readonly HeldOutPredictions[]) {
  const losses = repeats.map(({ predicted }) => outcome.map((y, row) => (y - predicted[row]) ** 2));
  const meanSquare = mean(losses.map(mean));
  const onScale = binary ? (square: number) => square : Math.sqrt;
  const slope = binary ? 1 : meanSquare > 0 ? 0.5 / Math.sqrt(meanSquare) : 0;
  return {
    estimate: onScale(meanSquare),
    byRepeat: losses.map((loss) => onScale(mean(loss))),
    influence: outcome.map(
      (_, row) => (slope * (mean(losses.map((loss) => loss[row])) - meanSquare)) / outcome.length,
    ),
  };
}

/**
 * One method's error less another's, row by row. A row that is hard for one is hard for the other, so this interval
 * is far narrower than either method's own.
 */
export function pairedDifference(
  observed: Observed,
  method: readonly HeldOutPredictions[],
  reference: readonly HeldOutPredictions[],
): Difference {
  const [own, other] = [errorOf(observed, method), errorOf(observed, reference)];
  const estimate = own.estimate - other.estimate;
  // Two methods that select nothing both predict the mean, but for rounding.
  if (Math.abs(estimate) <= 1e-9 * other.estimate) return { estimate: 0, low: 0, high: 0 };
  const halfWidth = margin(
    own.influence.map((part, row) => part - other.influence[row]),
    observed.groups,
    own.byRepeat.map((error, repeat) => error - other.byRepeat[repeat]),
  );
  return { estimate, low: estimate - halfWidth, high: estimate + halfWidth };
}
