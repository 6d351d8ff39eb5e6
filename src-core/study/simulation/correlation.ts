import { EigenvalueDecomposition } from 'ml-matrix';
import { normal, type Random, shuffle } from '../../math/random';
import { dot, indices, mean } from '../../math/vectors';
import { InputError } from '../../work/errors';

export const CORRELATIONS = ['original', 'identity', 'weaker', 'stronger'] as const;
export type CorrelationName = (typeof CORRELATIONS)[number];

/**
 * A correlation matrix by its factor: one unit vector per variable, whose dot products are the correlations.
 * A data matrix of few rows gives short vectors, so thousands of variables cost little.
 */
export type Loadings = readonly Float64Array[];

/** Repairing a matrix takes time cubic in its size. */
export const MOST_TO_REPAIR = 2000;

const POWERS = { original: 1, weaker: 2, stronger: 0.5 };

function toUnitLength(vector: Float64Array): Float64Array {
  const length = Math.sqrt(dot(vector, vector));
  return vector.map((value) => value / length);
}

/** The correlation of these columns. A missing value counts as its column's mean; constant columns are left out. */
export function loadingsFromColumns(columns: readonly Float64Array[]): Loadings {
  return columns.flatMap((column) => {
    const present = column.filter((value) => !Number.isNaN(value));
    if (present.every((value) => value === present[0])) return [];
    const centre = mean(present);
    return [toUnitLength(column.map((value) => (Number.isNaN(value) ? 0 : value - centre)))];
  });
}

/** A factor of the matrix with its negative eigenvalues set to 0. */
function positivePart(matrix: number[][]): Float64Array[] {
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(matrix, {
    assumeSymmetric: true,
  });
  const kept = realEigenvalues.flatMap((value, k) => (value > 1e-9 ? [{ k, scale: Math.sqrt(value) }] : []));
  return matrix.map((_, j) => Float64Array.from(kept, ({ k, scale }) => scale * eigenvectorMatrix.get(j, k)));
}

const MOST_ROUNDS = 8;
const DIAGONAL_TOLERANCE = 0.03;

/**
 * Close to the nearest correlation matrix, whose factor is the positive part of this one with a suitably lowered
 * diagonal. Dropping the negative eigenvalues just once inflates the diagonal, and scaling that away weakens every
 * correlation: a "stronger" matrix would come out no stronger than the original.
 */
export function loadingsFromMatrix(matrix: readonly ArrayLike<number>[]): Loadings {
  const shifted = matrix.map((row) => Array.from(row));
  for (let round = 1; ; round++) {
    const factor = positivePart(shifted);
    const excess = factor.map((vector) => dot(vector, vector) - 1);
    if (round === MOST_ROUNDS || mean(excess.map(Math.abs)) < DIAGONAL_TOLERANCE)
      return factor.map(toUnitLength);
    // A shift of the whole diagonal moves the positive part's by about its share of the eigenvalues.
    const step = factor.length / factor[0].length;
    excess.forEach((value, j) => (shifted[j][j] -= step * value));
  }
}

/**
 * Invented genes that are as closely correlated as those of Spellman et al. (1998): 21 factors whose variances fall
 * as a power of their rank, more steeply for some genes than for others.
 */
function syntheticLoadings(count: number, random: Random): Loadings {
  return Array.from({ length: count }, () => {
    const decay = 0.9 + 0.8 * random();
    return toUnitLength(
      Float64Array.from({ length: 21 }, (_, k) => normal(random) * (k + 1) ** (-decay / 2)),
    );
  });
}

/** Refuses a correlation that cannot be built for so many variables. */
export function checkCorrelation(name: CorrelationName, count: number, source: Loadings | undefined): void {
  if (name !== 'identity' && source && count > source.length) {
    throw new InputError(
      `The correlation is taken from ${source.length} variables, too few for ${count} candidates. Ask for fewer candidates, or give a wider matrix.`,
    );
  }
  if ((name === 'weaker' || name === 'stronger') && count > MOST_TO_REPAIR) {
    throw new InputError(
      `The ${name} correlation can be built for at most ${MOST_TO_REPAIR} candidates. Ask for fewer, or for another correlation.`,
    );
  }
}

/** The correlation of `count` variables drawn from the source. Independent variables have no loadings. */
export function drawLoadings(
  name: CorrelationName,
  count: number,
  source: Loadings | undefined,
  random: Random,
): Loadings | undefined {
  checkCorrelation(name, count, source);
  if (name === 'identity') return undefined;
  const drawn = source
    ? Array.from(shuffle(indices(source.length), random).subarray(0, count), (j) => source[j])
    : syntheticLoadings(count, random);
  // A long, narrow source is cheaper to draw from through the square root of its correlation matrix.
  if (name === 'original' && drawn[0].length <= 10 * count) return drawn;
  const changed = (r: number) => Math.sign(r) * Math.abs(r) ** POWERS[name];
  return loadingsFromMatrix(drawn.map((a) => drawn.map((b) => changed(dot(a, b)))));
}
