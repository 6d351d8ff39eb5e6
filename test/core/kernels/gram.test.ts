import { expect, test } from 'vitest';
import { crossProducts, gramMatrix, OuterProducts } from '../../../src-core/kernels/gram';
import { dot } from '../../../src-core/math/vectors';
import { draws } from '../../support/plain-table';

const matrix = (seed, rows, count) =>
  Object.values(draws(seed, rows).bystanders(count)).map((x) => Float64Array.from(x));

test.each([50, 4080, 4501])('products of vectors of length %i are those taken one by one', (rows) => {
  const [xs, ys] = [matrix(1, rows, 5), matrix(2, rows, 7)];
  const near = (x, y) => expect.closeTo(dot(x, y), 9);
  expect([...crossProducts(xs, ys)]).toEqual(xs.flatMap((x) => ys.map((y) => near(x, y))));
  expect([...gramMatrix(ys)]).toEqual(ys.flatMap((x, i) => ys.map((y, j) => (j > i ? 0 : near(x, y)))));
});

test('in single precision, a sum of thousands of outer products keeps six digits', () => {
  const columns = matrix(3, 6000, 6);
  const outer = new OuterProducts(6, Float32Array);
  for (let row = 0; row < 6000; row++) outer.add(Float64Array.from(columns, (column) => column[row]));
  expect([...outer.finish()].map((total) => total / 6000)).toEqual(
    columns.flatMap((x) => columns.map((y) => expect.closeTo(dot(x, y) / 6000, 6))),
  );
});
