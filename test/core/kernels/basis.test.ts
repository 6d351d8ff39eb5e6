import { describe, expect, test } from 'vitest';
import { dot, indices, sum } from '../../../src-core/math/vectors';
import { basisFunction, createBasis, expand, project } from '../../../src-core/models/additive/basis';
import { interpolate } from '../../../src-core/models/additive/interpolate';
import { draws } from '../../support/plain-table';

const { uniform } = draws(3, 301);
const close = (expected) => Array.from(expected, (value) => expect.closeTo(value, 8));

// A variable with k distinct values has room for k − 1 centred functions.
describe.each([
  ['an even spread', uniform(), 12],
  ['a long tail', uniform().map((x) => Math.exp(4 * x)), 12],
  ['five values', uniform().map((x) => Math.round(2 * x)), 4],
  ['two values', uniform().map((x) => Number(x > 0.5)), 1],
  ['a constant', uniform().map(() => 7), 0],
  ['three of four categories', uniform().map((x) => (x < -0.3 ? 0 : x < 0.3 ? 2 : 3)), 2, [...'abcd']],
])('the basis of %s', (_, column, size, levels?) => {
  const values = Float64Array.from(column);
  const basis = createBasis({ name: 'x', values, levels }, 12);
  const onRows = Array.from(indices(basis.size), (j) =>
    values.map((x) => interpolate(basis.knots, basisFunction(basis, j), x)),
  );

  test(`has ${size} centred functions, placed on the rows as interpolation places them`, () => {
    expect([basis.size, basis.roughness.length]).toEqual([size, size]);
    onRows.forEach((f, j) => {
      expect(sum(f)).toBeCloseTo(0, 9);
      expect([...expand(basis, basisFunction(basis, j))]).toEqual(close(f));
    });
  });

  test('has the products that the rows give', () => {
    const vectors = [uniform(), uniform()].map((v) => Float64Array.from(v));
    const products = (some) => close(some.flatMap((v) => onRows.map((f) => dot(f, v))));
    expect([...basis.gram]).toEqual(products(onRows));
    expect([...project(basis, vectors)]).toEqual(products(vectors));
  });
});
