export function at(x: usize, i: usize): f64 {
  return load<f64>(x + (i << 3));
}

export function put(x: usize, i: usize, value: f64): void {
  store<f64>(x + (i << 3), value);
}

export function total(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function dot(x: usize, y: usize, n: usize): f64 {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (const end = x + ((n & ~7) << 3); x < end; x += 64, y += 64) {
    a = f64x2.add(a, f64x2.mul(v128.load(x), v128.load(y)));
    b = f64x2.add(b, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
    c = f64x2.add(c, f64x2.mul(v128.load(x, 32), v128.load(y, 32)));
    d = f64x2.add(d, f64x2.mul(v128.load(x, 48), v128.load(y, 48)));
  }
  let sum = total(f64x2.add(f64x2.add(a, b), f64x2.add(c, d)));
  for (let i: usize = 0; i < (n & 7); i++) sum += at(x, i) * at(y, i);
  return sum;
}

/** Replaces x by (x − shift)·scale, and returns the sum of that. */
function rescale(x: usize, n: usize, shift: f64, scale: f64): f64 {
  const shifts = f64x2.splat(shift);
  const scales = f64x2.splat(scale);
  let sums = f64x2.splat(0);
  for (const end = x + ((n & ~1) << 3); x < end; x += 16) {
    const pair = f64x2.mul(f64x2.sub(v128.load(x), shifts), scales);
    v128.store(x, pair);
    sums = f64x2.add(sums, pair);
  }
  if (!(n & 1)) return total(sums);
  put(x, 0, (at(x, 0) - shift) * scale);
  return total(sums) + at(x, 0);
}

/** Centres x and scales it to unit length, in place. `range` is its greatest value less its least, and not 0. */
export function unitVector(x: usize, n: usize, range: f64): void {
  const sum = rescale(x, n, at(x, 0), 1 / range);
  rescale(x, n, sum / <f64>n, 1);
  rescale(x, n, 0, 1 / Math.sqrt(dot(x, x, n)));
}

/** Writes Σx³, Σx⁴ and Σx⁶. */
export function powerSums(x: usize, n: usize, sums: usize): void {
  let s3 = f64x2.splat(0);
  let s4 = s3;
  let s6 = s3;
  for (let i: usize = 0; i < n; i += 2) {
    const pair = i + 1 < n ? v128.load(x + (i << 3)) : v128.load64_zero(x + (i << 3));
    const cube = f64x2.mul(f64x2.mul(pair, pair), pair);
    s3 = f64x2.add(s3, cube);
    s4 = f64x2.add(s4, f64x2.mul(cube, pair));
    s6 = f64x2.add(s6, f64x2.mul(cube, cube));
  }
  put(sums, 0, total(s3));
  put(sums, 1, total(s4));
  put(sums, 2, total(s6));
}
