// The smooth test projects z onto cos(kπu) for k = 1..5, where u = (mid-rank − ½)/n.
import { groupMeans } from '../math/ordering';
import { addScaled, dot } from '../math/vectors';
import type { Projection } from './forms';
import type { Predictor } from './predictor';

export const COSINES = 5;

function weightedDot(sizes: Float64Array, x: Float64Array, y: Float64Array): number {
  let total = 0;
  for (let g = 0; g < sizes.length; g++) total += sizes[g] * x[g] * y[g];
  return total;
}

function groupSizes(bounds: Uint32Array): Float64Array {
  const sizes = new Float64Array(bounds.length - 1);
  for (let g = 0; g < sizes.length; g++) sizes[g] = bounds[g + 1] - bounds[g];
  return sizes;
}

function product(x: Float64Array, y: Float64Array): Float64Array {
  const result = new Float64Array(x.length);
  for (let g = 0; g < x.length; g++) result[g] = x[g] * y[g];
  return result;
}

/**
 * An orthonormal basis of the centred cosines, as one value per group: five columns, or one fewer than the groups.
 * The cosines span the polynomials in cos(πu), so Arnoldi's process finds it even where ties make them nearly collinear.
 */
export function smoothBasis(bounds: Uint32Array): Float64Array[] {
  const sizes = groupSizes(bounds);
  const n = bounds[sizes.length];
  const first = sizes.map((_, g) => Math.cos((Math.PI * (bounds[g] + bounds[g + 1])) / (2 * n)));
  const basis: Float64Array[] = [new Float64Array(sizes.length).fill(1 / Math.sqrt(n))];
  while (basis.length <= COSINES && basis.length < sizes.length) {
    const column = product(first, basis[basis.length - 1]);
    for (let pass = 0; pass < 2; pass++) {
      for (const earlier of basis) addScaled(column, -weightedDot(sizes, column, earlier), earlier);
    }
    const scale = 1 / Math.sqrt(weightedDot(sizes, column, column));
    for (let g = 0; g < column.length; g++) column[g] *= scale;
    basis.push(column);
  }
  return basis.slice(1);
}

/** How many orderings the indices a ≥ b ≥ c have. */
export function orderings(a: number, b: number, c: number): number {
  return a === c ? 1 : a === b || b === c ? 3 : 6;
}

export function basisProjection(basis: readonly Float64Array[], bounds: Uint32Array): Projection {
  const sizes = groupSizes(bounds);
  const d = new Float64Array(sizes.length).fill(-basis.length / bounds[sizes.length]);
  for (const column of basis) addScaled(d, 1, product(column, column));
  let dHd = 0;
  let cubes = 0;
  for (let a = 0; a < basis.length; a++) {
    dHd += weightedDot(sizes, basis[a], d) ** 2;
    const weighted = product(sizes, basis[a]);
    for (let b = 0; b <= a; b++) {
      const pair = product(weighted, basis[b]);
      for (let c = 0; c <= b; c++) cubes += orderings(a, b, c) * dot(pair, basis[c]) ** 2;
    }
  }
  const S2 = weightedDot(sizes, d, d);
  return { rank: basis.length, S2, S3: weightedDot(sizes, product(d, d), d), dHd, cubes };
}

/** The share of z's variance that the basis explains. */
export function smoothShare(
  { order, bounds }: Predictor,
  basis: readonly Float64Array[],
  z: Float64Array,
): number {
  const sums = groupMeans(order, bounds, z);
  for (let g = 0; g < sums.length; g++) sums[g] *= bounds[g + 1] - bounds[g];
  let share = 0;
  for (const column of basis) share += dot(column, sums) ** 2;
  return share;
}
