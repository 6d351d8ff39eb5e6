// Each column is sorted once per thread. A fold remembers where its rows came from, and filters that order.
import { radixOrder } from '../kernels/sort';
import type { RowNumbers } from '../math/ordering';
import { borrowZeros } from '../math/borrowed';
import { take } from '../math/vectors';
import type { Variable } from './dataset';

/** Values that are these ascending rows of a whole column. */
export interface Origin {
  readonly whole: Float64Array;
  readonly rows: Int32Array;
}

const origins = new WeakMap<Float64Array, Origin>();
const orders = new WeakMap<Float64Array, RowNumbers>();

/** These rows of each variable. If they ascend, a screen of the result has nothing to sort. */
export function takeVariables(variables: readonly Variable[], rows: Int32Array): Variable[] {
  const ascending = rows.every((row, i) => i === 0 || row > rows[i - 1]);
  const inWhole = new Map<Int32Array | undefined, Int32Array>();
  // One buffer for all: thousands of small ones keep the garbage collector busy.
  const all = borrowZeros(variables.length * rows.length);
  return variables.map((variable, j) => {
    const values = take(variable.values, rows, all.subarray(j * rows.length, (j + 1) * rows.length));
    if (ascending) {
      const parent = origins.get(variable.values);
      const wholeRows = inWhole.get(parent?.rows) ?? rows.map((row) => (parent ? parent.rows[row] : row));
      inWhole.set(parent?.rows, wholeRows);
      origins.set(values, { whole: parent?.whole ?? variable.values, rows: wholeRows });
    }
    return { ...variable, values };
  });
}

export function originOf(values: Float64Array): Origin | undefined {
  return origins.get(values);
}

/** For values that have been changed since they were taken. */
export function forgetOrigin(values: Float64Array): void {
  origins.delete(values);
}

/** The order that these values had when they were first asked about. */
export function rememberedOrder(values: Float64Array): RowNumbers {
  let order = orders.get(values);
  if (!order) orders.set(values, (order = radixOrder(values)));
  return order;
}
