// Square row-major matrices, of which the lower triangles are read. The twins are in math/cholesky.ts.
import { at, dot, put, total } from './vectors';

/** The address of a matrix's entry. */
export function entry(matrix: usize, width: usize, row: usize, column: usize): usize {
  return matrix + ((row * width + column) << 3);
}

/** Entry j of the solution of L·x = b, which overwrites b, once those from `from` to before j are there. */
function solveEntry(l: usize, size: usize, x: usize, from: usize, j: usize): void {
  const pivot = load<f64>(entry(l, size, j, j));
  put(x, j, pivot === 0 ? 0 : (at(x, j) - dot(entry(l, size, j, from), x + (from << 3), j - from)) / pivot);
}

/** The entries from `from` to before `to`, for four rows of a matrix like L at once, which share each load of L. */
function solveFour(l: usize, size: usize, x: usize, from: usize, to: usize): void {
  const stride = size << 3;
  for (let j = from; j < to; j++) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    let known = x + (from << 3);
    let row = entry(l, size, j, from);
    for (const end = known + (((j - from) & ~1) << 3); known < end; known += 16, row += 16) {
      const pair = v128.load(row);
      a = f64x2.add(a, f64x2.mul(pair, v128.load(known)));
      b = f64x2.add(b, f64x2.mul(pair, v128.load(known + stride)));
      c = f64x2.add(c, f64x2.mul(pair, v128.load(known + 2 * stride)));
      d = f64x2.add(d, f64x2.mul(pair, v128.load(known + 3 * stride)));
    }
    const odd = (j - from) & 1 ? load<f64>(row) : 0;
    const pivot = load<f64>(entry(l, size, j, j));
    const own = x + (j << 3);
    finish(own, total(a) + odd * load<f64>(known), pivot);
    finish(own + stride, total(b) + odd * load<f64>(known + stride), pivot);
    finish(own + 2 * stride, total(c) + odd * load<f64>(known + 2 * stride), pivot);
    finish(own + 3 * stride, total(d) + odd * load<f64>(known + 3 * stride), pivot);
  }
}

function finish(address: usize, known: f64, pivot: f64): void {
  store<f64>(address, pivot === 0 ? 0 : (load<f64>(address) - known) / pivot);
}

/** Solves L·x = b for `count` vectors b, one after another, in their place. If `unit`, vector v is 0 before entry v. */
export function solveAll(l: usize, size: usize, vectors: usize, count: usize, unit: bool): void {
  let v: usize = 0;
  for (; v + 4 <= count; v += 4) solveFour(l, size, entry(vectors, size, v, 0), unit ? v : 0, size);
  for (; v < count; v++) {
    const from: usize = unit ? v : 0;
    for (let j = from; j < size; j++) solveEntry(l, size, entry(vectors, size, v, 0), from, j);
  }
}

/** Overwrites A with its factor L. A column that depends on those before it, within the tolerance, becomes zero. */
export function cholesky(a: usize, size: usize, tolerance: f64): void {
  for (let i: usize = 0; i < size; i++) {
    const row = entry(a, size, i, 0);
    const solved: usize = (i | 3) < size ? i & ~3 : 0;
    if (solved === i) solveFour(a, size, row, 0, i);
    for (let j = solved; j < i; j++) solveEntry(a, size, row, 0, j);
    const rest = at(row, i) - dot(row, row, i);
    put(row, i, rest > tolerance * at(row, i) ? Math.sqrt(rest) : 0);
    memory.fill(row + ((i + 1) << 3), 0, (size - i - 1) << 3);
  }
}

/** Writes the columns of L⁻¹, each as a row. */
export function invertFactor(l: usize, size: usize, columns: usize): void {
  memory.fill(columns, 0, (size * size) << 3);
  for (let j: usize = 0; j < size; j++) store<f64>(entry(columns, size, j, j), 1);
  solveAll(l, size, columns, size, true);
}

/** Overwrites L with A⁻¹, both triangles. `room` takes a matrix. */
export function inverse(l: usize, size: usize, room: usize): void {
  invertFactor(l, size, room);
  for (let i: usize = 0; i < size; i++) {
    for (let j: usize = 0; j <= i; j++) {
      const value = dot(entry(room, size, i, i), entry(room, size, j, i), size - i);
      store<f64>(entry(l, size, i, j), value);
      store<f64>(entry(l, size, j, i), value);
    }
  }
}

/** Writes the diagonal of A⁻¹, at half the cost of the whole. `room` takes a matrix. */
export function inverseDiagonal(l: usize, size: usize, room: usize, diagonal: usize): void {
  invertFactor(l, size, room);
  for (let j: usize = 0; j < size; j++) {
    const column = entry(room, size, j, j);
    put(diagonal, j, dot(column, column, size - j));
  }
}
