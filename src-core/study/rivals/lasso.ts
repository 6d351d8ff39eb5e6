import { sum, take, variance } from '../../math/vectors';
import { LassoPath, linearScores } from '../../models/lasso';
import { featuresOf, innerFolds, type Problem, rankCandidates, searchSteps, type Solution } from './problem';

/** glmnet's grid of penalties. */
const STEPS = 99;
const PATIENCE = 12;

/** The fit at the penalty with the least error. The grid reaches further down where rows outnumber columns. */
export function choosePenalty<Fit>(
  path: { readonly largestPenalty: number; fit(penalty: number): Fit },
  errorAt: (penalty: number) => number,
  tall: boolean,
): Fit {
  const penaltyAt = (step: number) => path.largestPenalty * (tall ? 1e-4 : 1e-2) ** (step / STEPS);
  const best = searchSteps((step) => errorAt(penaltyAt(step)), STEPS, PATIENCE);
  for (let step = 0; step < best.step; step++) path.fit(penaltyAt(step));
  return path.fit(penaltyAt(best.step));
}

/** The lasso at the penalty with the least cross-validated deviance. Covariates are not penalised. */
export function solveByLasso(problem: Problem): Solution {
  const { sample, seed } = problem;
  const unpenalised = featuresOf(problem, []).length;
  const folds = innerFolds(sample, seed).map(({ training, heldOut }) => {
    const own = new LassoPath(training, unpenalised);
    return (penalty: number) =>
      heldOut.family.deviance(
        heldOut.outcome,
        linearScores(own.fit(penalty), heldOut.features, heldOut.outcome.length),
      );
  });
  const { intercept, slopes } = choosePenalty(
    new LassoPath(sample, unpenalised),
    (penalty) => sum(folds.map((errorAt) => errorAt(penalty))),
    sample.outcome.length > sample.features.length,
  );

  const sizes = slopes.map((slope, j) => slope && Math.abs(slope) * Math.sqrt(variance(sample.features[j])));
  const selected = rankCandidates(problem, sizes);
  const model = { intercept, slopes: take(slopes, featuresOf(problem, selected)) };
  return {
    selected,
    predict(features, rows) {
      return linearScores(model, features, rows).map(sample.family.expected);
    },
  };
}
