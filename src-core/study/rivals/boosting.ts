import { squaredError } from '../../math/families';
import { sum } from '../../math/vectors';
import { thin } from '../../models/training-data';
import { addLeaves, Booster, type BoostingOptions } from '../../models/trees/boosting';
import { type Fold, innerFolds, searchSteps } from './problem';
import type { RankingMethod } from './ranked';

/** Ranking and sizing take long strides; the final model takes short ones, at the best of these depths. */
const COARSE = { depth: 2, shrinkage: 0.2, bins: 64 };
const RANKING_TREES = 80;
const FINE = [1, 2, 4].map((depth) => ({ depth, shrinkage: depth === 1 ? 0.1 : 0.05 }));
const TUNING_ROWS = 4000;

/** The number of trees is searched in strides, each of which moves the fit about this far. */
const STRIDE = 1;
const MOST_STRIDES = 100;
const PATIENCE = 4;

/** Boosts all folds in step, until their held-out error stops falling. */
function countTrees(folds: readonly Fold[], seed: number, options: BoostingOptions) {
  const stride = Math.round(STRIDE / options.shrinkage);
  const errors = folds.map(({ training, heldOut: { features, outcome, family } }) => {
    const booster = new Booster(training, seed, options);
    const scores = outcome.map(() => booster.start);
    return (trees: number) => {
      while (booster.trees.length < trees) addLeaves(scores, booster.addTree(), features);
      return squaredError(outcome, scores.map(family.expected));
    };
  });
  const errorAt = (step: number) => sum(errors.map((after) => after(step * stride)));
  const { step, error } = searchSteps(errorAt, MOST_STRIDES, PATIENCE);
  return { options, trees: step * stride, error };
}

export const boostingMethod: RankingMethod = {
  rank(sample, seed) {
    const size = sample.features.length;
    const tries = Math.max(Math.min(size, 100), Math.ceil(size / 2));
    return [new Booster(sample, seed, { ...COARSE, tries }).growTo(RANKING_TREES).importance];
  },
  ranksInFolds: true,
  crossValidate: (folds, seed) => countTrees(folds, seed, COARSE).error,
  fit(sample, seed) {
    const folds = innerFolds(thin(sample, TUNING_ROWS), seed);
    const { options, trees } = FINE.map((options) => countTrees(folds, seed, options)).reduce(
      (best, other) => (other.error < best.error ? other : best),
    );
    const booster = new Booster(sample, seed, options).growTo(trees);
    return (features, rows) => booster.predict(features, rows);
  },
};
