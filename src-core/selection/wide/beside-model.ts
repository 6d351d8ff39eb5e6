// A candidate that a model nearly contains hardly correlates with its residuals, yet may add much, or do better in the
// place of a near copy. Its partial correlations tell, and they follow from its products with a few vectors.
import { addScaled, dot } from '../../math/vectors';

/** Single precision cannot tell a candidate that keeps less than this share of its variance from one that keeps none. */
const CONTAINED = 1e-4;

/** A score from a candidate's absolute products with some vectors, all at unit length. */
export interface PartialScores {
  readonly vectors: readonly Float64Array[];
  readonly count: number;
  /** Writes the `count` scores. The products with `vectors` begin at `first`. */
  score(products: Float32Array, first: number, scores: Float64Array): void;
}

/** What is left of x beside orthonormal vectors. */
function beside(basis: readonly Float64Array[], x: Float64Array): Float64Array {
  const left = x.slice();
  for (const vector of basis) addScaled(left, -dot(vector, left), vector);
  return left;
}

/** Gram-Schmidt: the basis, extended to span the columns too. */
function extended(basis: readonly Float64Array[], columns: readonly Float64Array[]): Float64Array[] {
  const all = [...basis];
  for (const column of columns) {
    const left = beside(all, column);
    const squares = dot(left, left);
    if (squares > 1e-9 * dot(column, column)) all.push(left.map((value) => value / Math.sqrt(squares)));
  }
  return all;
}

/**
 * What a candidate would explain of each response as a line, by least squares: beside the columns, and in the place of
 * each of `lines`, which are among them. All have mean zero.
 */
export function besideModel(
  columns: readonly Float64Array[],
  lines: readonly Float64Array[],
  responses: readonly Float64Array[],
): PartialScores {
  const others = extended(
    [],
    columns.filter((column) => !lines.includes(column)),
  );
  const basis = extended(others, lines);
  const without = lines.map((line) =>
    extended(
      others,
      lines.filter((other) => other !== line),
    ),
  );
  const ownParts = lines.map((line, j) => beside(without[j], line));
  const residuals = [...without, basis].flatMap((rest) =>
    responses.map((response) => beside(rest, response)),
  );
  return {
    vectors: [...basis, ...ownParts, ...residuals],
    count: residuals.length,
    score(products, first, scores) {
      let left = 1;
      for (let j = 0; j < basis.length; j++) left -= products[first + j] ** 2;
      const [ofParts, ofResiduals] = [first + basis.length, first + basis.length + lines.length];
      for (let i = 0; i < residuals.length; i++) {
        const line = Math.floor(i / responses.length);
        const free = line < lines.length ? left + products[ofParts + line] ** 2 : left;
        scores[i] = free > CONTAINED ? products[ofResiduals + i] ** 2 / free : 0;
      }
    },
  };
}
