import { entry } from './cholesky';
import { at, dot, put, total } from './vectors';

function add(gram: usize, index: usize, pair: v128): void {
  put(gram, index, at(gram, index) + total(pair));
}

/**
 * Adds the products of `count` vectors with each other to the lower triangle of `gram`, and to a little of the upper.
 * `count` is a multiple of 4 and `length` of 2. Eight products at a time share their loads.
 */
export function addGram(vectors: usize, count: usize, length: usize, gram: usize): void {
  const stride = length << 3;
  for (let i: usize = 0; i < count; i += 2) {
    for (let j: usize = 0; j <= i; j += 4) {
      let a0 = f64x2.splat(0);
      let a1 = a0;
      let a2 = a0;
      let a3 = a0;
      let b0 = a0;
      let b1 = a0;
      let b2 = a0;
      let b3 = a0;
      let x = vectors + i * stride;
      let y = vectors + j * stride;
      for (const end = x + stride; x < end; x += 16, y += 16) {
        const a = v128.load(x);
        const b = v128.load(x + stride);
        let other = v128.load(y);
        a0 = f64x2.add(a0, f64x2.mul(a, other));
        b0 = f64x2.add(b0, f64x2.mul(b, other));
        other = v128.load(y + stride);
        a1 = f64x2.add(a1, f64x2.mul(a, other));
        b1 = f64x2.add(b1, f64x2.mul(b, other));
        other = v128.load(y + 2 * stride);
        a2 = f64x2.add(a2, f64x2.mul(a, other));
        b2 = f64x2.add(b2, f64x2.mul(b, other));
        other = v128.load(y + 3 * stride);
        a3 = f64x2.add(a3, f64x2.mul(a, other));
        b3 = f64x2.add(b3, f64x2.mul(b, other));
      }
      const first = i * count + j;
      add(gram, first, a0);
      add(gram, first + 1, a1);
      add(gram, first + 2, a2);
      add(gram, first + 3, a3);
      add(gram, first + count, b0);
      add(gram, first + count + 1, b1);
      add(gram, first + count + 2, b2);
      add(gram, first + count + 3, b3);
    }
  }
}

/** For each of `count` vectors x, one after another, writes x'A⁻¹x, given A's factor L. Overwrites the vectors. */
export function quadraticForms(l: usize, size: usize, vectors: usize, count: usize, forms: usize): void {
  for (let v: usize = 0; v < count; v++) {
    const x = entry(vectors, size, v, 0);
    for (let i: usize = 0; i < size; i++) {
      const row = entry(l, size, i, 0);
      put(x, i, at(row, i) === 0 ? 0 : (at(x, i) - dot(row, x, i)) / at(row, i));
    }
    put(forms, v, dot(x, x, size));
  }
}
