import { entry, solveAll } from './cholesky';
import { at, dot, put, total } from './vectors';

function add<T>(gram: usize, index: usize, sums: v128): void {
  const pair =
    sizeof<T>() === 8
      ? sums
      : f64x2.promote_low_f32x4(f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 2, 3)));
  put(gram, index, at(gram, index) + total(pair));
}

/** Eight products at a time share their loads. */
function addProductsOf<T>(
  xs: usize,
  xCount: usize,
  ys: usize,
  yCount: usize,
  length: usize,
  gram: usize,
): void {
  const stride = length * sizeof<T>();
  for (let i: usize = 0; i < xCount; i += 2) {
    for (let j: usize = 0; j < (xs === ys ? i + 1 : yCount); j += 4) {
      let a0 = v128.splat<T>(0);
      let a1 = a0;
      let a2 = a0;
      let a3 = a0;
      let b0 = a0;
      let b1 = a0;
      let b2 = a0;
      let b3 = a0;
      let x = xs + i * stride;
      let y = ys + j * stride;
      for (const end = x + stride; x < end; x += 16, y += 16) {
        const a = v128.load(x);
        const b = v128.load(x + stride);
        let other = v128.load(y);
        a0 = v128.add<T>(a0, v128.mul<T>(a, other));
        b0 = v128.add<T>(b0, v128.mul<T>(b, other));
        other = v128.load(y + stride);
        a1 = v128.add<T>(a1, v128.mul<T>(a, other));
        b1 = v128.add<T>(b1, v128.mul<T>(b, other));
        other = v128.load(y + 2 * stride);
        a2 = v128.add<T>(a2, v128.mul<T>(a, other));
        b2 = v128.add<T>(b2, v128.mul<T>(b, other));
        other = v128.load(y + 3 * stride);
        a3 = v128.add<T>(a3, v128.mul<T>(a, other));
        b3 = v128.add<T>(b3, v128.mul<T>(b, other));
      }
      const first = i * yCount + j;
      add<T>(gram, first, a0);
      add<T>(gram, first + 1, a1);
      add<T>(gram, first + 2, a2);
      add<T>(gram, first + 3, a3);
      add<T>(gram, first + yCount, b0);
      add<T>(gram, first + yCount + 1, b1);
      add<T>(gram, first + yCount + 2, b2);
      add<T>(gram, first + yCount + 3, b3);
    }
  }
}

/**
 * Adds the product of each x with each y to a matrix with a row for each x. If they are the same vectors, it adds only
 * the lower triangle and a little of the upper. The counts and the length are multiples of 4. The vectors may be of
 * single precision; the matrix is of double.
 */
export function addProducts(
  xs: usize,
  xCount: usize,
  ys: usize,
  yCount: usize,
  length: usize,
  totals: usize,
  single: bool,
): void {
  if (single) addProductsOf<f32>(xs, xCount, ys, yCount, length, totals);
  else addProductsOf<f64>(xs, xCount, ys, yCount, length, totals);
}

/** For each of `count` vectors x, one after another, writes x'A⁻¹x, given A's factor L. Overwrites the vectors. */
export function quadraticForms(l: usize, size: usize, vectors: usize, count: usize, forms: usize): void {
  solveAll(l, size, vectors, count, false);
  for (let v: usize = 0; v < count; v++) {
    const x = entry(vectors, size, v, 0);
    put(forms, v, dot(x, x, size));
  }
}
