import { rowNumberType, type RowNumbers } from '../math/ordering';
import { take } from '../math/vectors';
import { workspaceFor } from './workspace';

const COUNTER_BYTES = 4096;

/** The rows by ascending value, in O(n). Equal values keep the order of their rows; NaN goes to an end. */
export function radixOrder(values: Float64Array): RowNumbers {
  return transientOrder(values).slice();
}

/** The same without the copy, so it lasts only until the scratch workspace is next used. */
export function transientOrder(values: Float64Array): RowNumbers {
  const n = values.length;
  const workspace = workspaceFor('scratch').clear();
  const x = workspace.put(values);
  const order = workspace.allocate<RowNumbers>(rowNumberType(n), n);
  workspace.kernels.radixSort(x, n, order.byteOffset, workspace.reserve(16 * n + COUNTER_BYTES));
  return order;
}

/** A sorted copy, several times sooner than by comparisons. */
export const inOrder = (values: Float64Array): Float64Array => take(values, transientOrder(values));
