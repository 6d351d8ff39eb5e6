import { describe, expect, test } from 'vitest';
import { midRanks } from '../../../src-core/kernels/ranks';
import { plainOrdering } from '../../../src-core/math/ordering';
import { normal, randomStream } from '../../../src-core/math/random';
import { unitVector } from '../../../src-core/math/unit-vector';
import { addScaled, dot, mean } from '../../../src-core/math/vectors';
import { dcolGradient, explained } from '../../../src-core/selection/dcol';
import {
  chanceShare,
  linearProjection,
  predictorForm,
  projectionForm,
} from '../../../src-core/selection/forms';
import { nullThirdMoment, nullVariance, permutationNull, powerSums } from '../../../src-core/selection/null';
import { dcolTest, permutationTest } from '../../../src-core/selection/permutation-test';
import { createPredictor } from '../../../src-core/selection/predictor';
import { basisProjection, smoothBasis, smoothShare } from '../../../src-core/selection/smooth-basis';
import { column, largestError } from './cases';

const z = unitVector([0.1, 0.4, 0.5, 0.9, 1.3, 2.0, 3.5, 7.0]);

function predictorOf(x, levels?) {
  const values = Float64Array.from(x);
  return createPredictor({ name: 'x', values, levels }, plainOrdering(values));
}

function eachPermutation(items, visit, from = 0) {
  if (from === items.length) return visit(items);
  for (let i = from; i < items.length; i++) {
    [items[from], items[i]] = [items[i], items[from]];
    eachPermutation(items, visit, from + 1);
    [items[from], items[i]] = [items[i], items[from]];
  }
}

function expectExactMoments(form, statistic) {
  const values = [];
  eachPermutation(z.slice(), (permuted) => values.push(statistic(permuted)));
  const distribution = permutationNull(form, z.length);
  const sums = powerSums(z);
  expect(values).toHaveLength(40_320);
  expect(mean(values)).toBeCloseTo(0, 12);
  expect(nullVariance(distribution, sums)).toBeCloseTo(mean(values.map((value) => value ** 2)), 12);
  expect(nullThirdMoment(distribution, sums)).toBeCloseTo(mean(values.map((value) => value ** 3)), 12);
}

const PATTERNS = [
  '12345678',
  '11233345',
  '00011111',
  '01111111',
  '12334566',
  '11223344',
  '12222223',
  '12344567',
];

describe('the moments equal those of all 8! permutations', () => {
  test.each(PATTERNS)('for DCOL with x = %s', (digits) => {
    const predictor = predictorOf([...digits].map(Number));
    expectExactMoments(predictorForm(predictor), (permuted) => explained(predictor, permuted));
  });

  test('for categories', () => {
    const predictor = predictorOf([0, 0, 0, 0, 1, 1, 2, 3], [...'abcd']);
    expectExactMoments(predictorForm(predictor), (permuted) => explained(predictor, permuted));
  });

  test('for the linear test', () => {
    const x = unitVector([0, 0, 0, 1, 2, 3, 9, 30]);
    const form = projectionForm(linearProjection(powerSums(x), 8), 8);
    expectExactMoments(form, (permuted) => dot(x, permuted) ** 2 - chanceShare(1, 8));
  });

  test.each(['12345678', '11233456', '11122233'])('for the smooth test with x = %s', (digits) => {
    const predictor = predictorOf([...digits].map(Number));
    const basis = smoothBasis(predictor.bounds);
    const form = projectionForm(basisProjection(basis, predictor.bounds), 8);
    expectExactMoments(
      form,
      (permuted) => smoothShare(predictor, basis, permuted) - chanceShare(basis.length, 8),
    );
  });
});

describe('the statistics equal their definitions', () => {
  test('DCOL and its gradient are the averages over all orders of tied rows', () => {
    const x = [3, 1, 3, 2, 1, 3, 5, 4];
    const gradient = new Float64Array(8);
    const totals = [];
    eachPermutation([0, 1, 2, 3, 4, 5, 6, 7], (rows) => {
      if (rows.some((row, i) => i > 0 && x[row] < x[rows[i - 1]])) return;
      let total = 0;
      for (let i = 1; i < 8; i++) {
        const difference = z[rows[i]] - z[rows[i - 1]];
        total += difference ** 2;
        gradient[rows[i]] += difference / 12;
        gradient[rows[i - 1]] -= difference / 12;
      }
      totals.push(total);
    });
    expect(totals).toHaveLength(12);
    expect(explained(predictorOf(x), z)).toBeCloseTo(1 - mean(totals) / 2, 12);
    expect(largestError(dcolGradient(predictorOf(x), z), gradient)).toBeLessThan(1e-12);
  });

  test('the smooth share is the R² of five cosines of the mid-ranks', () => {
    const random = randomStream(1);
    const x = column(60, () => Math.round(4 * normal(random)));
    const y = unitVector(x.map((value) => Math.abs(value) + normal(random)));
    const columns = [];
    for (let k = 1; k <= 5; k++) {
      const cosine = unitVector(midRanks(x).map((rank) => Math.cos((k * Math.PI * (rank - 0.5)) / 60)));
      for (const earlier of columns) addScaled(cosine, -dot(cosine, earlier), earlier);
      columns.push(unitVector(cosine));
    }
    const predictor = predictorOf(x);
    const expected = columns.reduce((total, cosine) => total + dot(cosine, y) ** 2, 0);
    expect(smoothShare(predictor, smoothBasis(predictor.bounds), y)).toBeCloseTo(expected, 12);
  });
});

describe('the literal permutation test', () => {
  const random = randomStream(3);
  const x = column(60, () => normal(random));
  const y = x.map((value) => 0.3 * Math.abs(value) + 0.5 * normal(random));

  test.each([
    ['no ties', x, y],
    ['a five-point scale and a skewed outcome', x.map(Math.round), y.map((value) => Math.exp(value))],
    [
      'zeros and a binary outcome',
      x.map((value) => Math.max(value, 0)),
      y.map((value) => Number(value > 0.5)),
    ],
  ])('agrees with the closed form, with %s', (_, predictor, outcome) => {
    const literal = permutationTest(predictor, outcome, { permutations: 30_000 });
    const closed = dcolTest(predictor, outcome);
    expect(literal.explained).toBe(closed.explained);
    expect(literal.asExtreme).toBeGreaterThan(30);
    expect(Math.abs(Math.log(literal.p) - closed.logP)).toBeLessThan(Math.log(1.5));
  });

  test('depends on its seed and not on the order of the rows', () => {
    const counts = (predictor, outcome) =>
      [1, 2, 3].map((seed) => permutationTest(predictor, outcome, { permutations: 999, seed }).asExtreme);
    expect(counts(x.toReversed(), y.toReversed())).toEqual(counts(x, y));
    expect(new Set(counts(x, y)).size).toBeGreaterThan(1);
  });

  test('never gives p = 0', () => {
    expect(permutationTest(x, x, { permutations: 99 })).toMatchObject({ asExtreme: 0, p: 0.01 });
  });

  test('refuses what it cannot test', () => {
    expect(() => permutationTest(x, y.subarray(1))).toThrow('59 rows');
    expect(() => permutationTest([1, 2, 3], [1, 2, 3])).toThrow('at least 6 rows');
    expect(() => permutationTest(x, y, { permutations: 0 })).toThrow('whole number');
    expect(() => dcolTest(x.with(0, NaN), y)).toThrow('x has missing');
    expect(() => dcolTest(x, y.with(5, NaN))).toThrow('outcome has missing');
    expect(() => dcolTest(x, new Float64Array(60))).toThrow('more than one value');
  });
});
