// A refit makes some ten megabytes of arrays and keeps none. Left to V8, they bring on a full collection after nearly
// every refit, which also discards optimised code; both take time from the other threads' cores.

/** In doubles: 16 MB. Arrays that do not fit are allocated as usual. */
const CAPACITY = 2 ** 21;

let block: ArrayBuffer | undefined;
/** Infinite while no memory is being lent. */
let lent = Infinity;

/** So many zeros. Inside `lendingMemory` they are taken back when that returns; elsewhere they last. */
export function borrowZeros(length: number): Float64Array {
  if (lent + length > CAPACITY) return new Float64Array(length);
  const array = new Float64Array((block ??= new ArrayBuffer(8 * CAPACITY)), 8 * lent, length);
  lent += length;
  return array.fill(0);
}

const isRecord = (value: object) => Object.getPrototypeOf(value) === Object.prototype;

/** Throws unless all of the value can be seen, and none of it is borrowed. */
function checkLasting(value: unknown): void {
  if (value === null || (typeof value !== 'object' && typeof value !== 'function')) return;
  if (ArrayBuffer.isView(value)) {
    if (value.buffer === block) throw new Error('A result holds borrowed memory. Return a copy.');
  } else if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
    for (const item of value) checkLasting(item);
  } else if (isRecord(value)) {
    for (const field of Object.values(Object.getOwnPropertyDescriptors(value)))
      checkLasting(field.get ?? field.value);
  } else {
    throw new Error('A function or an instance of a class could hide borrowed memory. Return plain data.');
  }
}

/**
 * Runs synchronous work whose `borrowZeros` reuse the memory of the work before it. Its result must be plain data
 * that holds none of them. An array that it keeps in some other way is left holding NaN until the memory is lent
 * again. Detaching the block would be stricter, but then V8 checks every access to every typed array.
 */
export function lendingMemory<Result>(work: () => Result): Result {
  if (lent !== Infinity) return work();
  lent = 0;
  try {
    const result = work();
    checkLasting(result);
    return result;
  } finally {
    if (block) new Float64Array(block, 0, lent).fill(NaN);
    lent = Infinity;
  }
}
