/** A loop that has met several kinds of array runs several times slower on all of them, so these meet only one. */
const doubles = (x: ArrayLike<number>) => (x instanceof Float64Array ? x : new Float64Array(x));

export function sum(numbers: ArrayLike<number>): number {
  const x = doubles(numbers);
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i];
  return total;
}

export function mean(x: ArrayLike<number>): number {
  return sum(x) / x.length;
}

/** The sample variance, in two passes so that a large mean costs no precision. */
export function variance(numbers: ArrayLike<number>): number {
  const x = doubles(numbers);
  const centre = mean(x);
  let squares = 0;
  for (let i = 0; i < x.length; i++) squares += (x[i] - centre) ** 2;
  return squares / (x.length - 1);
}

export function dot(x: Float64Array, y: Float64Array): number {
  const n = x.length;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let i = 0;
  // Four sums, so that no addition waits for the one before it.
  for (; i + 3 < n; i += 4) {
    a += x[i] * y[i];
    b += x[i + 1] * y[i + 1];
    c += x[i + 2] * y[i + 2];
    d += x[i + 3] * y[i + 3];
  }
  for (; i < n; i++) a += x[i] * y[i];
  return a + b + c + d;
}

/** y += factor · x */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

/** Adds to every value, in place. */
export function shift(x: Float64Array, amount: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] += amount;
  return x;
}

/** The least and the greatest value, passing over NaN. */
export function extent(numbers: ArrayLike<number>): [number, number] {
  const x = doubles(numbers);
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < x.length; i++) {
    if (x[i] < min) min = x[i];
    if (x[i] > max) max = x[i];
  }
  return [min, max];
}

export function countMissing(x: Float64Array): number {
  let missing = 0;
  for (let i = 0; i < x.length; i++) if (Number.isNaN(x[i])) missing++;
  return missing;
}

/** The values that are not NaN, or the first so many of them, in a new array. */
export function withoutGaps(x: Float64Array, most = x.length): Float64Array {
  const known = new Float64Array(Math.min(x.length, most));
  let count = 0;
  for (let i = 0; i < x.length && count < known.length; i++) if (!Number.isNaN(x[i])) known[count++] = x[i];
  return known.subarray(0, count);
}

/** The different values, ascending and without NaN, unless there are more than `most`. */
export function distinctValues(x: Float64Array, most: number): Float64Array | undefined {
  const distinct = new Set<number>();
  for (let i = 0; i < x.length && distinct.size <= most; i++) if (!Number.isNaN(x[i])) distinct.add(x[i]);
  return distinct.size > most ? undefined : Float64Array.from(distinct).sort();
}

export function clamp(x: number, min: number, max: number): number {
  return x < min ? min : x > max ? max : x;
}

/** The values at these indices, in `taken` if that is given. */
export function take(
  x: ArrayLike<number>,
  indices: ArrayLike<number>,
  taken: Float64Array = new Float64Array(indices.length),
): Float64Array {
  const from = doubles(x);
  const at = indices instanceof Int32Array ? indices : new Int32Array(indices);
  for (let i = 0; i < taken.length; i++) taken[i] = from[at[i]];
  return taken;
}

/** 0, 1, …, n − 1 */
export function indices(n: number): Int32Array {
  const all = new Int32Array(n);
  for (let i = 0; i < n; i++) all[i] = i;
  return all;
}

/** The quantile of ascending values, interpolated as R's type 7. */
export function quantile(sorted: ArrayLike<number>, probability: number): number {
  const position = (sorted.length - 1) * probability;
  const below = Math.floor(position);
  const share = position - below;
  return share === 0 ? sorted[below] : sorted[below] + share * (sorted[below + 1] - sorted[below]);
}

/** Pearson's correlation; 0 if either side is constant. */
export function correlation(x: ArrayLike<number>, y: ArrayLike<number>): number {
  const meanX = mean(x);
  const meanY = mean(y);
  let xx = 0;
  let yy = 0;
  let xy = 0;
  for (let i = 0; i < x.length; i++) {
    xx += (x[i] - meanX) ** 2;
    yy += (y[i] - meanY) ** 2;
    xy += (x[i] - meanX) * (y[i] - meanY);
  }
  return xx > 0 && yy > 0 ? clamp(xy / Math.sqrt(xx) / Math.sqrt(yy), -1, 1) : 0;
}
