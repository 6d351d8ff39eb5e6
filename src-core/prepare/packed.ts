// The candidates of a very wide table as a few shared arrays. As variables they would cost every thread and every fold
// an object each, which is more than the values of a short column take.
import { transientOrder } from '../kernels/sort';
import { rowNumberType, type RowNumbers } from '../math/ordering';
import type { Dataset, Heading, PackedCandidates, Variable } from './dataset';

/** A table is packed beyond so many candidates, or beyond the fewer if it has many cells. */
export const PACKED_BEYOND = { candidates: 15_000, ifLarge: 5000, cells: 5_000_000 };

export const sharedBuffer = (bytes: number): ArrayBuffer =>
  new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(bytes) as unknown as ArrayBuffer;

export function isPacked(rows: number, candidates: number): boolean {
  const large = rows * candidates > PACKED_BEYOND.cells;
  return candidates > (large ? PACKED_BEYOND.ifLarge : PACKED_BEYOND.candidates);
}

/** All values, column after column. They are copied only if they do not stand so already. */
function joinedValues(candidates: readonly Variable[], rows: number): Float64Array {
  const { buffer, byteOffset } = candidates[0].values;
  const inLine = candidates.every(
    ({ values }, j) => values.buffer === buffer && values.byteOffset === byteOffset + 8 * rows * j,
  );
  if (inLine) return new Float64Array(buffer, byteOffset, rows * candidates.length);
  const joined = new Float64Array(sharedBuffer(8 * rows * candidates.length));
  candidates.forEach(({ values }, j) => joined.set(values, rows * j));
  return joined;
}

function pack(candidates: readonly Variable[], rows: number): PackedCandidates {
  const type = rowNumberType(rows);
  const orders: RowNumbers = new type(sharedBuffer(type.BYTES_PER_ELEMENT * rows * candidates.length));
  const categories = new Map<number, Omit<Variable, 'name' | 'values'>>();
  candidates.forEach(({ values, levels, reference }, j) => {
    orders.set(transientOrder(values), rows * j);
    if (levels) categories.set(j, { levels, ...(reference !== undefined && { reference }) });
  });
  const names = candidates.map(({ name }) => name);
  return { rows, names, categories, values: joinedValues(candidates, rows), orders };
}

const known = new WeakMap<readonly Variable[], PackedCandidates>();

/** The same data with its candidates packed, if they are very many. */
export function packedIfWide(dataset: Dataset): Dataset {
  const { candidates, outcome } = dataset;
  if (!isPacked(outcome.values.length, candidates.length)) return dataset;
  const packed = known.get(candidates) ?? pack(candidates, outcome.values.length);
  known.set(candidates, packed);
  return { ...dataset, candidates: [], packed };
}

export function candidateCount({ candidates, packed }: Dataset): number {
  return (packed?.names ?? candidates).length;
}

export function valuesAt({ candidates, packed }: Dataset, index: number): Float64Array {
  return packed?.values.subarray(index * packed.rows, (index + 1) * packed.rows) ?? candidates[index].values;
}

export const headingOf = ({ name, levels }: Heading): Heading => (levels ? { name, levels } : { name });

export function headingAt({ candidates, packed }: Dataset, index: number): Heading {
  return headingOf(
    packed ? { name: packed.names[index], ...packed.categories.get(index) } : candidates[index],
  );
}

function candidateAt(dataset: Dataset, index: number): Variable {
  const { candidates, packed } = dataset;
  if (!packed) return candidates[index];
  return { name: packed.names[index], values: valuesAt(dataset, index), ...packed.categories.get(index) };
}

export function findCandidate(dataset: Dataset, name: string): Variable | undefined {
  const index =
    dataset.packed?.names.indexOf(name) ?? dataset.candidates.findIndex((own) => own.name === name);
  return index < 0 ? undefined : candidateAt(dataset, index);
}

/** The dataset with just these of its candidates, unpacked. */
export function narrowed(dataset: Dataset, indices: Iterable<number>): Dataset {
  const { packed: _, ...rest } = dataset;
  return { ...rest, candidates: Array.from(indices, (index) => candidateAt(dataset, index)) };
}
