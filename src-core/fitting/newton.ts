// Maximum likelihood.
import { cholesky, solve } from '../math/cholesky';
import { type Direction, gradientAlong, inEveryScore, type Likelihood, zeroScores } from '../math/likelihood';
import { binomialLikelihood } from '../math/logistic';
import { addScaled, dot } from '../math/vectors';
import { informationMatrix, withRidge } from './information';

export interface LikelihoodOptions {
  /** For the own parameters, then the directions. The fit minimises deviance + Σ ridge·coefficient². */
  readonly ridge?: Float64Array;
  readonly start?: Float64Array;
  /** Added to the scores. */
  readonly offset?: readonly Float64Array[];
  readonly maxSteps?: number;
  /** It has converged once a step gains less than this share of the deviance. */
  readonly tolerance?: number;
  /** The information at the start, if it is known. It is then renewed only while steps still gain. */
  readonly information?: Float64Array;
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

/** Newton's method with step halving. */
export function fitLikelihood(
  likelihood: Likelihood,
  directions: readonly Direction[],
  { ridge, start, offset, maxSteps = 25, tolerance = 1e-7, information: known }: LikelihoodOptions = {},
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
  let information = known;
  for (let steps = 1; ; steps++) {
    const { coefficients, own, scores, loss } = current;
    const slopes = likelihood.slopes(scores, own);
    const gradient = coefficients.map(
      (b, j) =>
        (j < ownCount ? slopes.ownGradient[j] : gradientAlong(slopes, directions[j - ownCount])) -
        penalties[j] * b,
    );
    const stepBy = (matrix: Float64Array) => solve(cholesky(withRidge(matrix, penalties), size), gradient);
    const isStale = (matrix: Float64Array) =>
      steps > 1 && !(dot(stepBy(matrix), gradient) <= tolerance * loss);
    if (!known || !information || isStale(information)) information = informationMatrix(slopes, directions);
    const step = stepBy(information);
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

/** Logistic regression. The first coefficient is the intercept. */
export function fitLogistic(
  columns: readonly Float64Array[],
  outcome: Float64Array,
  options: LikelihoodOptions = {},
): LikelihoodFit {
  return fitLikelihood(binomialLikelihood(outcome), inEveryScore(columns, 1), {
    start: Float64Array.of(0),
    ...options,
  });
}
