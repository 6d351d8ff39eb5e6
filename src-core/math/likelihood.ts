// Maximum likelihood for any model in which columns add up to one or more scores per row.
import { cholesky, solve } from './cholesky';
import { addScaled, dot, sum } from './vectors';

/** A change in one of the scores of every row. */
export interface Move {
  readonly score: number;
  readonly column: Float64Array;
}

/** What one coefficient multiplies. Mostly it moves a single score. */
export type Direction = readonly Move[];

/** The derivatives of a log likelihood at one point. */
export interface Slopes {
  /** For each score, the derivative on each row. */
  readonly residuals: readonly Float64Array[];
  /** For each score, what each row adds to the information: about the variance of its residual. */
  readonly weights: readonly Float64Array[];
  readonly ownGradient: Float64Array;
  /** Row-major, with both triangles. */
  readonly ownInformation: Float64Array;
  /** The information matrix times a move: its part for each score's rows, and for the own parameters. */
  curvature(move: Move): { readonly rows: Direction; readonly own: Float64Array };
}

/** Beside the scores, a likelihood may have parameters of its own: intercepts, thresholds, a dispersion. */
export interface Likelihood {
  readonly rows: number;
  /** How many scores a row has. */
  readonly scores: number;
  /** The own parameters to start from, where all scores are 0. */
  readonly start: Float64Array;
  /** −2 times the log likelihood, up to a constant that leaves it positive. Infinity rules a point out. */
  deviance(scores: readonly Float64Array[], own: Float64Array): number;
  slopes(scores: readonly Float64Array[], own: Float64Array): Slopes;
}

export interface LikelihoodOptions {
  /** For the own parameters, then the directions. The fit minimises deviance + Σ ridge·coefficient². */
  readonly ridge?: Float64Array;
  readonly start?: Float64Array;
  /** Added to the scores. */
  readonly offset?: readonly Float64Array[];
  readonly maxSteps?: number;
  /** It has converged once a step gains less than this share of the deviance. */
  readonly tolerance?: number;
}

export interface LikelihoodFit {
  /** The own parameters, then one for each direction. */
  readonly coefficients: Float64Array;
  readonly own: Float64Array;
  readonly scores: readonly Float64Array[];
  readonly deviance: number;
  /** The lower triangle, before the last step and without the penalty. */
  readonly information: Float64Array;
  readonly converged: boolean;
}

export function times(x: Float64Array, y: Float64Array): Float64Array {
  const product = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) product[i] = x[i] * y[i];
  return product;
}

/** The slopes of a likelihood of independent rows, with one score and an intercept as its own parameter. */
export function interceptSlopes(residuals: Float64Array, weights: Float64Array): Slopes {
  return {
    residuals: [residuals],
    weights: [weights],
    ownGradient: Float64Array.of(sum(residuals)),
    ownInformation: Float64Array.of(sum(weights)),
    curvature({ column }) {
      const weighted = times(weights, column);
      return { rows: [{ score: 0, column: weighted }], own: Float64Array.of(sum(weighted)) };
    },
  };
}

/** A coefficient for each column in each score: first all those of the first column. */
export function inEveryScore(columns: readonly Float64Array[], scores: number): Direction[] {
  return columns.flatMap((column) => Array.from({ length: scores }, (_, score) => [{ score, column }]));
}

function overlap(a: Direction, b: Direction): number {
  let total = 0;
  for (const x of a) for (const y of b) if (x.score === y.score) total += dot(x.column, y.column);
  return total;
}

export function gradientAlong({ residuals }: Slopes, direction: Direction): number {
  return sum(direction.map(({ score, column }) => dot(column, residuals[score])));
}

/** One row of the information matrix: a direction against the own parameters, then against each of `others`. */
export function informationRow(
  slopes: Slopes,
  direction: Direction,
  others: readonly Direction[],
): Float64Array {
  const own = slopes.ownGradient.length;
  const row = new Float64Array(own + others.length);
  for (const move of direction) {
    const curved = slopes.curvature(move);
    for (let j = 0; j < own; j++) row[j] += curved.own[j];
    for (let j = 0; j < others.length; j++) row[own + j] += overlap(curved.rows, others[j]);
  }
  return row;
}

/** The lower triangle, with the own parameters first. */
export function informationMatrix(slopes: Slopes, directions: readonly Direction[]): Float64Array {
  const own = slopes.ownGradient.length;
  const size = own + directions.length;
  const matrix = new Float64Array(size * size);
  for (let j = 0; j < own; j++)
    matrix.set(slopes.ownInformation.subarray(j * own, j * own + j + 1), j * size);
  directions.forEach((direction, j) =>
    matrix.set(informationRow(slopes, direction, directions.slice(0, j + 1)), (own + j) * size),
  );
  return matrix;
}

/** A copy of a square matrix with these added to its diagonal. */
export function withRidge(matrix: Float64Array, ridge: Float64Array): Float64Array {
  const penalised = matrix.slice();
  ridge.forEach((penalty, j) => (penalised[j * ridge.length + j] += penalty));
  return penalised;
}

export function zeroScores({ rows, scores }: Pick<Likelihood, 'rows' | 'scores'>): Float64Array[] {
  return Array.from({ length: scores }, () => new Float64Array(rows));
}

/** Newton's method with step halving. */
export function fitLikelihood(
  likelihood: Likelihood,
  directions: readonly Direction[],
  { ridge, start, offset, maxSteps = 25, tolerance = 1e-7 }: LikelihoodOptions = {},
): LikelihoodFit {
  const ownCount = likelihood.start.length;
  const size = ownCount + directions.length;
  const penalties = ridge ?? new Float64Array(size);
  const evaluate = (coefficients: Float64Array) => {
    const own = coefficients.subarray(0, ownCount);
    const scores = offset?.map((score) => score.slice()) ?? zeroScores(likelihood);
    directions.forEach((direction, j) => {
      for (const { score, column } of direction) addScaled(scores[score], coefficients[ownCount + j], column);
    });
    const deviance = likelihood.deviance(scores, own);
    const loss = coefficients.reduce((total, b, j) => total + penalties[j] * b * b, deviance);
    return { coefficients, own, scores, deviance, loss };
  };

  const first = new Float64Array(size);
  first.set(start ?? likelihood.start);
  let current = evaluate(first);
  for (let steps = 1; ; steps++) {
    const { coefficients, own, scores, loss } = current;
    const slopes = likelihood.slopes(scores, own);
    const information = informationMatrix(slopes, directions);
    const gradient = coefficients.map(
      (b, j) =>
        (j < ownCount ? slopes.ownGradient[j] : gradientAlong(slopes, directions[j - ownCount])) -
        penalties[j] * b,
    );
    const step = solve(cholesky(withRidge(information, penalties), size), gradient);
    for (let length = 1; length > 1e-4; length /= 2) {
      const next = evaluate(coefficients.map((b, j) => b + length * step[j]));
      if (next.loss <= loss) {
        current = next;
        break;
      }
    }
    const converged = loss - current.loss <= tolerance * loss;
    if (converged || steps >= maxSteps) return { ...current, information, converged };
  }
}
