import { mean } from '../math/vectors';
import { logInterval, margin, shareInterval } from './intervals';
import type { Interval } from './performance';

export interface MeanLoss {
  readonly estimate: number;
  readonly byRepeat: readonly number[];
  /** Each row's part in the estimate's error. */
  readonly influence: Float64Array;
  readonly halfWidth: number;
  /** The part of that which the rows alone give. */
  readonly samplingHalfWidth: number;
}

export function squaredErrors(observed: Float64Array, predicted: Float64Array): Float64Array {
  return observed.map((y, row) => (y - predicted[row]) ** 2);
}

/** Each row's mean over the repeats. */
export function rowMeans(repeats: readonly Float64Array[]): Float64Array {
  return repeats[0].map((_, row) => mean(repeats.map((repeat) => repeat[row])));
}

/** From each row's loss in each repeat. */
export function meanLoss(losses: readonly Float64Array[], groups: Int32Array | undefined): MeanLoss {
  const byRepeat = losses.map(mean);
  const estimate = mean(byRepeat);
  const influence = rowMeans(losses).map((loss) => (loss - estimate) / losses[0].length);
  return withMargins({ estimate, byRepeat, influence }, groups);
}

function withMargins(
  loss: Pick<MeanLoss, 'estimate' | 'byRepeat' | 'influence'>,
  groups: Int32Array | undefined,
): MeanLoss {
  const { influence, byRepeat } = loss;
  return {
    ...loss,
    halfWidth: margin(influence, groups, byRepeat),
    samplingHalfWidth: margin(influence, groups, []),
  };
}

/**
 * The rows' error is symmetric in the logarithm. What the repeats add above the estimate is not stretched that way
 * (Zou and Donner 2008): where the loss is small, one failed refit would otherwise multiply the upper end many times.
 */
export function lossInterval(
  { estimate, halfWidth, samplingHalfWidth }: MeanLoss,
  most = Infinity,
): Interval {
  const sampling = logInterval(estimate, samplingHalfWidth).high - estimate;
  const above = Math.sqrt(sampling ** 2 + Math.max(halfWidth ** 2 - samplingHalfWidth ** 2, 0));
  return { low: logInterval(estimate, halfWidth).low, high: Math.min(estimate + above, most) };
}

/**
 * 1 less the ratio of a model's loss to that of knowing nothing, as R² is. Both are means over the same rows: the delta
 * method keeps what they share out of the interval.
 */
export function shareExplained(
  loss: MeanLoss,
  withoutModel: Float64Array,
  groups: Int32Array | undefined,
): { estimate: number; interval: Interval } {
  const spread = meanLoss([withoutModel], groups);
  const ratio = loss.estimate / spread.estimate;
  const influence = loss.influence.map(
    (part, row) => (part - ratio * spread.influence[row]) / spread.estimate,
  );
  const byRepeat = loss.byRepeat.map((own) => own / spread.estimate);
  const unexplained = lossInterval(withMargins({ estimate: ratio, byRepeat, influence }, groups));
  return { estimate: 1 - ratio, interval: { low: 1 - unexplained.high, high: 1 - unexplained.low } };
}

/** From each repeat's 1 for every row that it got wrong. */
export function errorRate(
  wrong: readonly Float64Array[],
  groups: Int32Array | undefined,
): { estimate: number; interval: Interval } {
  const { estimate, halfWidth } = meanLoss(wrong, groups);
  const trials = groups ? new Set(groups).size : wrong[0].length;
  return { estimate, interval: shareInterval(estimate, halfWidth, trials) };
}
