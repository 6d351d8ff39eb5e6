import type { Dataset } from '../prepare/dataset';
import { assignFolds, FOLDS, type Split, splitAt } from '../prepare/folds';
import type { HeldOutPredictions } from './metrics';

export const REPEATS = 4;

export interface Refit {
  readonly repeat: number;
  readonly fold: number;
}

/** The twenty refits of a validation. */
export const REFITS: readonly Refit[] = Array.from({ length: REPEATS * FOLDS }, (_, i) => ({
  repeat: Math.floor(i / FOLDS),
  fold: i % FOLDS,
}));

export function splitOf(dataset: Dataset, seed: number, { repeat, fold }: Refit): Split {
  return splitAt(assignFolds(dataset, seed, repeat), fold);
}

/** Puts the predictions for the held-out rows of each of `REFITS`, or of its first whole repeats, in their rows. */
export function gatherPredictions(
  dataset: Dataset,
  seed: number,
  heldOut: readonly Float64Array[],
): HeldOutPredictions[] {
  return Array.from({ length: heldOut.length / FOLDS }, (_, repeat) => {
    const folds = assignFolds(dataset, seed, repeat);
    const next = new Int32Array(FOLDS);
    return {
      folds,
      predicted: Float64Array.from(folds, (fold) => heldOut[repeat * FOLDS + fold][next[fold]++]),
    };
  });
}
