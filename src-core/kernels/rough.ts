// Rough scores of very many columns. They are read where they stand, a few at a time, so a thread holds none of them.
import { type RowNumbers, rowNumberType } from '../math/ordering';
import { unitVector } from '../math/unit-vector';
import { workspaceFor } from './workspace';

/** Columns of equal length, one after another, each with its rows by ascending value. */
export interface SortedColumns {
  readonly rows: number;
  readonly values: Float64Array;
  readonly orders: RowNumbers;
}

/** So many values are brought into the kernels' memory at a time. */
const BLOCK = 2 ** 14;

/** Where the scores against vector v stand. Only the first `shaped` vectors have the last two. */
export function scorePlaces(
  v: number,
  vectors: number,
): { line: number; smooth: number; neighbours: number } {
  const smooth = 4 * Math.ceil(vectors / 4) + 8 * (v >> 2) + (v & 3);
  return { line: v, smooth, neighbours: smooth + 4 };
}

/**
 * Visits each column that varies in `rows`, with the number of those that have a value, and its scores against vectors
 * on those rows. Higher is stronger. It uses the scratch workspace.
 */
export function forEachRoughly(
  { rows: all, values, orders }: SortedColumns,
  { rows, vectors, shaped }: { rows: Int32Array; vectors: readonly Float64Array[]; shaped: number },
  visit: (column: number, known: number, scores: Float32Array) => void,
): void {
  const workspace = workspaceFor('scratch').clear();
  const { kernels } = workspace;
  const n = rows.length;
  const [count, shapedCount] = [vectors.length, shaped].map((each) => Math.ceil(each / 4));
  const places = workspace.allocate(Int32Array, all).fill(-1);
  rows.forEach((row, i) => (places[row] = 16 * i));
  const quartets = workspace.allocate(Float32Array, 4 * count * n).fill(0);
  vectors.forEach((vector, v) =>
    unitVector(vector).forEach((value, i) => (quartets[4 * ((v >> 2) * n + i) + (v & 3)] = value)),
  );
  kernels.setRough(all, places.byteOffset, quartets.byteOffset, n, workspace.reserve(12 * all + 1024));

  const scores = workspace.allocate(Float32Array, 4 * count + 8 * shapedCount);
  const length = all * Math.ceil(BLOCK / all);
  const someValues = workspace.allocate(Float64Array, length);
  const someOrders = workspace.allocate<RowNumbers>(rowNumberType(all), length);
  const [valuesAt, ordersAt, scoresAt] = [someValues, someOrders, scores].map(({ byteOffset }) => byteOffset);
  const { BYTES_PER_ELEMENT: rowBytes } = orders;
  for (let start = 0, column = 0; start < values.length; start += length) {
    someValues.set(values.subarray(start, start + length));
    someOrders.set(orders.subarray(start, start + length));
    for (let at = 0; at < length && start + at < values.length; at += all, column++) {
      const known = kernels.roughScores(
        valuesAt + 8 * at,
        ordersAt + rowBytes * at,
        count,
        shapedCount,
        scoresAt,
      );
      if (known > 0) visit(column, known, scores);
    }
  }
}
