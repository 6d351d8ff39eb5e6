import { entry } from './cholesky';
import { at, dot, put, total } from './vectors';

function add<T>(gram: usize, index: usize, sums: v128): void {
  const pair =
    sizeof<T>() === 8
      ? sums
      : f64x2.promote_low_f32x4(f32x4.add(sums, f32x4.shuffle(sums, sums, 2, 3, 2, 3)));
  put(gram, index, at(gram, index) + total(pair));
}

/** Eight products at a time share their loads. */
function addGramOf<T>(vectors: usize, count: usize, length: usize, gram: usize): void {
  const stride = length * sizeof<T>();
  for (let i: usize = 0; i < count; i += 2) {
    for (let j: usize = 0; j <= i; j += 4) {
      let a0 = v128.splat<T>(0);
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
      const first = i * count + j;
      add<T>(gram, first, a0);
      add<T>(gram, first + 1, a1);
      add<T>(gram, first + 2, a2);
      add<T>(gram, first + 3, a3);
      add<T>(gram, first + count, b0);
      add<T>(gram, first + count + 1, b1);
      add<T>(gram, first + count + 2, b2);
      add<T>(gram, first + count + 3, b3);
    }
  }
}

/**
 * Adds the products of `count` vectors with each other to the lower triangle of `gram`, and to a little of the upper.
 * `count` and `length` are multiples of 4. The vectors may be of single precision; `gram` is of double.
 */
export function addGram(vectors: usize, count: usize, length: usize, gram: usize, single: bool): void {
  if (single) addGramOf<f32>(vectors, count, length, gram);
  else addGramOf<f64>(vectors, count, length, gram);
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
