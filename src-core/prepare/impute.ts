import { transientOrder } from '../kernels/sort';
import { take } from '../math/vectors';
import { NEIGHBOURS } from '../work/constants';
import type { Variable } from './dataset';
import { commonest, createDonorPool, knownMoments, levelCounts, type DonorPool } from './donor-pool';

/** The distance of the tenth nearest donor that has a value. */
function tenthDistance(distances: Float32Array, values: Float64Array): number {
  const least = new Array<number>(NEIGHBOURS).fill(Infinity);
  for (let donor = 0; donor < distances.length; donor++) {
    if (distances[donor] >= least[NEIGHBOURS - 1] || Number.isNaN(values[donor])) continue;
    let at = NEIGHBOURS - 1;
    for (; at > 0 && least[at - 1] > distances[donor]; at--) least[at] = least[at - 1];
    least[at] = distances[donor];
  }
  return least[NEIGHBOURS - 1];
}

/**
 * Writes the values of the ten nearest donors that have one, and of all that are exactly as near as the tenth.
 * Returns how many there are.
 */
function findNeighbours(
  { distances, nearest }: DonorPool,
  values: Float64Array,
  found: Float64Array,
): number {
  let count = 0;
  let radius = Infinity;
  for (let rank = 0; rank < nearest.length && nearest[rank] < distances.length; rank += 2) {
    const donor = nearest[rank];
    if (distances[donor] > radius) return count;
    if (Number.isNaN(values[donor])) continue;
    found[count++] = values[donor];
    if (count === NEIGHBOURS) radius = distances[donor];
  }
  // Seldom, those that the pool ranked are not enough.
  if (count < NEIGHBOURS) radius = tenthDistance(distances, values);
  count = 0;
  for (let donor = 0; donor < distances.length; donor++) {
    if (distances[donor] <= radius && !Number.isNaN(values[donor])) found[count++] = values[donor];
  }
  return count;
}

/** Turns neighbours' values into one: their mean, or their commonest category. With none, that of all donors. */
function summariser(donor: Variable): (values: Float64Array, count: number) => number {
  if (!donor.levels) {
    let overall: number | undefined;
    return (values, count) => {
      if (count === 0) return (overall ??= knownMoments(donor.values).mean);
      let excess = 0;
      for (let i = 1; i < count; i++) excess += values[i] - values[0];
      return values[0] + excess / count;
    };
  }
  // Less than one vote each, so that a tie goes to the category that is commoner overall.
  const prior = levelCounts(donor).map((count) => count / (donor.values.length + 1));
  const votes = prior.slice();
  return (values, count) => {
    votes.set(prior);
    for (let i = 0; i < count; i++) votes[values[i]]++;
    return commonest(votes);
  };
}

/**
 * A mean of neighbours often equals another value in the column, exactly in some units and but for rounding in
 * others. DCOL tells ties from near ties, so make them exact.
 */
function restoreTies(filled: Float64Array, original: Float64Array): void {
  const order = transientOrder(filled);
  const n = order.length;
  const typical = Math.max(Math.abs(filled[order[n >> 3]]), Math.abs(filled[order[n - 1 - (n >> 3)]]));
  for (let start = 0, end = 1; start < n; start = end++) {
    let anchor = order[start];
    const tolerance = 1e-13 * (typical + Math.abs(filled[anchor]));
    for (; end < n && filled[order[end]] - filled[order[start]] <= tolerance; end++) {
      if (Number.isNaN(original[anchor])) anchor = order[end];
    }
    if (end - start === 1) continue;
    for (let i = start; i < end; i++) if (Number.isNaN(original[order[i]])) filled[order[i]] = filled[anchor];
  }
}

/** The gaps of one variable, and what goes into them. */
interface Filling {
  readonly v: number;
  /** By ascending row. */
  readonly values: number[];
}

function findFillings(donors: readonly Variable[], rows: readonly Variable[]): Filling[] {
  const incomplete = rows.flatMap(({ values }, v) => (values.includes(NaN) ? [v] : []));
  if (incomplete.length === 0) return [];
  const pool = createDonorPool(donors);
  const allAreDonors = pool.rows.length === donors[0].values.length;
  const pooled = donors.map(({ values }) => (allAreDonors ? values : take(values, pool.rows)));
  const summarisers = donors.map(summariser);
  const fillings = rows.map((_, v) => ({ v, values: [] as number[] }));

  const found = new Float64Array(pool.rows.length);
  for (let row = 0; row < rows[0].values.length; row++) {
    if (!incomplete.some((v) => Number.isNaN(rows[v].values[row]))) continue;
    for (const v of pool.measure(rows, row)) {
      fillings[v].values.push(summarisers[v](found, findNeighbours(pool, pooled[v], found)));
    }
  }
  return incomplete.map((v) => fillings[v]);
}

function fill(values: Float64Array, filling: Filling): void {
  for (let row = 0, next = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) values[row] = filling.values[next++];
  }
}

/**
 * Fills each gap in `rows` from the ten nearest rows of `donors` that have that variable. Both hold the same variables
 * in the same order. A variable without gaps is returned as it is.
 */
export function imputeRows(donors: readonly Variable[], rows: readonly Variable[]): Variable[] {
  const complete = [...rows];
  for (const filling of findFillings(donors, rows)) {
    const values = rows[filling.v].values.slice();
    fill(values, filling);
    complete[filling.v] = { ...rows[filling.v], values };
  }
  return complete;
}

/** Fills the gaps of training rows from each other. `inPlace` overwrites the variables' values, to spare a copy. */
export function imputeTraining(variables: readonly Variable[], { inPlace = false } = {}): Variable[] {
  const complete = [...variables];
  const original = new Float64Array(variables[0]?.values.length ?? 0);
  for (const filling of findFillings(variables, variables)) {
    const variable = variables[filling.v];
    const values = inPlace ? variable.values : variable.values.slice();
    original.set(values);
    fill(values, filling);
    if (!variable.levels) restoreTies(values, original);
    complete[filling.v] = { ...variable, values };
  }
  return complete;
}
