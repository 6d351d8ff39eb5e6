import { describe, expect, it } from 'vitest';
import { indices, mean, take } from '../../../src-core/math/vectors';
import { takeOutcome } from '../../../src-core/outcomes/outcome';
import { fitRival, RIVALS } from '../../../src-core/study/rivals/index';
import { columnsOf, draw, errorRatio, RECIPES, rivalLearner, rmse } from '../../support/model-problems';

const COUNTERPARTS = { lasso: 'glmnet', boosting: 'gbm', forest: 'ranger', mars: 'earth', bahsic: 'earth' };

describe.each(RIVALS)('the rival %s', (name) => {
  it(`predicts within 3% of ${COUNTERPARTS[name]}, or better`, () => {
    const ratios = ['friedman', 'binary'].map((problem) =>
      errorRatio(problem, rivalLearner(name), COUNTERPARTS[name], 2),
    );
    expect(mean(ratios)).toBeLessThan(1.03);
  });

  it('ranks planted variables first, and selects a category whole', () => {
    const recipe = { ...RECIPES.categories, rows: 100, predictors: 12, noise: 0.5 };
    const { selected } = fitRival(
      name,
      draw({ ...recipe, signal: (x) => [0, 3, -3, 0, 1][x[0]] + 3 * x[7] }, 1),
      1,
    );
    expect(selected.slice(0, 2).sort()).toEqual(['x1', 'x8']);
    expect(new Set(selected).size).toBe(selected.length);
  });

  it('keeps a covariate in the model and out of the selection', () => {
    const recipe = { rows: 100, predictors: 4, noise: 0.3, signal: (x) => x[0] + 3 * x[3] };
    const { selected, predict } = fitRival(name, draw(recipe, 1), 1, 1);
    const test = draw(recipe, 2);
    expect(selected[0]).toBe('x1');
    expect(selected).not.toContain('x4');
    expect(rmse(predict(columnsOf(test), 100), test.outcome.values)).toBeLessThan(0.6);
  });

  it('copes with covariates alone, with constant candidates and with one class', () => {
    const data = draw(RECIPES.small, 1, 20);
    const constant = data.predictors.map((x) => ({ ...x, values: x.values.map(() => 1) }));
    for (const rival of [
      fitRival(name, data, 1, 3),
      fitRival(name, { ...data, predictors: constant }, 1),
      fitRival(name, { ...data, outcome: { kind: 'binary', values: new Float64Array(20) } }, 1),
      fitRival(
        name,
        {
          ...data,
          predictors: constant,
          outcome: { kind: 'binary', values: data.outcome.values.map((_, i) => Number(i === 3)) },
        },
        1,
      ),
    ]) {
      expect(rival.selected).toEqual([]);
      expect(rival.predict(columnsOf(data), 20).every(Number.isFinite)).toBe(true);
    }
  });

  it('tunes on whole patients', () => {
    const recipe = { rows: 30, predictors: 8, noise: 1, signal: () => 0 };
    const groups = indices(120).map((row) => row % 30);
    const sizes = [0, 1, 2].map((seed) => {
      const patients = draw(recipe, seed);
      const predictors = patients.predictors.map((x) => ({ ...x, values: take(x.values, groups) }));
      const rival = fitRival(name, { predictors, outcome: takeOutcome(patients.outcome, groups), groups }, 1);
      return rival.selected.length;
    });
    expect(mean(sizes)).toBeLessThan(4);
  });
});
