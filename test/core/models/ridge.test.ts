import { describe, expect, test } from 'vitest';
import { gramMatrix, OuterProducts, quadraticForms } from '../../../src-core/kernels/gram';
import { cholesky, solve } from '../../../src-core/math/cholesky';
import { dot } from '../../../src-core/math/vectors';
import { ridgeOn } from '../../../src-core/models/full/ridge';
import { draws } from '../../support/plain-table';

const matrix = (seed, rows, count) =>
  Object.values(draws(seed, rows).bystanders(count)).map((x) => Float64Array.from(x));

test.each([
  [5, 3],
  [300, 7],
  [129, 16],
])('the kernels agree with their plain twins on %d × %d', (rows, count) => {
  const columns = matrix(1, rows, count);
  const byRow = Array.from(columns[0], (_, row) => Float64Array.from(columns, (column) => column[row]));
  const outer = new OuterProducts(count);
  for (const row of byRow) outer.add(row);
  const [fast, plain] = [outer.finish(), gramMatrix(columns)];
  for (let i = 0; i < count; i++)
    for (let j = 0; j <= i; j++) expect(fast[j * count + i]).toBeCloseTo(plain[i * count + j], 9);

  const factor = cholesky(plain, count);
  const forms = quadraticForms(factor, count, Float64Array.from(byRow.flatMap((row) => [...row])));
  byRow.forEach((row, i) => expect(forms[i]).toBeCloseTo(dot(row, solve(factor, row)), 9));
});

describe.each([
  ['more rows', 40, 6],
  ['more columns', 15, 30],
])('a weighted ridge regression with %s', (_, rows, count) => {
  const columns = matrix(2, rows, count);
  const { column, noise, random } = draws(3, rows);
  const y = Float64Array.from(column((row) => 5 + 2 * columns[0][row] + columns[1][row] + noise()));
  const weights = Float64Array.from(column(() => 0.2 + random()));
  const ridge = ridgeOn({ rows, count, forEach: (visit) => columns.forEach(visit) })(y, weights);
  const fit = { ...ridge, slopes: columns.map(ridge.slopeOf) };

  const at = ({ intercept, slopes }, row) =>
    columns.reduce((total, x, j) => total + slopes[j] * x[row], intercept);
  // The normal equations give the penalty away: each column's product with the weighted residuals is it times the slope.
  const penalty =
    dot(
      columns[0],
      y.map((value, row) => weights[row] * (value - at(fit, row))),
    ) / fit.slopes[0];

  function explicit(own) {
    const scaled = [y.map(() => 1), ...columns].map((x) =>
      x.map((value, row) => value * Math.sqrt(own[row])),
    );
    const gram = gramMatrix(scaled);
    for (let j = 1; j <= count; j++) gram[j * (count + 2)] += penalty;
    const target = y.map((value, row) => value * Math.sqrt(own[row]));
    const [intercept, ...slopes] = solve(
      cholesky(gram, count + 1),
      Float64Array.from(scaled, (x) => dot(x, target)),
    );
    return { intercept, slopes };
  }

  test('solves its normal equations', () => {
    expect(penalty).toBeGreaterThan(0);
    y.forEach((_, row) => expect(at(fit, row)).toBeCloseTo(at(explicit(weights), row), 5));
  });

  test('predicts each row as a fit without it does', () => {
    y.forEach((_, row) => expect(fit.leftOut[row]).toBeCloseTo(at(explicit(weights.with(row, 0)), row), 5));
  });
});
