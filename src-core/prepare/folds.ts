import { randomStream, shuffle } from '../math/random';
import { indices } from '../math/vectors';
import type { Dataset } from './dataset';

export const FOLDS = 5;

/** One division of the rows. Both lists ascend. */
export interface Split {
  readonly training: Int32Array;
  readonly heldOut: Int32Array;
}

type Rows = Pick<Dataset, 'outcome' | 'binary' | 'groups'>;

/** Each row's fold. Groups stay together, and a binary outcome's events are spread evenly. */
export function assignFolds({ outcome, binary, groups }: Rows, seed: number, repeat = 0): Int32Array {
  const units = new Map<number, { rows: number[]; events: number }>();
  outcome.forEach((y, row) => {
    const key = groups ? groups[row] : row;
    const unit = units.get(key) ?? { rows: [], events: 0 };
    unit.rows.push(row);
    unit.events += binary ? y : 0;
    units.set(key, unit);
  });

  // Dealt out like cards, after a stable sort that brings units with the same share of events together.
  const folds = new Int32Array(outcome.length);
  shuffle([...units.values()], randomStream(seed, 'folds', repeat))
    .sort((a, b) => a.events / a.rows.length - b.events / b.rows.length)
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
