import { mean, take } from '../math/vectors';

export interface Group {
  readonly rows: number;
  readonly meanX: number;
  readonly meanY: number;
}

/** Named groups of rows, for a figure with a curve for each. */
export interface Grouping {
  readonly id: string;
  /** What tells the groups apart. Absent where all rows are one. */
  readonly by?: string;
  readonly groups: readonly { readonly label: string; readonly rows: Int32Array }[];
  /** A sentence for the caption. */
  readonly note?: string;
}

/** Enough for steady cut points. The rows of a result are shuffled, so the first ones are a random sample. */
const SAMPLE = 20_000;

/** The rows of each group; `groupOf` gives its number. Rows without an x are left out. */
export function rowsBy(x: Float64Array, count: number, groupOf: (x: number) => number): Int32Array[] {
  const groups = Array.from({ length: count }, (): number[] => []);
  x.forEach((value, row) => Number.isNaN(value) || groups[groupOf(value)].push(row));
  return groups.map((rows) => Int32Array.from(rows));
}

/**
 * Up to `most` groups of about equal size by x, of at least ten rows where ties allow. Tied rows stay together, and up
 * to `apart` distinct values each have their own.
 */
export function quantileRows(x: Float64Array, most = 10, apart = 0): Int32Array[] {
  const sample = x
    .subarray(0, SAMPLE)
    .filter((value) => !Number.isNaN(value))
    .sort();
  const count = Math.max(2, Math.min(most, Math.floor(sample.length / 10)));
  const distinct = [...new Set(sample)];
  // A cut at the greatest value would leave nothing above it.
  const highest = distinct.at(-2) ?? Infinity;
  const tops =
    distinct.length <= Math.max(count, apart)
      ? distinct.slice(0, -1)
      : Array.from({ length: count - 1 }, (_, i) =>
          Math.min(sample[Math.ceil(((i + 1) * sample.length) / count) - 1], highest),
        );
  return rowsBy(x, tops.length + 1, (value) => {
    let group = 0;
    while (group < tops.length && value > tops[group]) group++;
    return group;
  }).filter(({ length }) => length > 0);
}

function meansIn(groups: readonly Int32Array[], x: Float64Array, y: Float64Array): Group[] {
  return groups.map((rows) => ({
    rows: rows.length,
    meanX: mean(take(x, rows)),
    meanY: mean(take(y, rows)),
  }));
}

/** The mean of x and y in each group. */
export function meansBy(
  x: Float64Array,
  y: Float64Array,
  count: number,
  groupOf: (x: number) => number,
): Group[] {
  return meansIn(rowsBy(x, count, groupOf), x, y);
}

export function quantileGroups(x: Float64Array, y: Float64Array): Group[] {
  return meansIn(quantileRows(x), x, y);
}
