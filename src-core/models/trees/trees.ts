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

/** Moves the rows that are not above the threshold to the front, and says where the others begin. */
function partition(
  order: Int32Array,
  start: number,
  end: number,
  x: Float64Array,
  threshold: number,
): number {
  let middle = start;
  for (let i = start; i < end; i++) {
    const row = order[i];
    order[i] = order[middle];
    order[middle] = row;
    middle += 1 - Number(x[row] > threshold);
  }
  return middle;
}

/**
 * Adds to the total of each of these rows its leaf in the tree that begins at `root`, and reorders `rows`. They go down
 * together: walking one at a time, the processor would wait at every node.
 */
export function addTree(
  { features, values, skips }: Omit<Trees, 'sizes'>,
  root: number,
  { columns, rows, totals }: { columns: readonly Float64Array[]; rows: Int32Array; totals: Float64Array },
): void {
  const waiting = [{ node: root, start: 0, end: rows.length }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    let { node, end } = next;
    for (; next.start < end && features[node] !== LEAF; node++) {
      const middle = partition(rows, next.start, end, columns[features[node]], values[node]);
      if (middle < end) waiting.push({ node: node + skips[node], start: middle, end });
      end = middle;
    }
    for (let i = next.start; i < end; i++) totals[rows[i]] += values[node];
  }
}

/** For each row, the total of its leaves. */
export function sumTrees(trees: Trees, columns: readonly Float64Array[], count: number): Float64Array {
  assertWalkable(trees, columns.length);
  const [rows, totals] = [new Int32Array(count), new Float64Array(count)];
  let root = 0;
  for (const size of trees.sizes) {
    for (let row = 0; row < count; row++) rows[row] = row;
    addTree(trees, root, { columns, rows, totals });
    root += size;
  }
  return totals;
}
