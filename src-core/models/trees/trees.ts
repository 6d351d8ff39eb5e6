import { z } from 'zod';
import { assertIntact, float64s, int32s } from '../stored';

export const LEAF = -1;

/** Binary trees, node after node. A node's left child follows it. */
export const treesSchema = z.object({
  /** The number of nodes in each tree. */
  sizes: int32s,
  /** The feature that each node splits on, or `LEAF`. */
  features: int32s,
  /** A leaf's value, or the threshold above which a row goes right. */
  values: float64s,
  /** How many places further on the right child is. */
  skips: int32s,
});
export type Trees = z.infer<typeof treesSchema>;

export interface Tree {
  readonly features: number[];
  readonly values: number[];
  readonly skips: number[];
}

export function packTrees(trees: readonly Tree[]): Trees {
  const sizes = Int32Array.from(trees, ({ features }) => features.length);
  const nodes = sizes.reduce((total, size) => total + size, 0);
  const packed = {
    sizes,
    features: new Int32Array(nodes),
    values: new Float64Array(nodes),
    skips: new Int32Array(nodes),
  };
  let start = 0;
  for (const tree of trees) {
    for (const key of ['features', 'values', 'skips'] as const) packed[key].set(tree[key], start);
    start += tree.features.length;
  }
  return packed;
}

export function leafValue(
  { features, values, skips }: Tree,
  columns: readonly Float64Array[],
  row: number,
): number {
  let node = 0;
  while (features[node] !== LEAF) node += columns[features[node]][row] > values[node] ? skips[node] : 1;
  return values[node];
}

/** Every step leads forwards and stays inside its tree, so every walk ends. */
function assertWalkable({ sizes, features, values, skips }: Trees, columns: number): void {
  assertIntact(values.length === features.length && skips.length === features.length);
  let node = 0;
  for (const size of sizes) {
    const end = node + size;
    assertIntact(size > 0 && end <= features.length);
    for (; node < end; node++) {
      const feature = features[node];
      const splits = feature >= 0 && feature < columns && skips[node] > 1 && node + skips[node] < end;
      assertIntact(Number.isFinite(values[node]) && (feature === LEAF || splits));
    }
  }
  assertIntact(node === features.length);
}

/** For each row, the total of its leaves. */
export function sumTrees(trees: Trees, columns: readonly Float64Array[], rows: number): Float64Array {
  assertWalkable(trees, columns.length);
  const { sizes, features, values, skips } = trees;
  const totals = new Float64Array(rows);
  let root = 0;
  for (const size of sizes) {
    for (let row = 0; row < rows; row++) {
      let node = root;
      while (features[node] !== LEAF) node += columns[features[node]][row] > values[node] ? skips[node] : 1;
      totals[row] += values[node];
    }
    root += size;
  }
  return totals;
}
