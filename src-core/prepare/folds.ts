import { randomStream, shuffle } from '../math/random';
import { indices } from '../math/vectors';
import { kindOf } from '../outcomes/kinds';
import { FOLDS } from '../work/constants';
import type { Dataset } from './dataset';

/** One division of the rows. Both lists ascend. */
export interface Split {
  readonly training: Int32Array;
  readonly heldOut: Int32Array;
}

/** Each row's fold. Groups stay together, and the outcome's strata are spread evenly. */
export function assignFolds(
  { outcome, groups }: Pick<Dataset, 'outcome' | 'groups'>,
  seed: number,
  repeat = 0,
): Int32Array {
  return dealFolds(
    { rows: outcome.values.length, strata: kindOf(outcome).strata(outcome), groups },
    seed,
    repeat,
  );
}

interface Deck {
  readonly rows: number;
  readonly strata?: Float64Array;
  readonly groups?: Int32Array;
}

export function dealFolds({ rows: count, strata, groups }: Deck, seed: number, repeat = 0): Int32Array {
  const units = new Map<number, { rows: number[]; strata: number }>();
  for (let row = 0; row < count; row++) {
    const key = groups ? groups[row] : row;
    const unit = units.get(key) ?? { rows: [], strata: 0 };
    unit.rows.push(row);
    unit.strata += strata ? strata[row] : 0;
    units.set(key, unit);
  }

  // Dealt out like cards, after a stable sort that brings units with the same mean stratum together.
  const folds = new Int32Array(count);
  shuffle([...units.values()], randomStream(seed, 'folds', repeat))
    .sort((a, b) => a.strata / a.rows.length - b.strata / b.rows.length)
    .forEach(({ rows }, place) => rows.forEach((row) => (folds[row] = place % FOLDS)));
  return folds;
}

export function splitAt(folds: Int32Array, fold: number): Split {
  const rows = indices(folds.length);
  return {
    training: rows.filter((row) => folds[row] !== fold),
    heldOut: rows.filter((row) => folds[row] === fold),
  };
}
