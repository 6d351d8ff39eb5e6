import { expect, test } from 'vitest';
import { fitLogistic } from '../../../src-core/fitting/newton';
import { cholesky, inverse, solve } from '../../../src-core/math/cholesky';
import { effectiveRows } from '../../../src-core/math/clustering';
import { draws } from '../../support/plain-table';

const close = (values) => values.map((value) => expect.closeTo(value, 6));

test('the Cholesky factor solves and inverts', () => {
  const factor = cholesky(Float64Array.of(4, 2, 2, 3), 2);
  expect([...solve(factor, Float64Array.of(10, 11))]).toEqual(close([1, 3]));
  expect([...inverse(factor, 2)]).toEqual(close([3 / 8, -2 / 8, -2 / 8, 4 / 8]));
});

test('a column that repeats an earlier one gets no coefficient', () => {
  const factor = cholesky(Float64Array.of(2, 2, 0, 2, 2, 0, 0, 0, 5), 3);
  expect([...solve(factor, Float64Array.of(4, 4, 15))]).toEqual(close([2, 0, 3]));
});

test('logistic regression on a 2 × 2 table gives its log odds and log odds ratio', () => {
  const exposed = Float64Array.of(0, 0, 0, 0, 1, 1, 1, 1, 1);
  const outcome = Float64Array.of(1, 0, 0, 0, 1, 1, 1, 0, 0);
  const { coefficients, deviance } = fitLogistic([exposed], outcome);
  expect([...coefficients]).toEqual(close([Math.log(1 / 3), Math.log(4.5)]));
  expect(deviance).toBeCloseTo(-2 * Math.log(0.25 * 0.75 ** 3 * 0.6 ** 3 * 0.4 ** 2), 8);
});

test.each([0, 0.5, 1])(
  'groups of four with an intraclass correlation of %d follow Kish’s formula',
  (share) => {
    const { column, normal, noise } = draws(1, 8000);
    const own = normal();
    const values = column((row) => Math.sqrt(share) * own[row >> 2] + Math.sqrt(1 - share) * noise());
    const rows = effectiveRows(
      Float64Array.from(values),
      Int32Array.from(values.keys(), (row) => row >> 2),
    );
    expect(rows / (8000 / (1 + 3 * share))).toBeCloseTo(1, 1);
  },
);
