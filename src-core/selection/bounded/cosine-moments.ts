// The smooth test's basis and form in O(tied groups), for the usual column with few ties.
//
// Products of cosines are sums of cosines, so all that is needed follows from the moments Σ cos(jπu), j ≤ 30. Without
// ties those vanish for 0 < j < 2n, and each tied group adds a correction. A series here holds the coefficients of
// cos(jπu) from j = 0.
import type { Projection } from '../forms';
import { COSINES, orderings } from '../smooth-basis';

export interface CosineBasis {
  /** Row by row, the coefficients of the five cosines in each orthonormal column. */
  readonly weights: Float64Array;
  readonly projection: Projection;
}

/** Ties that leave a cosine less than this share of its squared length make the moments too inexact. */
const LEAST_INDEPENDENT = 0.1;

const series = (degree: number) => new Float64Array(degree + 1);
const moments = series(6 * COSINES);
const columns = Array.from({ length: COSINES + 1 }, (_, degree) => series(degree));
const columnMoments = columns.map(() => series(2 * COSINES));
const pair = series(2 * COSINES);
const diagonal = series(2 * COSINES);
const diagonalMoments = series(4 * COSINES);
const diagonalSquared = series(4 * COSINES);
const weights = new Float64Array(COSINES * COSINES);

/** Over a group of m, Σ cos(jπu) at the ranks is its value at the mid-rank times sin(jπm/2n)/sin(jπ/2n). */
function findMoments(ties: Uint32Array, n: number): void {
  const half = Math.PI / (2 * n);
  const unitTwice = 2 * Math.cos(half);
  moments.fill(0);
  moments[0] = n;
  for (let t = 0; t < ties.length; t += 2) {
    const size = ties[t + 1] - ties[t];
    const middleTwice = 2 * Math.cos(half * (ties[t] + ties[t + 1]));
    const wideTwice = 2 * Math.cos(half * size);
    // Each of the three follows the recurrence of Chebyshev's polynomials.
    let middle = middleTwice / 2;
    let middleBefore = 1;
    let wide = Math.sin(half * size);
    let wideBefore = 0;
    let unit = Math.sin(half);
    let unitBefore = 0;
    for (let j = 1; j < moments.length; j++) {
      moments[j] += middle * (size - wide / unit);
      const nextMiddle = middleTwice * middle - middleBefore;
      const nextWide = wideTwice * wide - wideBefore;
      const nextUnit = unitTwice * unit - unitBefore;
      middleBefore = middle;
      wideBefore = wide;
      unitBefore = unit;
      middle = nextMiddle;
      wide = nextWide;
      unit = nextUnit;
    }
  }
}

/** Writes Σ f·cos(jπu) for each j. */
function momentsOf(f: Float64Array, result: Float64Array): void {
  for (let j = 0; j < result.length; j++) {
    let total = 0;
    for (let i = 0; i < f.length; i++) total += f[i] * (moments[i + j] + moments[Math.abs(i - j)]);
    result[j] = total / 2;
  }
}

/** Σ f·g, from the moments of g. */
function inner(f: Float64Array, momentsOfG: Float64Array): number {
  let total = 0;
  for (let i = 0; i < f.length; i++) total += f[i] * momentsOfG[i];
  return total;
}

function multiply(f: Float64Array, g: Float64Array, result: Float64Array): void {
  for (let i = 0; i < result.length; i++) result[i] = 0;
  for (let i = 0; i < f.length; i++) {
    for (let j = 0; j < g.length; j++) {
      const term = (f[i] * g[j]) / 2;
      result[i + j] += term;
      result[Math.abs(i - j)] += term;
    }
  }
}

/** Gram-Schmidt, from the constant upwards. */
function orthonormalise(n: number): boolean {
  for (let k = 0; k <= COSINES; k++) {
    const column = columns[k];
    let squaredLength = (moments[0] + moments[2 * k]) / 2;
    for (let i = 0; i <= k; i++) column[i] = i === k ? 1 : 0;
    for (let earlier = 0; earlier < k; earlier++) {
      const overlap = columnMoments[earlier][k];
      squaredLength -= overlap * overlap;
      for (let i = 0; i <= earlier; i++) column[i] -= overlap * columns[earlier][i];
    }
    if (squaredLength < (LEAST_INDEPENDENT * n) / 2) return false;
    const scale = 1 / Math.sqrt(squaredLength);
    for (let i = 0; i <= k; i++) column[i] *= scale;
    momentsOf(column, columnMoments[k]);
  }
  return true;
}

/** Undefined where the rows are too few or the ties too heavy for this way. The weights last until the next call. */
export function cosineBasis(ties: Uint32Array, n: number): CosineBasis | undefined {
  if (n < moments.length) return undefined;
  findMoments(ties, n);
  if (!orthonormalise(n)) return undefined;

  let cubes = 0;
  diagonal.fill(0);
  diagonal[0] = -COSINES / n;
  for (let a = 1; a <= COSINES; a++) {
    for (let b = 1; b <= a; b++) {
      weights[(a - 1) * COSINES + b - 1] = columns[a][b];
      multiply(columns[a], columns[b], pair);
      if (a === b) for (let j = 0; j < pair.length; j++) diagonal[j] += pair[j];
      for (let c = 1; c <= b; c++) {
        const triple = inner(pair, columnMoments[c]);
        cubes += orderings(a, b, c) * triple * triple;
      }
    }
  }
  momentsOf(diagonal, diagonalMoments);
  multiply(diagonal, diagonal, diagonalSquared);
  let dHd = 0;
  for (let a = 1; a <= COSINES; a++) dHd += inner(columns[a], diagonalMoments) ** 2;
  const S2 = inner(diagonal, diagonalMoments);
  return {
    weights,
    projection: { rank: COSINES, S2, S3: inner(diagonalSquared, diagonalMoments), dHd, cubes },
  };
}
