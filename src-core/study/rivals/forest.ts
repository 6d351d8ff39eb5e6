import type { Sample } from '../../models/training-data';
import { fitForest, forestImportance, type ForestOptions, predictForest } from '../../models/trees/forest';
import type { Predictor } from './problem';
import { heldOutError, type RankingMethod } from './ranked';

/** Ranking and sizing grow some eighty forests, so theirs are smaller than the final one. */
const RANKING = { trees: 100, bins: 64 };
const SIZING = { trees: 30, bins: 64 };

function fit(sample: Sample, seed: number, options?: ForestOptions): Predictor {
  const model = fitForest(sample, seed, options);
  return (features, rows) => predictForest(model, features, rows);
}

export const forestMethod: RankingMethod = {
  rank: (sample, seed) => [forestImportance(sample, seed, RANKING)],
  ranksInFolds: true,
  crossValidate: (folds, seed) => heldOutError(folds, (training) => fit(training, seed, SIZING)),
  fit,
};
