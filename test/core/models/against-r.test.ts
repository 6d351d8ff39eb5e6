import { describe, expect, it } from 'vitest';
import { mean, sum, variance } from '../../../src-core/math/vectors';
import { LassoPath } from '../../../src-core/models/lasso';
import { fitSvm, predictSvm } from '../../../src-core/models/svm/svm';
import { Booster } from '../../../src-core/models/trees/boosting';
import { forestImportance } from '../../../src-core/models/trees/forest';
import {
  draw,
  errorRatio,
  modelLearner,
  PROBLEMS,
  R,
  RECIPES,
  rmse,
  sampleOf,
} from '../../support/model-problems';

describe.each(['curves', 'binary', 'wide'])('on the %s problem', (problem) => {
  const data = draw(RECIPES[problem], 0);
  const sample = sampleOf(data);
  const spread = Math.sqrt(variance(sample.outcome));
  const { glmnet, e1071, gbm, ranger } = R.exact[problem];

  it('the lasso has the coefficients of glmnet', () => {
    const path = new LassoPath(sample, 0, 1e-14);
    expect(path.largestPenalty).toBeCloseTo(glmnet.largest, 7);
    glmnet.penalties.forEach((penalty, i) => {
      const { intercept, slopes } = path.fit(penalty);
      [intercept, ...slopes].forEach((value, j) => expect(value).toBeCloseTo(glmnet.coefficients[i][j], 4));
    });
  });

  it('the support vector machine has the scores of e1071', () => {
    const scores = predictSvm({ ...fitSvm(sample, 1), calibration: undefined }, sample.features, 8);
    expect(rmse(scores, e1071)).toBeLessThan(0.01 * (data.outcome.kind === 'binary' ? 1 : spread));
  });

  it('boosting without subsampling has the predictions and influences of gbm', () => {
    const booster = new Booster(sample, 1, { depth: 1, shrinkage: 0.1, bag: 1 }).growTo(60);
    expect(rmse(booster.predict(sample.features, 8), gbm.predicted)).toBeLessThan(1e-6);
    gbm.influence.forEach((influence, j) => expect(booster.importance[j]).toBeCloseTo(influence, 4));
  });

  it('the forest has the importances of ranger', () => {
    const importance = forestImportance(sample, 1, { trees: 300 });
    ranger.forEach((share, j) =>
      expect(Math.abs(importance[j] / sum(importance) - share)).toBeLessThan(0.02),
    );
  });
});

describe('the mean test error', () => {
  it('of MARS is within 2% of earth, or below it, on every problem', () => {
    const ratios = Object.keys(PROBLEMS).map((problem) => errorRatio(problem, modelLearner('mars'), 'earth'));
    expect(Math.max(...ratios)).toBeLessThan(1.02);
    expect(mean(ratios)).toBeLessThan(1);
  });

  it.each([
    ['forest', 'ranger'],
    ['svm', 'e1071'],
  ] as const)('of the %s is within two per cent of %s', (kind, rPackage) => {
    const ratios = ['friedman', 'correlated', 'binary', 'diabetes'].map((problem) =>
      errorRatio(problem, modelLearner(kind), rPackage, 2),
    );
    expect(Math.abs(mean(ratios) - 1)).toBeLessThan(0.02);
  });
});
