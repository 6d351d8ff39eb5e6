import { kindOf } from '../outcomes/kinds';
import { combinePredictions, type HeldOutPredictions, type Predicted } from '../outcomes/outcome';
import { FOLDS } from '../work/constants';
import type { Dataset } from './dataset';
import { assignFolds, type Split, splitAt } from './folds';

const REPEATS = 4;

/** With this much information, in rows, another deal of the folds gives the same figures, and one round is enough. */
const ENOUGH_FOR_ONE_ROUND = 20_000;

export interface Refit {
  readonly repeat: number;
  readonly fold: number;
}

/** The twenty refits of a validation. */
export const REFITS: readonly Refit[] = Array.from({ length: REPEATS * FOLDS }, (_, i) => ({
  repeat: Math.floor(i / FOLDS),
  fold: i % FOLDS,
}));

/** The refits that validate this dataset: whole repeats, from the start of `REFITS`. */
export function refitsOf({ outcome, groups }: Pick<Dataset, 'outcome' | 'groups'>): readonly Refit[] {
  const units = groups ? new Set(groups).size : outcome.values.length;
  return units * kindOf(outcome).information(outcome) >= ENOUGH_FOR_ONE_ROUND
    ? REFITS.slice(0, FOLDS)
    : REFITS;
}

export function splitOf(dataset: Dataset, seed: number, { repeat, fold }: Refit): Split {
  return splitAt(assignFolds(dataset, seed, repeat), fold);
}

/** Puts the predictions for the held-out rows of each of `REFITS`, or of its first whole repeats, in their rows. */
export function gatherPredictions(
  dataset: Dataset,
  seed: number,
  heldOut: readonly Predicted[],
): HeldOutPredictions[] {
  return Array.from({ length: heldOut.length / FOLDS }, (_, repeat) => {
    const folds = assignFolds(dataset, seed, repeat);
    const gathered = combinePredictions(heldOut.slice(repeat * FOLDS, (repeat + 1) * FOLDS), (byFold) => {
      const next = new Int32Array(FOLDS);
      return Float64Array.from(folds, (fold) => byFold[fold][next[fold]++]);
    });
    return { ...gathered, folds };
  });
}
