import { cholesky } from '../../math/cholesky';
import { clamp, dot, extent, quantile, variance } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';

/** Enough that a curve through the knots looks smooth. */
const INTERVALS = 64;

/** A function that adds less than this share of new variance to those before it is left out. */
const MIN_NOVELTY = 1e-4;

/**
 * The functions of one variable from which its effect is built, from smooth to wiggly. Each is given by its values
 * at the knots and is linear between them, so its product with a vector costs O(n) for all functions together.
 */
export interface Basis {
  /** Values of the variable; for categories, the indices of the levels. */
  readonly knots: Float64Array;
  /** Each has mean zero over the rows. For a number, the first is the straight line. */
  readonly functions: readonly Float64Array[];
  /** Each function's integrated squared second derivative, up to a common factor. */
  readonly roughness: readonly number[];
  /** The functions' products with each other over the rows. */
  readonly gram: Float64Array;
  /** Categories enter with all their functions or not at all. */
  readonly whole: boolean;
  /** Per row: the knot below it, and how far it is towards the next. */
  readonly cell: Uint16Array;
  readonly fraction: Float64Array;
}

interface Grid {
  readonly knots: Float64Array;
  readonly cell: Uint16Array;
  readonly fraction: Float64Array;
}

/**
 * The j-th natural vibration of a free beam on [0, 1]. These diagonalise the cubic smoothing spline's penalty, with
 * eigenvalues β⁴ (Demmler and Reinsch 1975), so the first few are the smoothest curves there are.
 */
function beamMode(j: number): { values: Float64Array; roughness: number } {
  const beta = (j + 0.5) * Math.PI;
  const values = Float64Array.from({ length: INTERVALS + 1 }, (_, knot) => {
    const t = knot / INTERVALS;
    const ends = Math.exp(-beta * t) + (j % 2 === 1 ? 1 : -1) * Math.exp(-beta * (1 - t));
    return Math.cos(beta * t) - Math.sin(beta * t) + ends;
  });
  return { values, roughness: ((j + 0.5) / 1.5) ** 4 };
}

const MODES = Array.from({ length: 23 }, (_, j) => beamMode(j + 1));

/** Knots evenly spaced in asinh((x − median) / IQR): nearly even in the bulk, logarithmic in a long tail. */
function numberGrid(x: Float64Array): Grid {
  const stride = Math.ceil(x.length / 4096);
  const sample = new Float64Array(Math.ceil(x.length / stride)).map((_, i) => x[i * stride]).sort();
  const median = quantile(sample, 0.5);
  const scale = Math.max(quantile(sample, 0.75) - quantile(sample, 0.25), Math.sqrt(variance(x)) / 10) || 1;
  const [min, max] = extent(x);
  const first = Math.asinh((min - median) / scale);
  const width = (Math.asinh((max - median) / scale) - first) / INTERVALS;
  const knots = new Float64Array(INTERVALS + 1);
  for (let k = 0; k < INTERVALS; k++)
    knots[k] = clamp(median + scale * Math.sinh(first + k * width), min, max);
  knots[0] = min;
  knots[INTERVALS] = max;

  const cell = new Uint16Array(x.length);
  const fraction = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const k = (cell[i] = cellOf(knots, x[i]));
    fraction[i] = (x[i] - knots[k]) / (knots[k + 1] - knots[k]) || 0;
  }
  return { knots, cell, fraction };
}

/** The last knot at or below x, short of the very last. */
function cellOf(knots: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = knots.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** The function with these values at the knots, at x; level beyond the ends. */
export function interpolate(knots: ArrayLike<number>, values: ArrayLike<number>, x: number): number {
  const k = cellOf(knots, x);
  const fraction = clamp((x - knots[k]) / (knots[k + 1] - knots[k]) || 0, 0, 1);
  return values[k] + fraction * (values[k + 1] - values[k]);
}

/** One knot beyond the last level lets categories be interpolated like numbers. */
function categoryGrid(codes: Float64Array, levels: number): Grid {
  return {
    knots: Float64Array.from({ length: levels + 1 }, (_, level) => level),
    cell: Uint16Array.from(codes),
    fraction: new Float64Array(codes.length),
  };
}

/** Σ over rows of v times each knot's tent function. */
function gather({ knots, cell, fraction }: Grid, v: Float64Array): Float64Array {
  const totals = new Float64Array(knots.length);
  for (let i = 0; i < v.length; i++) {
    const above = v[i] * fraction[i];
    totals[cell[i]] += v[i] - above;
    totals[cell[i] + 1] += above;
  }
  return totals;
}

/** Centres the functions over the rows, in place, and gives their products. */
function centreAndMultiply({ knots, cell, fraction }: Grid, functions: Float64Array[]): Float64Array {
  const diagonal = new Float64Array(knots.length);
  const beside = new Float64Array(knots.length);
  for (let i = 0; i < cell.length; i++) {
    diagonal[cell[i]] += (1 - fraction[i]) ** 2;
    diagonal[cell[i] + 1] += fraction[i] ** 2;
    beside[cell[i]] += fraction[i] * (1 - fraction[i]);
  }
  const weigh = (f: Float64Array) => {
    const weighed = new Float64Array(f.length);
    for (let k = 0; k < f.length; k++) weighed[k] = diagonal[k] * f[k];
    for (let k = 1; k < f.length; k++) {
      weighed[k] += beside[k - 1] * f[k - 1];
      weighed[k - 1] += beside[k - 1] * f[k];
    }
    return weighed;
  };

  const size = functions.length;
  const gram = new Float64Array(size * size);
  const mass = weigh(new Float64Array(knots.length).fill(1));
  functions.forEach((f, j) => {
    const centre = dot(f, mass) / cell.length;
    for (let k = 0; k < f.length; k++) f[k] -= centre;
    const weighed = weigh(f);
    for (let k = 0; k <= j; k++) gram[j * size + k] = gram[k * size + j] = dot(weighed, functions[k]);
  });
  return gram;
}

/** At most `limit` functions for a number, and fewer if it has few distinct values; none for a constant. */
export function createBasis({ values, levels }: Variable, limit: number): Basis {
  const grid = levels ? categoryGrid(values, levels.length) : numberGrid(values);
  const { knots } = grid;
  const sd = Math.sqrt(variance(values));
  const [min, max] = extent(values);
  const offered = levels
    ? levels.map((_, level) => ({ values: knots.map((knot) => +(knot === level)), roughness: 0 }))
    : [{ values: knots.map((knot) => (knot - min) / sd), roughness: 0 }, ...MODES.slice(0, limit - 1)];
  const functions = min < max ? offered.map((f) => f.values.slice()) : [];

  const size = functions.length;
  const gram = centreAndMultiply(grid, functions);
  const factor = cholesky(gram, size, levels ? 1e-9 : MIN_NOVELTY);
  const kept = [...functions.keys()].filter((j) => factor[j * size + j] > 1e-4);
  return {
    ...grid,
    functions: kept.map((j) => functions[j]),
    roughness: kept.map((j) => offered[j].roughness),
    gram: Float64Array.from(kept.flatMap((j) => kept.map((k) => gram[j * size + k]))),
    whole: levels !== undefined,
  };
}

/** Each function's product with v. */
export function project(basis: Basis, v: Float64Array): Float64Array {
  const totals = gather(basis, v);
  const products = new Float64Array(basis.functions.length);
  for (let j = 0; j < products.length; j++) products[j] = dot(basis.functions[j], totals);
  return products;
}

/** The function with these values at the knots, on the rows. */
export function expand({ cell, fraction }: Basis, atKnots: Float64Array): Float64Array {
  const values = new Float64Array(cell.length);
  for (let i = 0; i < values.length; i++) {
    const below = atKnots[cell[i]];
    values[i] = below + fraction[i] * (atKnots[cell[i] + 1] - below);
  }
  return values;
}
