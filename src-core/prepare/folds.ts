import { transientOrder } from '../kernels/sort';
import { randomStream, shuffle } from '../math/random';
import { extent, indices } from '../math/vectors';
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

/** Numbered by first appearance. */
export function numberGroups(labels: Float64Array | Int32Array): Int32Array {
  const numbers = new Map<number, number>();
  for (const label of labels) if (!numbers.has(label)) numbers.set(label, numbers.size);
  return Int32Array.from(labels, (label) => numbers.get(label) ?? 0);
}

interface Deck {
  readonly rows: number;
  readonly strata?: Float64Array;
  readonly groups?: Int32Array;
}

export function dealFolds({ rows: count, strata, groups }: Deck, seed: number, repeat = 0): Int32Array {
  const unitOf = groups ? numberGroups(groups) : indices(count);
  const units = extent(unitOf)[1] + 1;
  const [totals, sizes] = [new Float64Array(units), new Int32Array(units)];
  for (let row = 0; row < count; row++) {
    totals[unitOf[row]] += strata ? strata[row] : 0;
    sizes[unitOf[row]]++;
  }

  // Dealt out like cards, after a stable sort that brings units with the same mean stratum together.
  const deck = shuffle(indices(units), randomStream(seed, 'folds', repeat));
  const means = new Float64Array(units);
  for (let i = 0; i < units; i++) means[i] = totals[deck[i]] / sizes[deck[i]];
  const foldOf = new Int32Array(units);
  transientOrder(means).forEach((i, place) => (foldOf[deck[i]] = place % FOLDS));
  return unitOf.map((unit) => foldOf[unit]);
}

export function splitAt(folds: Int32Array, fold: number): Split {
  const rows = indices(folds.length);
  return {
    training: rows.filter((row) => folds[row] !== fold),
    heldOut: rows.filter((row) => folds[row] === fold),
  };
}
