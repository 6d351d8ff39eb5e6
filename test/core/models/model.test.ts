import { describe, expect, it } from 'vitest';
import { fitLogistic } from '../../../src-core/fitting/newton';
import { logistic, logit } from '../../../src-core/math/logistic';
import { randomStream } from '../../../src-core/math/random';
import { extent, indices, mean, take, variance } from '../../../src-core/math/vectors';
import { fitModel, fittedModelSchema, type ModelKind, predictModel } from '../../../src-core/models/model';
import type { TrainingData } from '../../../src-core/models/training-data';
import { amounts } from '../../../src-core/outcomes/continuous/types';
import { takeOutcome } from '../../../src-core/outcomes/outcome';
import { InputError } from '../../../src-core/work/errors';
import { columnsOf, draw, RECIPES, rmse } from '../../support/model-problems';

const KINDS: ModelKind[] = ['additive', 'mars', 'forest', 'svm'];

const predictOn = (model, data: TrainingData) =>
  predictModel(model, columnsOf(data), data.outcome.values.length).values;
const mixed = { ...RECIPES.categories, rows: 80 };

describe.each(KINDS)('the %s model', (kind) => {
  it('predicts the mean when it has no predictor', () => {
    const model = fitModel(kind, { predictors: [], outcome: amounts(Float64Array.of(1, 2, 6)) }, 1);
    expect([...predictModel(model, [], 2).values]).toEqual([3, 3]);
  });

  it('predicts about the mean from a constant predictor', () => {
    const outcome = draw(RECIPES.small, 1).outcome.values;
    const predictors = [{ name: 'same', values: outcome.map(() => 7) }];
    const [value] = predictModel(
      fitModel(kind, { predictors, outcome: amounts(outcome) }, 1),
      [Float64Array.of(9)],
      1,
    ).values;
    expect(Math.abs(value - mean(outcome))).toBeLessThan(0.3 * Math.sqrt(variance(outcome)));
  });

  it.each([1e-9, 2.54, 1e12])('gives the same predictions in units %d times as large', (factor) => {
    const convert = (data: TrainingData) => ({
      ...data,
      predictors: data.predictors.map((x) =>
        x.levels ? x : { ...x, values: x.values.map((v) => (v + 32) * factor) },
      ),
      outcome: amounts(data.outcome.values.map((y) => (y - 5) / factor)),
    });
    const [training, test] = [draw(mixed, 1), draw(mixed, 2)];
    const converted = predictOn(fitModel(kind, convert(training), 1), convert(test));
    const plain = predictOn(fitModel(kind, training, 1), test);
    expect(
      rmse(
        converted.map((y) => y * factor + 5),
        plain,
      ),
    ).toBeLessThan(1e-6);
  });

  it('takes a value beyond the training range as the nearest end', () => {
    const training = draw(RECIPES.small, 1);
    const model = fitModel(kind, training, 1);
    const ends = columnsOf(training).map((values) => Float64Array.from(extent(values)));
    const far = ends.map(() => Float64Array.of(-1e9, Infinity));
    expect(predictModel(model, far, 2)).toEqual(predictModel(model, ends, 2));
  });

  it('tells categories apart, and takes one that it never saw as the commonest', () => {
    const values = Float64Array.from({ length: 120 }, (_, i) => [0, 2, 2, 3][i % 4]);
    const outcome = values.map((level, i) => [5, 0, 1, 9][level] + 0.1 * Math.sin(i));
    const predictors = [{ name: 'site', values, levels: ['a', 'b', 'c', 'd'] }];
    const model = fitModel(kind, { predictors, outcome: amounts(outcome) }, 1);
    const predicted = predictModel(model, [Float64Array.of(0, 1, 2, 3, 8)], 5).values;
    expect(rmse(predicted, [5, 1, 1, 9, 1])).toBeLessThan(0.3);
  });

  it('gives calibrated probabilities', () => {
    const recipe = { rows: 500, predictors: 3, signal: (x) => 2 * x[0] + 3 * x[1] ** 2 - 2 };
    const test = draw(recipe, 1, 2000);
    const predicted = predictOn(fitModel(kind, draw(recipe, 1), 1), test);
    const [, slope] = fitLogistic([predicted.map(logit)], test.outcome.values).coefficients;
    expect(slope).toBeGreaterThan(0.75);
    expect(slope).toBeLessThan(1.3);
    expect(Math.abs(mean(predicted) - mean(test.outcome.values))).toBeLessThan(0.04);
  });

  it.each([
    ['separate', (x) => Number(x >= 20)],
    ['have one event', (x) => Number(x === 11)],
  ])('is never certain when the classes %s', (_, classOf) => {
    const values = Float64Array.from(indices(40));
    const data = {
      predictors: [{ name: 'x', values }],
      outcome: { kind: 'binary', values: values.map(classOf) },
    };
    const [low, high] = extent(predictOn(fitModel(kind, data, 1), data));
    expect(low).toBeGreaterThan(0);
    expect(high).toBeLessThan(1);
  });

  it('predicts the same after a round trip through plain data', () => {
    const data = draw(mixed, 1);
    expect(predictOn(structuredClone(fitModel(kind, data, 3)), data)).toEqual(
      predictOn(fitModel(kind, data, 3), data),
    );
  });

  it('either refuses a damaged copy or predicts finite numbers', () => {
    const data = draw({ ...mixed, rows: 30 }, 1);
    const model = fitModel(kind, data, 1);
    const random = randomStream(1, kind);
    const pick = (items) => items[Math.floor(random() * items.length)];
    let refused = 0;
    for (let trial = 0; trial < 100; trial++) {
      const copy = structuredClone(model);
      let [holder, key] = [copy, pick(Object.keys(copy))];
      while (typeof holder[key] === 'object' && Object.keys(holder[key]).length > 0 && random() < 0.85) {
        holder = holder[key];
        key = ArrayBuffer.isView(holder)
          ? Math.floor(random() * holder['length'])
          : pick(Object.keys(holder));
      }
      holder[key] = pick([NaN, Infinity, -5, 0, 2 ** 31 - 1, 'text', null, [], new Float64Array()]);
      let predicted;
      try {
        predicted = predictOn(copy, data);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        refused++;
      }
      expect(predicted?.every(Number.isFinite)).not.toBe(false);
    }
    expect(refused).toBeGreaterThan(30);
  });
});

describe.each(['mars', 'forest', 'svm'] as const)('the %s model', (kind) => {
  it('does not take copies of a patient for evidence', () => {
    const recipe = { rows: 60, predictors: 4, signal: () => 0 };
    const rows = indices(240).map((row) => row % 60);
    const errors = [0, 1, 2].map((seed) => {
      const patients = draw(recipe, seed);
      const predictors = patients.predictors.map((x) => ({ ...x, values: take(x.values, rows) }));
      const copies = { predictors, outcome: takeOutcome(patients.outcome, rows), groups: rows };
      const predicted = predictOn(fitModel(kind, copies, 1), draw(recipe, seed, 200));
      return rmse(
        predicted,
        predicted.map(() => 0.5),
      );
    });
    expect(mean(errors)).toBeLessThan(0.15);
  });

  it('keeps the share of a rare event on a long table', () => {
    const recipe = { rows: 12_000, predictors: 2, signal: (x) => 3 * x[0] - 4 };
    const test = draw(recipe, 1, 500);
    const predicted = predictOn(fitModel(kind, draw(recipe, 1), 1), test);
    const truth = test.predictors[0].values.map((x) => logistic(3 * x - 4));
    expect(Math.abs(mean(predicted) / mean(truth) - 1)).toBeLessThan(0.15);
    expect(rmse(predicted, truth)).toBeLessThan(0.7 * Math.sqrt(variance(truth)));
  });
});

describe('prediction', () => {
  const data = draw(RECIPES.small, 1);

  it.each([0, -1, 1e6])('refuses a tree whose branch skips %d nodes', (skip) => {
    const model = fitModel('forest', data, 1);
    if (model.kind === 'forest') model.fit.trees.skips[0] = skip;
    expect(() => predictOn(model, data)).toThrow(/model is damaged/);
  });

  it('refuses a missing value', () => {
    const columns = columnsOf(data).map(() => Float64Array.of(NaN));
    expect(() => predictModel(fitModel('mars', data, 1), columns, 1)).toThrow(/none missing/);
  });
});

// Project files hold models in these forms, so they must keep their meaning.
describe('a stored model', () => {
  const known = {
    binary: false,
    inputs: [{ min: 10, max: 20 }, { seen: [1, 0] }],
    range: { min: 100, max: 200 },
  };
  const trees = {
    sizes: Int32Array.of(3, 1),
    features: Int32Array.of(0, -1, -1, -1),
    values: Float64Array.of(0.5, 0.2, 0.8, 0.4),
    skips: Int32Array.of(2, 0, 0, 0),
  };
  const terms = [
    { feature: 0, knot: 0.5, sign: -1, coefficient: 1 },
    { feature: 1, knot: 0, sign: 1, coefficient: 0.3 },
  ];
  const machine = {
    scales: Float64Array.of(1, 2),
    vectors: Float64Array.of(0.2, 0),
    weights: Float64Array.of(0.5),
    offset: 0.1,
  };

  it.each([
    ['mean', 123, [123, 123]],
    ['mars', { binary: false, intercept: 0.1, terms }, [140, 140]],
    ['forest', { trees }, [130, 160]],
    ['svm', machine, [160, 110 + 50 * Math.exp(-4.64)]],
  ])('of kind %s predicts what its numbers say', (kind, fit, expected) => {
    const model = fittedModelSchema.parse({ kind, ...known, fit });
    const predicted = predictModel(model, [Float64Array.of(12, 20), Float64Array.of(1, 0)], 2).values;
    expect(rmse(predicted, expected)).toBeLessThan(1e-6);
  });
});
