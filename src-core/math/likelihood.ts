// The likelihood of any model in which columns add up to one or more scores per row.
import { dot, sum } from './vectors';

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

export function gradientAlong({ residuals }: Slopes, direction: Direction): number {
  return sum(direction.map(({ score, column }) => dot(column, residuals[score])));
}

export function zeroScores({ rows, scores }: Pick<Likelihood, 'rows' | 'scores'>): Float64Array[] {
  return Array.from({ length: scores }, () => new Float64Array(rows));
}
