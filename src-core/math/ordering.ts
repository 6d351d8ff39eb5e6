export type RowNumbers = Uint8Array | Uint16Array | Uint32Array;

/** How a column sorts. */
export interface Ordering {
  /** The rows by ascending value. */
  readonly order: RowNumbers;
  /** For each group of two or more equal values, the position in `order` where it starts and the one after its end. */
  readonly ties: Uint32Array;
}

/** The smallest type that can number this many rows. */
export function rowNumberType(rows: number) {
  return rows <= 2 ** 8 ? Uint8Array : rows <= 2 ** 16 ? Uint16Array : Uint32Array;
}

/** Sorts by comparison. Equal values keep the order of their rows. */
export function plainOrdering(values: Float64Array): Ordering {
  const n = values.length;
  const rows = Array.from(values, (_, row) => row).sort((a, b) => values[a] - values[b]);
  const ties = [];
  for (let start = 0, end = 1; start < n; start = end++) {
    while (end < n && values[rows[end]] === values[rows[start]]) end++;
    if (end - start > 1) ties.push(start, end);
  }
  return { order: new (rowNumberType(n))(rows), ties: new Uint32Array(ties) };
}

/** The number of distinct values. */
export function countGroups({ order, ties }: Ordering): number {
  let groups = order.length;
  for (let t = 0; t < ties.length; t += 2) groups -= ties[t + 1] - ties[t] - 1;
  return groups;
}

/** Group g of equal values, single ones included, takes the positions from `bounds[g]` to before `bounds[g + 1]`. */
export function groupBounds(ordering: Ordering): Uint32Array {
  const { ties } = ordering;
  const bounds = new Uint32Array(countGroups(ordering) + 1);
  for (let g = 1, t = 0; g < bounds.length; g++) {
    if (t < ties.length && ties[t] === bounds[g - 1]) {
      bounds[g] = ties[t + 1];
      t += 2;
    } else {
      bounds[g] = bounds[g - 1] + 1;
    }
  }
  return bounds;
}

/** The mean of z in each group, written to the start of `means`. */
export function groupMeans(
  order: RowNumbers,
  bounds: Uint32Array,
  z: Float64Array,
  means = new Float64Array(bounds.length - 1),
): Float64Array {
  for (let g = 0; g < bounds.length - 1; g++) {
    const size = bounds[g + 1] - bounds[g];
    let total = z[order[bounds[g]]];
    for (let i = bounds[g] + 1; i < bounds[g + 1]; i++) total += z[order[i]];
    means[g] = size === 1 ? total : total / size;
  }
  return means;
}
