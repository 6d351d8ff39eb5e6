import { crossProducts } from '../kernels/gram';
import type { Direction, Slopes } from '../math/likelihood';

/** So many directions are curved at a time. Each takes a copy of its column, and they share one pass over the others. */
const BATCH = 8;

/** The moves of these directions in one score, each with the index of its direction. */
const movesIn = (directions: readonly Direction[], score: number) =>
  directions.flatMap((moves, j) =>
    moves.flatMap((move) => (move.score === score ? { j, column: move.column } : [])),
  );

/**
 * The lower triangle, with the own parameters first. `known` is that of the first few directions at the same point,
 * which is then only bordered.
 */
export function informationMatrix(
  slopes: Slopes,
  directions: readonly Direction[],
  known = slopes.ownInformation,
): Float64Array {
  const own = slopes.ownGradient.length;
  const size = own + directions.length;
  const knownSize = Math.round(Math.sqrt(known.length));
  const matrix = new Float64Array(size * size);
  for (let j = 0; j < knownSize; j++)
    matrix.set(known.subarray(j * knownSize, j * knownSize + j + 1), j * size);

  for (let first = knownSize - own; first < directions.length; first += BATCH) {
    const curved = directions.slice(first, first + BATCH).map((moves, i) =>
      moves.flatMap((move) => {
        const curvature = slopes.curvature(move);
        for (let j = 0; j < own; j++) matrix[(own + first + i) * size + j] += curvature.own[j];
        return curvature.rows;
      }),
    );
    for (let score = 0; score < slopes.residuals.length; score++) {
      const [rows, others] = [curved, directions.slice(0, first + BATCH)].map((some) => movesIn(some, score));
      const products = crossProducts(
        rows.map(({ column }) => column),
        others.map(({ column }) => column),
      );
      for (let a = 0; a < rows.length; a++) {
        const i = first + rows[a].j;
        for (let b = 0; b < others.length && others[b].j <= i; b++)
          matrix[(own + i) * size + own + others[b].j] += products[a * others.length + b];
      }
    }
  }
  return matrix;
}

/** A copy of a square matrix with these added to its diagonal. */
export function withRidge(matrix: Float64Array, ridge: Float64Array): Float64Array {
  const penalised = matrix.slice();
  ridge.forEach((penalty, j) => (penalised[j * ridge.length + j] += penalty));
  return penalised;
}
