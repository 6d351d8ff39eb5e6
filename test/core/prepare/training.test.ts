import { describe, expect, test } from 'vitest';
import { indices } from '../../../src-core/math/vectors';
import { amounts } from '../../../src-core/outcomes/continuous/types';
import { screenColumns, trainingSet } from '../../../src-core/prepare/training';
import { column } from '../selection/cases';

const variable = (name, value) => ({ name, values: column(40, value) });
const dataset = {
  outcome: amounts(column(40, Math.sin)),
  candidates: [
    variable('complete', (i) => i),
    variable('constant', (i) => (i === 0 ? NaN : 3)),
    variable('five gaps', (i) => (i < 5 ? NaN : i % 7)),
    variable('four gaps', (i) => (i % 10 === 0 ? NaN : i * i)),
    variable('varies late', (i) => Number(i >= 30)),
  ],
  covariates: [variable('age', (i) => (i % 2 ? NaN : 50 + i))],
  groups: indices(40).map((row) => row >> 1),
};

describe('a training set', () => {
  test('drops constant candidates and those with too many gaps, and names all that it did', () => {
    const report = {
      dropped: [
        { name: 'constant', reason: 'constant' },
        { name: 'five gaps', reason: 'missing', missing: 5 },
      ],
      imputed: [
        { name: 'four gaps', count: 4 },
        { name: 'age', count: 20 },
      ],
    };
    const set = trainingSet(dataset, undefined, 0.1);
    expect(set).toMatchObject(report);
    expect(screenColumns(dataset, 0.1)).toEqual(report);
    expect(set.candidates.map(({ name }) => name)).toEqual(['complete', 'four gaps', 'varies late']);
    expect([...set.candidates, ...set.covariates].some(({ values }) => values.includes(NaN))).toBe(false);
    expect(dataset.covariates[0].values[1]).toBeNaN();
  });

  test('learns nothing from other rows, or from the outcome', () => {
    const rows = indices(30);
    const spoil = (each) => ({
      ...each,
      values: each.values.map((value, row) => (row < 30 ? value : 1e6 * row)),
    });
    const spoilt = {
      ...dataset,
      outcome: amounts(column(40, Math.cos)),
      candidates: dataset.candidates.map(spoil),
      covariates: dataset.covariates.map(spoil),
    };
    const set = trainingSet(dataset, rows, 0.1);
    expect({ ...trainingSet(spoilt, rows, 0.1), outcome: set.outcome }).toEqual(set);
    expect(set.dropped).toContainEqual({ name: 'varies late', reason: 'constant' });
  });

  test('can be divided again', () => {
    const outer = trainingSet(dataset, Int32Array.of(1, 2, 3, 31, 32, 33), 1);
    const inner = trainingSet(outer, Int32Array.of(0, 3, 5), 1);
    expect([...inner.candidates[0].values]).toEqual([1, 31, 33]);
    expect([...inner.groups]).toEqual([0, 15, 16]);
    expect([...inner.outcome.values]).toEqual([1, 31, 33].map(Math.sin));
    expect(inner.imputed).toEqual([]);
  });
});
