import { fastCholesky, fastInverse } from '../../kernels/cholesky';
import { solve } from '../../math/cholesky';
import { fitLogistic, gramMatrix, logit } from '../../math/logistic';
import { borrowZeros } from '../../math/borrowed';
import { clamp, dot, mean } from '../../math/vectors';

/** Columns whose coefficients share one smoothing parameter. */
export interface PenaltyBlock {
  readonly start: number;
  readonly roughness: readonly number[];
}

export interface PenalisedProblem {
  /** The first is the constant. */
  readonly columns: readonly Float64Array[];
  readonly blocks: readonly PenaltyBlock[];
  readonly outcome: Float64Array;
  readonly binary: boolean;
  /** Rows per independent row. */
  readonly designEffect: number;
}

export interface PenalisedFit {
  readonly coefficients: Float64Array;
  /** The Bayesian posterior covariance (Wahba 1983), whose bands allow for the smoothing. */
  readonly covariance: Float64Array;
}

const MAX_UPDATES = 30;

/** The prior SD of a log-odds coefficient of a standardised column, which keeps separated data finite. */
const LOG_ODDS_SD = 4;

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

function leastSquaresStep({ columns, outcome, designEffect }: PenalisedProblem): Step {
  const information = gramMatrix(columns);
  const products = Float64Array.from(columns, (column) => dot(column, outcome));
  const total = dot(outcome, outcome);
  return (ridge) => {
    const coefficients = solve(penalisedFactor(information, ridge), products);
    const rss = coefficients.reduce((rest, b, j) => rest - b * products[j] - ridge[j] * b * b, total);
    const dispersion = (parameters: number) =>
      Math.max(rss, 1e-12 * total, 1e-300) / Math.max(outcome.length / designEffect - parameters, 1);
    return { coefficients, information, dispersion, converged: true };
  };
}

function logisticStep({ columns, outcome, designEffect }: PenalisedProblem): Step {
  let start: Float64Array = new Float64Array(columns.length);
  start[0] = logit(clamp(mean(outcome), 1e-6, 1 - 1e-6));
  return (ridge) => {
    const fit = fitLogistic(columns, outcome, { ridge, start, maxSteps: 1 });
    start = fit.coefficients;
    return { ...fit, dispersion: () => designEffect };
  };
}

/**
 * Penalised regression with each block's smoothing parameter estimated by restricted maximum likelihood, through the
 * Fellner-Schall update (Wood and Fasiolo 2017). A continuous outcome must be centred.
 */
export function fitPenalised(problem: PenalisedProblem): PenalisedFit {
  const { columns, blocks, outcome, binary, designEffect } = problem;
  const size = columns.length;
  const n = outcome.length;
  const step = binary ? logisticStep(problem) : leastSquaresStep(problem);
  const base = Float64Array.from(columns, (column, j) =>
    j === 0 ? 0 : dot(column, column) * (binary ? designEffect / LOG_ODDS_SD ** 2 / n : 1e-7),
  );
  const smoothing = blocks.map(() => 1);

  for (let updates = 1, last = Infinity; ; updates++) {
    const ridge = base.slice();
    blocks.forEach(({ start, roughness }, b) =>
      roughness.forEach((r, j) => (ridge[start + j] += smoothing[b] * r)),
    );
    const { coefficients, information, dispersion, converged } = step(ridge);
    const covariance = fastInverse(penalisedFactor(information, ridge), size);
    const freedom = ridge.map((penalty, j) => 1 - penalty * covariance[j * size + j]);
    const parameters = freedom.reduce((a, b) => a + b);
    const scale = dispersion(parameters);
    if (updates >= MAX_UPDATES || (Math.abs(parameters - last) < 0.02 && (converged || updates > 8))) {
      return { coefficients, covariance: covariance.map((value) => value * scale) };
    }
    last = parameters;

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
