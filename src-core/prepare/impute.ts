import { plainOrdering } from '../math/ordering';
import type { Variable } from './dataset';
import { commonest, createDonorPool, knownMoments, levelCounts } from './donor-pool';

const NEIGHBOURS = 10;
/** So many of the nearest donors are ranked once per row; they nearly always hold ten for each of its gaps. */
const SHORTLIST = 16;

/** The `count` nearest donors, nearest first, among those for which `values` has a value if it is given. */
function rankDonors(distances: Float32Array, count: number, values?: Float64Array): number[] {
  const nearest: number[] = [];
  let limit = Infinity;
  for (let donor = 0; donor < distances.length; donor++) {
    const distance = distances[donor];
    if (distance >= limit || (values && Number.isNaN(values[donor]))) continue;
    let at = Math.min(nearest.length, count - 1);
    for (; at > 0 && distances[nearest[at - 1]] > distance; at--) nearest[at] = nearest[at - 1];
    nearest[at] = donor;
    if (nearest.length === count) limit = distances[nearest[count - 1]];
  }
  return nearest;
}

/** The values of the ten nearest donors that have one, and of all that are exactly as near as the tenth. */
function neighbourValues(
  distances: Float32Array,
  shortlist: readonly number[],
  values: Float64Array,
): number[] {
  const found: number[] = [];
  let radius = Infinity;
  for (const donor of shortlist) {
    if (distances[donor] > radius) return found;
    if (Number.isNaN(values[donor])) continue;
    if (found.push(values[donor]) === NEIGHBOURS) radius = distances[donor];
  }
  if (found.length < NEIGHBOURS) {
    const nearest = rankDonors(distances, NEIGHBOURS, values);
    if (nearest.length === NEIGHBOURS) radius = distances[nearest[NEIGHBOURS - 1]];
  }
  found.length = 0;
  for (let donor = 0; donor < distances.length; donor++) {
    if (distances[donor] <= radius && !Number.isNaN(values[donor])) found.push(values[donor]);
  }
  return found;
}

/** Turns neighbours' values into one: their mean, or their commonest category. With none, that of all donors. */
function summariser(donor: Variable): (values: readonly number[]) => number {
  if (!donor.levels) {
    return (values) => {
      if (values.length === 0) return knownMoments(donor.values).mean;
      let excess = 0;
      for (const value of values) excess += value - values[0];
      return values[0] + excess / values.length;
    };
  }
  // Less than one vote each, so that a tie goes to the category that is commoner overall.
  const prior = levelCounts(donor).map((count) => count / (donor.values.length + 1));
  return (values) => {
    const votes = prior.slice();
    for (const level of values) votes[level]++;
    return commonest(votes);
  };
}

/**
 * A mean of neighbours often equals another value in the column, exactly in some units and but for rounding in
 * others. DCOL tells ties from near ties, so make them exact.
 */
function restoreTies(filled: Float64Array, original: Float64Array): void {
  const { order } = plainOrdering(filled);
  const n = order.length;
  const tolerance = 1e-13 * Math.max(Math.abs(filled[order[0]]), Math.abs(filled[order[n - 1]]));
  for (let start = 0, end = 1; start < n; start = end++) {
    let anchor = order[start];
    for (; end < n && filled[order[end]] - filled[order[start]] <= tolerance; end++) {
      if (Number.isNaN(original[anchor])) anchor = order[end];
    }
    if (end - start === 1) continue;
    for (let i = start; i < end; i++) if (Number.isNaN(original[order[i]])) filled[order[i]] = filled[anchor];
  }
}

/**
 * Fills each gap in `rows` from the ten nearest rows of `donors` that have that variable. Both hold the same variables
 * in the same order, and may be the same object. A variable without gaps is returned as it is.
 */
export function imputeRows(donors: readonly Variable[], rows: readonly Variable[]): Variable[] {
  const incomplete = rows.flatMap(({ values }, v) => (values.includes(NaN) ? [v] : []));
  if (incomplete.length === 0) return [...rows];
  const pool = createDonorPool(donors);
  const columns = incomplete.map((v) => ({
    v,
    filled: rows[v].values.slice(),
    pooled: Float64Array.from(pool.rows, (row) => donors[v].values[row]),
    summarise: summariser(donors[v]),
  }));

  for (let row = 0; row < rows[0].values.length; row++) {
    const gaps = columns.filter(({ filled }) => Number.isNaN(filled[row]));
    if (gaps.length === 0) continue;
    const distances = pool.distances(rows, row);
    const shortlist = rankDonors(distances, SHORTLIST);
    for (const { filled, pooled, summarise } of gaps) {
      filled[row] = summarise(neighbourValues(distances, shortlist, pooled));
    }
  }

  const complete = [...rows];
  for (const { v, filled } of columns) {
    if (!rows[v].levels) restoreTies(filled, rows[v].values);
    complete[v] = { ...rows[v], values: filled };
  }
  return complete;
}
