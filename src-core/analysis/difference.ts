import type { Observed } from '../outcomes/kind';
import { kindOf } from '../outcomes/kinds';
import type { HeldOutPredictions } from '../outcomes/outcome';
import { margin } from '../validation/intervals';
import { meanLoss } from '../validation/losses';
import type { Interval } from '../validation/performance';

/** One model's error less another's on the same rows, in the error metric of the outcome's kind, with a 95% interval. */
export interface Difference extends Interval {
  readonly estimate: number;
}

function errorOf({ outcome }: Observed, repeats: readonly HeldOutPredictions[]) {
  const kind = kindOf(outcome);
  const loss = meanLoss(
    repeats.map((predicted) => kind.rowLoss(outcome, predicted)),
    undefined,
  );
  if (!kind.error.root) return loss;
  const slope = loss.estimate > 0 ? 0.5 / Math.sqrt(loss.estimate) : 0;
  return {
    estimate: Math.sqrt(loss.estimate),
    byRepeat: loss.byRepeat.map(Math.sqrt),
    influence: loss.influence.map((part) => slope * part),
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
