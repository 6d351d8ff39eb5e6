import { kindOf } from '../outcomes/kinds';
import { combinePredictions, type HeldOutPredictions, type Predicted } from '../outcomes/outcome';
import { FOLDS } from '../work/constants';
import type { Dataset } from './dataset';
import { assignFolds, type Split, splitAt } from './folds';
import { candidateCount } from './packed';

/** On a small table one deal of the folds decides much, and more of them cost little. On a large one each takes long. */
const REPEATS = { usual: 4, small: 10, large: 2 };
const SMALL = { rows: 500, cells: 20_000 };
const LARGE_CELLS = 5_000_000;

/** With this much information, in rows, another deal of the folds gives the same figures, and one round is enough. */
const ENOUGH_FOR_ONE_ROUND = 20_000;

export interface Refit {
  readonly repeat: number;
  readonly fold: number;
}

function repeatsFor(dataset: Dataset): number {
  const { outcome, groups } = dataset;
  const rows = outcome.values.length;
  const units = groups ? new Set(groups).size : rows;
  if (units * kindOf(outcome).information(outcome) >= ENOUGH_FOR_ONE_ROUND) return 1;
  const cells = rows * candidateCount(dataset);
  if (cells >= LARGE_CELLS) return REPEATS.large;
  return rows <= SMALL.rows && cells <= SMALL.cells ? REPEATS.small : REPEATS.usual;
}

/** The refits that validate this dataset, repeat after repeat. */
export function refitsOf(
  dataset: Dataset,
  { repeats = repeatsFor(dataset) }: { readonly repeats?: number } = {},
): Refit[] {
  return Array.from({ length: repeats * FOLDS }, (_, i) => ({
    repeat: Math.floor(i / FOLDS),
    fold: i % FOLDS,
  }));
}

export function splitOf(dataset: Dataset, seed: number, { repeat, fold }: Refit): Split {
  return splitAt(assignFolds(dataset, seed, repeat), fold);
}

/** Puts the predictions for the held-out rows of the refits of whole repeats in their rows. */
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
