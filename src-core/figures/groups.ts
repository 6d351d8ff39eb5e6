export interface Group {
  readonly rows: number;
  readonly meanX: number;
  readonly meanY: number;
}

/** Enough for steady cut points. The rows of a result are shuffled, so the first ones are a random sample. */
const SAMPLE = 20_000;

/** The mean of x and y in each group; `groupOf` gives its number. Rows without an x are left out. */
export function meansBy(
  x: Float64Array,
  y: Float64Array,
  count: number,
  groupOf: (x: number) => number,
): Group[] {
  const [rows, sumX, sumY] = [0, 1, 2].map(() => new Float64Array(count));
  for (let row = 0; row < x.length; row++) {
    if (Number.isNaN(x[row])) continue;
    const group = groupOf(x[row]);
    rows[group]++;
    sumX[group] += x[row];
    sumY[group] += y[row];
  }
  return Array.from(rows, (n, group) => ({ rows: n, meanX: sumX[group] / n, meanY: sumY[group] / n }));
}

/** Up to ten groups of about equal size by x, of at least ten rows where ties allow. Tied rows stay together. */
export function quantileGroups(x: Float64Array, y: Float64Array): Group[] {
  const sample = x
    .subarray(0, SAMPLE)
    .filter((value) => !Number.isNaN(value))
    .sort();
  const count = Math.max(2, Math.min(10, Math.floor(sample.length / 10)));
  const distinct = [...new Set(sample)];
  const tops =
    distinct.length <= count
      ? distinct.slice(0, -1)
      : Array.from({ length: count - 1 }, (_, i) => sample[Math.ceil(((i + 1) * sample.length) / count) - 1]);
  return meansBy(x, y, tops.length + 1, (value) => {
    let group = 0;
    while (group < tops.length && value > tops[group]) group++;
    return group;
  }).filter(({ rows }) => rows > 0);
}
