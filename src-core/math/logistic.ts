import { cholesky, solve } from './cholesky';
import { addScaled, dot } from './vectors';

export function logistic(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

export function logit(probability: number): number {
  return Math.log(probability / (1 - probability));
}

/** −2 times the log likelihood of 0/1 outcomes. */
export function binomialDeviance(outcome: Float64Array, logOdds: Float64Array): number {
  let total = 0;
  for (let i = 0; i < outcome.length; i++) {
    const against = outcome[i] === 1 ? -logOdds[i] : logOdds[i];
    total += Math.max(against, 0) + Math.log1p(Math.exp(-Math.abs(against)));
  }
  return 2 * total;
}

export function combine(columns: readonly Float64Array[], coefficients: Float64Array): Float64Array {
  const total = new Float64Array(columns[0].length);
  columns.forEach((column, j) => addScaled(total, coefficients[j], column));
  return total;
}

/** The lower triangle of X'WX. */
export function gramMatrix(columns: readonly Float64Array[], weights?: Float64Array): Float64Array {
  const size = columns.length;
  const gram = new Float64Array(size * size);
  const scratch = new Float64Array(weights?.length ?? 0);
  columns.forEach((column, j) => {
    if (weights) for (let i = 0; i < column.length; i++) scratch[i] = column[i] * weights[i];
    for (let k = 0; k <= j; k++) gram[j * size + k] = dot(weights ? scratch : column, columns[k]);
  });
  return gram;
}

export interface LogisticFit {
  readonly coefficients: Float64Array;
  readonly deviance: number;
  /** X'WX at the last step, without the penalty. */
  readonly information: Float64Array;
  readonly converged: boolean;
}

export interface LogisticOptions {
  /** The fit minimises deviance + Σ ridge·coefficient². */
  readonly ridge?: Float64Array;
  readonly start?: Float64Array;
  readonly maxSteps?: number;
}

/** Logistic regression by Newton's method with step halving. The caller supplies the constant column. */
export function fitLogistic(
  columns: readonly Float64Array[],
  outcome: Float64Array,
  { ridge = new Float64Array(columns.length), start, maxSteps = 25 }: LogisticOptions = {},
): LogisticFit {
  const size = columns.length;
  const evaluate = (coefficients: Float64Array) => {
    const logOdds = combine(columns, coefficients);
    const deviance = binomialDeviance(outcome, logOdds);
    const loss = coefficients.reduce((total, b, j) => total + ridge[j] * b * b, deviance);
    return { coefficients, logOdds, deviance, loss };
  };

  let current = evaluate(start ?? new Float64Array(size));
  for (let steps = 1; ; steps++) {
    const { coefficients, loss } = current;
    const probability = current.logOdds.map(logistic);
    const residual = outcome.map((y, i) => y - probability[i]);
    const information = gramMatrix(
      columns,
      probability.map((p) => p * (1 - p)),
    );
    const hessian = information.slice();
    ridge.forEach((penalty, j) => (hessian[j * size + j] += penalty));
    const gradient = coefficients.map((b, j) => dot(columns[j], residual) - ridge[j] * b);
    const step = solve(cholesky(hessian, size), gradient);

    for (let length = 1; length > 1e-4; length /= 2) {
      const next = evaluate(coefficients.map((b, j) => b + length * step[j]));
      if (next.loss <= loss) {
        current = next;
        break;
      }
    }
    const converged = loss - current.loss < 1e-7 * loss;
    if (converged || steps >= maxSteps) {
      return { coefficients: current.coefficients, deviance: current.deviance, information, converged };
    }
  }
}
