import { fitMars, marsImportance, marsTermLimit, predictMars } from '../../models/mars/mars';
import type { Sample } from '../../models/training-data';
import type { Predictor } from './problem';
import { heldOutError, type RankingMethod } from './ranked';

/** The most terms that R's earth allows itself. */
const MOST_TERMS = 201;

const termLimit = ({ features }: Sample) => Math.min(marsTermLimit(features.length), MOST_TERMS);

function fit(sample: Sample): Predictor {
  const model = fitMars(sample, termLimit(sample));
  return (features, rows) => predictMars(model, features, rows);
}

export const marsMethod: RankingMethod = {
  rank: (sample) => [marsImportance(sample, termLimit(sample))],
  ranksInFolds: true,
  crossValidate: (folds) => heldOutError(folds, fit),
  fit,
};
