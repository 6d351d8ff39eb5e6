import { expect, test } from 'vitest';
import { gramMatrix } from '../../../src-core/kernels/gram';
import { cholesky, solveLower } from '../../../src-core/math/cholesky';
import { unitVector } from '../../../src-core/math/unit-vector';
import { dot } from '../../../src-core/math/vectors';
import { besideModel } from '../../../src-core/selection/wide/beside-model';
import { draws } from '../../support/plain-table';

test('a candidate’s scores are the shares that refitting with it explains of what the rest leaves', () => {
  const { normal, noise } = draws(1, 50);
  const shared = normal();
  const [a, b, curve, candidate, y, other] = Array.from({ length: 6 }, () =>
    unitVector(shared.map((x) => x + noise())),
  );
  function rss(columns, response) {
    const products = Float64Array.from(columns, (column) => dot(column, response));
    solveLower(cholesky(gramMatrix(columns), columns.length), products);
    return 1 - dot(products, products);
  }
  const { vectors, count, score } = besideModel([a, curve, b], [a, b], [y, other]);
  const scores = new Float64Array(count);
  score(
    Float32Array.from([9, ...vectors.map((vector) => Math.abs(dot(unitVector(vector), candidate)))]),
    1,
    scores,
  );
  expect([...scores]).toEqual(
    [
      [curve, b],
      [curve, a],
      [curve, a, b],
    ].flatMap((rest) =>
      [y, other].map((response) =>
        expect.closeTo(1 - rss([...rest, candidate], response) / rss(rest, response), 6),
      ),
    ),
  );
});
