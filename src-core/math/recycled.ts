// A refit makes some ten megabytes of arrays and keeps none. Left to V8, they bring on a full collection after nearly
// every refit, which also discards optimised code; both take time from the other threads' cores.

/** In doubles: 16 MB. Arrays that do not fit are allocated as usual. */
const CAPACITY = 2 ** 21;

let block: ArrayBuffer | undefined;
/** Infinite while no memory is being recycled. */
let used = Infinity;

/** So many zeros. Inside `recycling`, they last only until that returns. */
export function zeros(length: number): Float64Array {
  if (used + length > CAPACITY) return new Float64Array(length);
  const array = new Float64Array((block ??= new ArrayBuffer(8 * CAPACITY)), 8 * used, length);
  used += length;
  return array.fill(0);
}

function holdsRecycled(value: unknown): boolean {
  if (ArrayBuffer.isView(value)) return value.buffer === block;
  return typeof value === 'object' && value !== null && Object.values(value).some(holdsRecycled);
}

/** Runs synchronous work whose `zeros` reuse the memory of the work before it. Its result, plain data, may hold none. */
export function recycling<Result>(work: () => Result): Result {
  if (used !== Infinity) return work();
  used = 0;
  try {
    const result = work();
    if (holdsRecycled(result)) throw new Error('A result holds memory that is about to be reused.');
    return result;
  } finally {
    used = Infinity;
  }
}
