import { indices, take } from '../math/vectors';
import type { Variable } from '../prepare/dataset';

export interface TrainingData {
  /** No value is missing. */
  readonly predictors: readonly Variable[];
  /** 0 or 1 if `binary`. */
  readonly outcome: Float64Array;
  readonly binary: boolean;
  /** Rows with the same number belong to one patient. */
  readonly groups?: Int32Array;
}

/** Training data as the fitting algorithms see it: categories as 0/1 columns, and every number from 0 to 1. */
export interface Sample extends Omit<TrainingData, 'predictors'> {
  readonly features: readonly Float64Array[];
}

export function sampleRows({ features, outcome, binary, groups }: Sample, rows: Int32Array): Sample {
  return {
    features: features.map((feature) => take(feature, rows)),
    outcome: take(outcome, rows),
    binary,
    groups: groups && rows.map((row) => groups[row]),
  };
}

function spreadOver(rows: Int32Array, count: number): Int32Array {
  return indices(count).map((i) => rows[Math.floor((i * rows.length) / count)]);
}

/** At most so many rows, evenly spaced. The rarer class of a binary outcome gets up to half the places. */
export function thinRows({ outcome, binary }: Sample, most: number): Int32Array {
  const all = indices(outcome.length);
  if (all.length <= most) return all;
  if (!binary) return spreadOver(all, most);

  const [rare, common] = [0, 1]
    .map((value) => all.filter((row) => outcome[row] === value))
    .sort((a, b) => a.length - b.length);
  const places = Math.min(rare.length, Math.floor(most / 2));
  return Int32Array.from([...spreadOver(rare, places), ...spreadOver(common, most - places)]).sort();
}

export function thin(sample: Sample, most: number): Sample {
  return sample.outcome.length <= most ? sample : sampleRows(sample, thinRows(sample, most));
}
