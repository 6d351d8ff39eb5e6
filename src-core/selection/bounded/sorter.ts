import { transientOrder } from '../../kernels/sort';
import type { Workspace } from '../../kernels/workspace';
import { rowNumberType, type RowNumbers } from '../../math/ordering';
import type { Variable } from '../../prepare/dataset';
import { glimpse, originOf, rememberedOrder, type Origin } from '../../prepare/row-subsets';
import { InputError } from '../../work/errors';

export interface SortedColumn {
  /** The address of its values. */
  readonly values: number;
  readonly order: RowNumbers;
  readonly ties: Uint32Array;
  /** The greatest value less the least. */
  readonly range: number;
}

/** Fewer than one in so many of a column's rows are sorted afresh, and the order of all is never found. */
const WORTH_FILTERING = 4;

/** Copies so many columns of n rows into the workspace and orders them there. `sorted` is room for n values. */
export function createSorter(
  workspace: Workspace,
  sorted: Float64Array,
  columns: number,
  once = false,
): (variable: Variable) => SortedColumn {
  const { kernels } = workspace;
  const n = sorted.length;
  const foundTies = workspace.allocate(Uint32Array, n);
  const type = rowNumberType(n);
  // Side by side, so that a sweep over the orders touches few pages. Filtering writes one row beyond the last.
  let nextOrder = workspace.reserve((columns * n + 1) * type.BYTES_PER_ELEMENT);
  const filters = new Map<Int32Array, { positions: Int32Array; whole: RowNumbers }>();

  function filterOrder({ whole, rows }: Origin, order: RowNumbers): void {
    let filter = filters.get(rows);
    if (filter?.whole.length !== whole.length) {
      const positions = workspace.allocate(Int32Array, whole.length).fill(-1);
      rows.forEach((row, position) => (positions[row] = position));
      filter = {
        positions,
        whole: workspace.allocate<RowNumbers>(rowNumberType(whole.length), whole.length),
      };
      filters.set(rows, filter);
    }
    filter.whole.set(rememberedOrder(whole));
    kernels.filterOrder(
      filter.whole.byteOffset,
      whole.length,
      filter.positions.byteOffset,
      order.byteOffset,
      n,
    );
  }

  const noTies = workspace.allocate(Uint32Array, 0);
  const findTies = (x: number, order: RowNumbers) =>
    kernels.findTies(x, order.byteOffset, n, sorted.byteOffset, foundTies.byteOffset);

  return (variable) => {
    const { name } = variable;
    const values = glimpse(variable);
    if (values.length !== n)
      throw new InputError(`"${name}" has ${values.length} rows, and other predictors have ${n}.`);
    const x = workspace.put(values);
    const order = workspace.view<RowNumbers>(type, nextOrder, n);
    nextOrder += order.byteLength;
    const origin = originOf(variable);
    if (once || (origin && origin.whole.length > WORTH_FILTERING * n)) order.set(transientOrder(values));
    else if (origin) filterOrder(origin, order);
    else order.set(rememberedOrder(values));

    let count = findTies(x, order);
    if (count < 0) {
      // The values have changed since their order was remembered.
      order.set(transientOrder(values));
      count = findTies(x, order);
    }
    const range = sorted[n - 1] - sorted[0];
    if (count < 0 || !Number.isFinite(range)) {
      throw new InputError(`"${name}" has missing or infinite values. Impute or remove them first.`);
    }
    const ties = count > 0 ? workspace.allocate(Uint32Array, count) : noTies;
    for (let t = 0; t < count; t++) ties[t] = foundTies[t];
    return { values: x, order, ties, range };
  };
}
