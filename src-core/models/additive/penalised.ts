import { fitLikelihood } from '../../fitting/newton';
import { fastCholesky, fastInverse } from '../../kernels/cholesky';
import { gramMatrix } from '../../kernels/gram';
import { borrowZeros } from '../../math/borrowed';
import { solve } from '../../math/cholesky';
import { inEveryScore, type Likelihood } from '../../math/likelihood';
import { clamp, dot, mean, sum } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import type { Outcome } from '../../outcomes/outcome';

/** Columns whose coefficients share one smoothing parameter. */
export interface PenaltyBlock {
  readonly start: number;
  readonly roughness: readonly number[];
}

export interface PenalisedProblem {
  /** Each has mean zero. */
  readonly columns: readonly Float64Array[];
  readonly blocks: readonly PenaltyBlock[];
  readonly outcome: Outcome;
  /** Rows per independent row. */
  readonly designEffect: number;
  /** Multiplies the spread of the kind's prior. */
  readonly priorWidening?: number;
  /** A fit of the same columns to much the same rows. Its smoothing is kept, and its coefficients are the start. */
  readonly near?: PenalisedFit;
}

export interface PenalisedFit {
  /** The likelihood's own parameters, then each column's coefficient in every score. */
  readonly coefficients: Float64Array;
  /** The Bayesian posterior covariance (Wahba 1983), whose bands allow for the smoothing. */
  readonly covariance: Float64Array;
  /** The effective number of parameters. */
  readonly freedom: number;
  /** Each block's parameter. */
  readonly smoothing: readonly number[];
}

const MAX_UPDATES = 30;

/** A fit at given penalties: its coefficients, unpenalised information and the variance of one row. */
type Step = (ridge: Float64Array) => {
  coefficients: Float64Array;
  information: Float64Array;
  dispersion(parameters: number): number;
  converged: boolean;
};

function penalisedFactor(information: Float64Array, ridge: Float64Array): Float64Array {
  const matrix = borrowZeros(information.length);
  matrix.set(information);
  ridge.forEach((penalty, j) => (matrix[j * ridge.length + j] += penalty));
  return fastCholesky(matrix, ridge.length);
}

function leastSquaresStep({ columns, outcome: { values }, designEffect }: PenalisedProblem): Step {
  const centre = mean(values);
  const outcome = values.map((y) => y - centre);
  const all = [new Float64Array(outcome.length).fill(1), ...columns];
  const information = gramMatrix(all);
  const products = Float64Array.from(all, (column) => dot(column, outcome));
  const total = dot(outcome, outcome);
  return (ridge) => {
    const coefficients = solve(penalisedFactor(information, ridge), products);
    const rss = coefficients.reduce((rest, b, j) => rest - b * products[j] - ridge[j] * b * b, total);
    const dispersion = (parameters: number) =>
      Math.max(rss, 1e-12 * total, 1e-300) / Math.max(outcome.length / designEffect - parameters, 1);
    coefficients[0] += centre;
    return { coefficients, information, dispersion, converged: true };
  };
}

function likelihoodStep({ columns, designEffect, near }: PenalisedProblem, likelihood: Likelihood): Step {
  const directions = inEveryScore(columns, likelihood.scores);
  let start = near?.coefficients;
  return (ridge) => {
    const fit = fitLikelihood(likelihood, directions, { ridge, start, maxSteps: 1 });
    start = fit.coefficients;
    return { ...fit, dispersion: () => designEffect };
  };
}

/**
 * Penalised regression with each block's smoothing parameter estimated by restricted maximum likelihood, through the
 * Fellner-Schall update (Wood and Fasiolo 2017).
 */
export function fitPenalised(problem: PenalisedProblem, likelihood: Likelihood): PenalisedFit {
  const { columns, outcome, designEffect, priorWidening = 1 } = problem;
  const kind = kindOf(outcome);
  const { rows: n, scores, start: own } = likelihood;
  const exact = kind.decidedBy === 'least-squares';
  const step = exact ? leastSquaresStep(problem) : likelihoodStep(problem, likelihood);

  const size = own.length + columns.length * scores;
  const base = new Float64Array(size);
  inEveryScore(columns, scores).forEach(([{ score, column }], j) => {
    base[own.length + j] =
      dot(column, column) *
      (exact ? 1e-7 : designEffect / (priorWidening * kind.priorSpread(score)) ** 2 / n);
  });
  const blocks = problem.blocks.map(({ start, roughness }) => ({
    start: own.length + start * scores,
    roughness: roughness.flatMap((r) => new Array<number>(scores).fill(r)),
  }));
  const smoothing = blocks.map((_, b) => problem.near?.smoothing[b] ?? 1);

  for (let updates = 1, last = Infinity; ; updates++) {
    const ridge = base.slice();
    blocks.forEach(({ start, roughness }, b) =>
      roughness.forEach((r, j) => (ridge[start + j] += smoothing[b] * r)),
    );
    const { coefficients, information, dispersion, converged } = step(ridge);
    const covariance = fastInverse(penalisedFactor(information, ridge), size);
    const freedom = ridge.map((penalty, j) => 1 - penalty * covariance[j * size + j]);
    const parameters = sum(freedom);
    const scale = dispersion(parameters);
    if (updates >= MAX_UPDATES || (Math.abs(parameters - last) < 0.02 && (converged || updates > 8))) {
      return {
        coefficients,
        covariance: covariance.map((value) => value * scale),
        freedom: parameters,
        smoothing,
      };
    }
    last = parameters;
    if (problem.near) continue;

    blocks.forEach(({ start, roughness }, b) => {
      let used = 0;
      let wiggle = 0;
      roughness.forEach((r, j) => {
        used += freedom[start + j];
        wiggle += r * coefficients[start + j] ** 2;
      });
      smoothing[b] = clamp((scale * used) / wiggle || Infinity, 1e-7 * n, 1e4 * n);
    });
  }
}
