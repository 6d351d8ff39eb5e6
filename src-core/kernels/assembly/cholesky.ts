// Square row-major matrices, of which the lower triangles are read. The twins are in math/cholesky.ts.
import { at, dot, put } from './vectors';

/** The address of a matrix's entry. */
export function entry(matrix: usize, width: usize, row: usize, column: usize): usize {
  return matrix + ((row * width + column) << 3);
}

/** Overwrites A with its factor L. A column that depends on those before it, within the tolerance, becomes zero. */
export function cholesky(a: usize, size: usize, tolerance: f64): void {
  for (let i: usize = 0; i < size; i++) {
    const row = entry(a, size, i, 0);
    for (let j: usize = 0; j < i; j++) {
      const other = entry(a, size, j, 0);
      put(row, j, at(other, j) === 0 ? 0 : (at(row, j) - dot(row, other, j)) / at(other, j));
    }
    const rest = at(row, i) - dot(row, row, i);
    put(row, i, rest > tolerance * at(row, i) ? Math.sqrt(rest) : 0);
    for (let j = i + 1; j < size; j++) put(row, j, 0);
  }
}

/** Writes the columns of L⁻¹, each as a row. */
export function invertFactor(l: usize, size: usize, columns: usize): void {
  memory.fill(columns, 0, (size * size) << 3);
  for (let j: usize = 0; j < size; j++) {
    const column = entry(columns, size, j, 0);
    for (let i = j; i < size; i++) {
      const pivot = load<f64>(entry(l, size, i, i));
      const known = dot(entry(l, size, i, j), column + (j << 3), i - j);
      if (pivot !== 0) put(column, i, ((i === j ? 1 : 0) - known) / pivot);
    }
  }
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
