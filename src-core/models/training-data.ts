import type { Family } from '../math/families';
import { indices, take } from '../math/vectors';
import { kindOfFamily } from '../outcomes/guess';
import type { Outcome } from '../outcomes/outcome';
import type { Variable } from '../prepare/dataset';
import { dealFolds } from '../prepare/folds';
import type { Pair } from './additive/pairs';

export interface TrainingData {
  /** No value is missing. */
  readonly predictors: readonly Variable[];
  readonly outcome: Outcome;
  /** Interactions among the predictors. Only the additive model needs to be told of them. */
  readonly pairs?: readonly Pair[];
  /** Rows with the same number belong to one patient. */
  readonly groups?: Int32Array;
}

/** Training data as the fitting algorithms see it: categories as 0/1 columns, and every number from 0 to 1. */
export interface Sample extends Pick<TrainingData, 'groups'> {
  readonly features: readonly Float64Array[];
  readonly outcome: Float64Array;
  readonly family: Family;
}

/** Each row's fold. Groups stay together, and events are spread evenly. */
export function sampleFolds({ outcome, family, groups }: Sample, seed: number): Int32Array {
  return dealFolds(
    { rows: outcome.length, strata: family.probabilities ? outcome : undefined, groups },
    seed,
  );
}

export function sampleRows({ features, outcome, family, groups }: Sample, rows: Int32Array): Sample {
  return {
    features: features.map((feature) => take(feature, rows)),
    outcome: take(outcome, rows),
    family,
    groups: groups && rows.map((row) => groups[row]),
  };
}

function spreadOver(rows: Int32Array, count: number): Int32Array {
  return indices(count).map((i) => rows[Math.floor((i * rows.length) / count)]);
}

/** At most so many rows, evenly spaced. The rarer of two classes gets up to half the places. */
export function thinRows({ outcome, family }: Sample, most: number): Int32Array {
  const all = indices(outcome.length);
  if (all.length <= most) return all;
  if (!family.probabilities) return spreadOver(all, most);

  const [rare, common] = [0, 1]
    .map((value) => all.filter((row) => outcome[row] === value))
    .sort((a, b) => a.length - b.length);
  const places = Math.min(rare.length, Math.floor(most / 2));
  return Int32Array.from([...spreadOver(rare, places), ...spreadOver(common, most - places)]).sort();
}

export function thin(sample: Sample, most: number): Sample {
  return sample.outcome.length <= most ? sample : sampleRows(sample, thinRows(sample, most));
}

export function outcomeOfSample({ outcome, family }: Sample): Outcome {
  return { kind: kindOfFamily(family.probabilities), values: outcome };
}
