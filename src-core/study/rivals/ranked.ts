import { GAUSSIAN, squaredError } from '../../math/families';
import { mean, sum } from '../../math/vectors';
import { fitAdditive, predictAdditive } from '../../models/additive/additive';
import { outcomeOfSample, type Sample, thin } from '../../models/training-data';
import {
  featuresOf,
  type Fold,
  innerFolds,
  type Predictor,
  type Problem,
  rankCandidates,
  searchSteps,
  type Solution,
  withFeatures,
} from './problem';

/** A method that ranks the variables, and predicts from the first so many. */
export interface RankingMethod {
  /** Each feature's importance, under each of the method's variants. */
  rank(sample: Sample, seed: number): Float64Array[];
  /** Whether each fold ranks for itself. If not, all use the ranking of the whole sample. */
  readonly ranksInFolds: boolean;
  /** The total squared error of the held-out rows. */
  crossValidate(folds: readonly Fold[], seed: number): number;
  fit(sample: Sample, seed: number): Predictor;
}

const SIZES = [0, 1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 32, 40, 50, 64];
const PATIENCE = 4;
/** A longer table is thinned to this for the ranking and the size. The final model gets all rows. */
const TUNING_ROWS = 4000;

export function heldOutError(folds: readonly Fold[], fit: (training: Sample) => Predictor): number {
  return sum(
    folds.map(({ training, heldOut: { features, outcome } }) =>
      squaredError(outcome, fit(training)(features, outcome.length)),
    ),
  );
}

function meanOf({ outcome }: Sample): Predictor {
  return (_, rows) => new Float64Array(rows).fill(mean(outcome));
}

/** The candidates, against what the covariates leave of the outcome: the start that NVSD's own search gets. */
function adjusted(problem: Problem, sample: Sample): Sample {
  const covariates = withFeatures(sample, featuresOf(problem, [])).features;
  if (covariates.length === 0) return sample;
  const predictors = covariates.map((values, j) => ({ name: String(j), values }));
  const model = fitAdditive({ predictors, outcome: outcomeOfSample(sample), groups: sample.groups });
  const fitted = predictAdditive(model, covariates, sample.outcome.length).values;
  return {
    ...sample,
    features: sample.features.slice(0, -covariates.length),
    outcome: sample.outcome.map((y, row) => y - fitted[row]),
    family: GAUSSIAN,
  };
}

/** The paper's protocol (3.1): rank, then let five-fold cross-validation say how many to keep. */
export function solveByRanking(method: RankingMethod, problem: Problem): Solution {
  const { seed } = problem;
  const sample = thin(problem.sample, TUNING_ROWS);
  const rank = (rows: Sample) =>
    method.rank(adjusted(problem, rows), seed).map((importance) => rankCandidates(problem, importance));
  const folds = innerFolds(sample, seed);
  const rankings = problem.candidates > 0 ? rank(sample) : [];
  const foldRankings = folds.map(({ training }) =>
    method.ranksInFolds && rankings.length > 0 ? rank(training) : rankings,
  );

  const known = new Map<string, number>();
  function errorWith(chosen: readonly (readonly number[])[]): number {
    const key = chosen.map((some) => [...some].sort()).join(';');
    const cut = folds.map(({ training, heldOut }, fold) => {
      const features = featuresOf(problem, chosen[fold]);
      return { training: withFeatures(training, features), heldOut: withFeatures(heldOut, features) };
    });
    const bare = cut.some(({ training }) => training.features.length === 0);
    const error = known.get(key) ?? (bare ? heldOutError(cut, meanOf) : method.crossValidate(cut, seed));
    known.set(key, error);
    return error;
  }

  let best = { selected: [] as number[], error: Infinity };
  rankings.forEach((ranking, variant) => {
    const { step, error } = searchSteps(
      (step) => errorWith(foldRankings.map((own) => own[variant].slice(0, SIZES[step]))),
      Math.min(SIZES.filter((size) => size < ranking.length).length, SIZES.length - 1),
      PATIENCE,
    );
    if (error < best.error) best = { selected: ranking.slice(0, SIZES[step]), error };
  });

  const final = withFeatures(problem.sample, featuresOf(problem, best.selected));
  return {
    selected: best.selected,
    predict: final.features.length > 0 ? method.fit(final, seed) : meanOf(final),
  };
}
