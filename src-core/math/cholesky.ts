// Matrices are square, row-major and symmetric; only their lower triangles are read.

/**
 * The lower triangular L with LL' = A. A column that depends on those before it, to within `tolerance` of its own
 * diagonal, becomes zero, and the solvers give it a zero coefficient.
 */
export function cholesky(a: Float64Array, size: number, tolerance = 1e-10): Float64Array {
  const l = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const row = i * size;
    let rest = a[row + i];
    for (let j = 0; j < i; j++) {
      const other = j * size;
      if (l[other + j] === 0) continue;
      let value = a[row + j];
      for (let k = 0; k < j; k++) value -= l[row + k] * l[other + k];
      value /= l[other + j];
      l[row + j] = value;
      rest -= value * value;
    }
    if (rest > tolerance * a[row + i]) l[row + i] = Math.sqrt(rest);
  }
  return l;
}

/** Overwrites b with L⁻¹b. */
export function solveLower(l: Float64Array, b: Float64Array): Float64Array {
  const size = b.length;
  for (let i = 0; i < size; i++) {
    const row = i * size;
    let value = b[i];
    for (let k = 0; k < i; k++) value -= l[row + k] * b[k];
    b[i] = l[row + i] === 0 ? 0 : value / l[row + i];
  }
  return b;
}

/** Overwrites b with L'⁻¹b. */
export function solveUpper(l: Float64Array, b: Float64Array): Float64Array {
  const size = b.length;
  for (let i = size - 1; i >= 0; i--) {
    const row = i * size;
    const value = l[row + i] === 0 ? 0 : b[i] / l[row + i];
    b[i] = value;
    for (let k = 0; k < i; k++) b[k] -= l[row + k] * value;
  }
  return b;
}

/** A⁻¹b */
export function solve(l: Float64Array, b: Float64Array): Float64Array {
  return solveUpper(l, solveLower(l, b.slice()));
}

/** A⁻¹, with both triangles. */
export function inverse(l: Float64Array, size: number): Float64Array {
  const result = new Float64Array(size * size);
  for (let j = 0; j < size; j++) {
    const column = result.subarray(j * size, (j + 1) * size);
    column[j] = 1;
    solveUpper(l, solveLower(l, column));
  }
  return result;
}
