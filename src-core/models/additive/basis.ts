import { transientOrder } from '../../kernels/sort';
import { workspaceFor } from '../../kernels/workspace';
import { borrowZeros } from '../../math/borrowed';
import { clamp, extent, indices, quantile, take, variance } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';

/** Enough that a curve through the knots looks smooth. */
const INTERVALS = 64;

/** A function that adds less than this share of new variance to those before it is left out. */
const MIN_NOVELTY = 1e-4;

/**
 * So is one whose new part is a difference of terms with this many times its squares. Where most knots have no rows
 * that factor multiplies up from function to function, and with it the rounding in every sum of squares.
 */
const MAX_CANCELLATION = 1e8;

/**
 * The functions of one variable from which its effect is built, from smooth to wiggly. Each is given by its values
 * at the knots and is linear between them, so its product with a vector costs O(n) for all functions together.
 */
export interface Basis {
  /** Values of the variable; for categories, the indices of the levels. */
  readonly knots: Float64Array;
  /** The number of functions. */
  readonly size: number;
  /** One after another. Each has mean zero over the rows. For a number, the first is the straight line. */
  readonly functions: Float64Array;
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

/**
 * The j-th natural vibration of a free beam on [0, 1]. These diagonalise the cubic smoothing spline's penalty, with
 * eigenvalues β⁴ (Demmler and Reinsch 1975), so the first few are the smoothest curves there are.
 */
function beamMode(j: number): number[] {
  const beta = (j + 0.5) * Math.PI;
  return Array.from({ length: INTERVALS + 1 }, (_, knot) => {
    const t = knot / INTERVALS;
    const ends = Math.exp(-beta * t) + (j % 2 === 1 ? 1 : -1) * Math.exp(-beta * (1 - t));
    return Math.cos(beta * t) - Math.sin(beta * t) + ends;
  });
}

const MOST_MODES = 23;
const MODES = Float64Array.from(Array.from({ length: MOST_MODES }, (_, j) => beamMode(j + 1)).flat());
/** Of the straight line, then of each mode. */
const ROUGHNESS = Array.from({ length: MOST_MODES + 1 }, (_, j) => (j === 0 ? 0 : ((j + 0.5) / 1.5) ** 4));

/** The first modes over an evenly divided range. Under their roughness they make a cubic smoothing spline. */
export function splineModes(min: number, max: number, count: number) {
  const knots = Float64Array.from(indices(INTERVALS + 1), (k) => min + ((max - min) * k) / INTERVALS);
  const modes = Array.from(indices(count), (j) => MODES.subarray(j * knots.length, (j + 1) * knots.length));
  return {
    functions: modes.map((values) => ({ knots, values, jumps: [] })),
    roughness: ROUGHNESS.slice(1, count + 1),
  };
}

/** Knots evenly spaced in asinh((x − median) / IQR): nearly even in the bulk, logarithmic in a long tail. */
function numberKnots(x: Float64Array): Float64Array {
  const stride = Math.ceil(x.length / 4096);
  const some =
    stride === 1
      ? x
      : take(
          x,
          indices(Math.ceil(x.length / stride)).map((i) => i * stride),
        );
  const sample = take(some, transientOrder(some));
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
  return knots;
}

/** One knot beyond the last level lets categories be interpolated like numbers. */
function categoryKnots(levels: number): Float64Array {
  return Float64Array.from(indices(levels + 1));
}

/** The functions from which a variable's are chosen, one after another. */
function offeredFunctions({ values, levels }: Variable, knots: Float64Array, limit: number): Float64Array {
  const [min, max] = extent(values);
  if (!(min < max)) return new Float64Array(0);
  const functions = borrowZeros((levels?.length ?? limit) * knots.length);
  if (levels) {
    levels.forEach((_, level) => (functions[level * knots.length + level] = 1));
  } else {
    const sd = Math.sqrt(variance(values));
    for (let k = 0; k < knots.length; k++) functions[k] = (knots[k] - min) / sd;
    functions.set(MODES.subarray(0, (limit - 1) * knots.length), knots.length);
  }
  return functions;
}

/** At most `limit` functions for a number, and fewer if it has few distinct values; none for a constant. */
export function createBasis(variable: Variable, limit: number): Basis {
  const { values, levels } = variable;
  const n = values.length;
  const knots = levels ? categoryKnots(levels.length) : numberKnots(values);
  const count = knots.length;
  const offered = offeredFunctions(variable, knots, limit);
  const all = offered.length / count;

  const workspace = workspaceFor('scratch').clear();
  const { kernels } = workspace;
  const cell = workspace.allocate(Uint16Array, n);
  const kept = workspace.allocate(Uint32Array, all);
  const fraction = workspace.room(n);
  const functions = workspace.put(offered);
  const gram = workspace.room(all * all);
  const room = workspace.room(Math.max(4 * count, 2 * all * all));
  kernels.placeRows(workspace.put(values), n, workspace.put(knots), count, cell.byteOffset, fraction);
  kernels.centreAndMultiply(cell.byteOffset, fraction, n, functions, all, count, room, gram);
  const size = kernels.keepNovel(
    functions,
    all,
    count,
    gram,
    levels ? 1e-9 : MIN_NOVELTY,
    MAX_CANCELLATION,
    room,
    kept.byteOffset,
  );
  return {
    knots,
    size,
    functions: workspace.read(functions, size * count),
    roughness: Array.from(kept.subarray(0, size), (j) => (levels ? 0 : ROUGHNESS[j])),
    gram: workspace.read(gram, size * size),
    whole: levels !== undefined,
    cell: cell.slice(),
    fraction: workspace.read(fraction, n),
  };
}

/** The values of function j at the knots. */
export function basisFunction({ knots, functions }: Basis, j: number): Float64Array {
  return functions.subarray(j * knots.length, (j + 1) * knots.length);
}

/** For each vector in turn, its product with each function. */
export function project(basis: Basis, vectors: readonly Float64Array[]): Float64Array {
  const { knots, size } = basis;
  const n = basis.cell.length;
  const workspace = workspaceFor('scratch').clear();
  const cell = workspace.allocate(Uint16Array, n);
  cell.set(basis.cell);
  const fraction = workspace.put(basis.fraction);
  const functions = workspace.put(basis.functions);
  const room = workspace.room(3 * knots.length);
  const v = workspace.room(n);
  const products = workspace.room(vectors.length * size);
  for (let i = 0; i < vectors.length; i++) {
    workspace.write(v, vectors[i]);
    const own = products + 8 * i * size;
    workspace.kernels.project(cell.byteOffset, fraction, v, n, functions, size, knots.length, room, own);
  }
  return workspace.read(products, vectors.length * size);
}

/** The function with these values at the knots, on the rows. */
export function expand({ cell, fraction }: Basis, atKnots: Float64Array): Float64Array {
  const values = borrowZeros(cell.length);
  for (let i = 0; i < values.length; i++) {
    const below = atKnots[cell[i]];
    values[i] = below + fraction[i] * (atKnots[cell[i] + 1] - below);
  }
  return values;
}
