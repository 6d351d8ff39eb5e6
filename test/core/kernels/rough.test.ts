import { expect, test } from 'vitest';
import { forEachRoughly, scorePlaces } from '../../../src-core/kernels/rough';
import { rowNumberType } from '../../../src-core/math/ordering';
import { unitVector } from '../../../src-core/math/unit-vector';
import { dot, indices, mean, sum, take } from '../../../src-core/math/vectors';
import { draws } from '../../support/plain-table';

const ascending = (x) => [...x.keys()].sort((a, b) => (x[a] || -Infinity) - (x[b] || -Infinity) || 0);

/** From the definitions. `x` and `vector` are on the same rows. */
function plainScores(x, vector) {
  const order = ascending(x).filter((row) => !Number.isNaN(x[row]));
  const [n, z] = [order.length, take(unitVector(vector), order)];
  const stretches = Array.from({ length: 16 }, (_, s) =>
    sum(z.slice(Math.floor((s * n) / 16), Math.floor(((s + 1) * n) / 16)).map((value) => value - mean(z))),
  );
  const along = (k) => sum(stretches.map((total, s) => total * Math.cos((Math.PI * k * (s + 0.5)) / 16)));
  return {
    line: Math.abs(dot(unitVector(take(x, order)), z)),
    smooth: sum([1, 2, 3, 4, 5].map((k) => along(k) ** 2)) / n,
    neighbours: dot(z.subarray(1), z) / Math.sqrt(n),
  };
}

test.each([21, 301])('the rough scores on some of %i rows are those of the definitions', (all) => {
  const { normal, random } = draws(all, all);
  const rows = indices(all).filter((row) => row % 5 !== 1);
  const columns = Array.from({ length: 70 }, (_, j) =>
    normal().map((x) => (j % 3 === 0 && random() < 0.1 ? NaN : j % 2 ? 1e9 + x : 10 + Math.round(x))),
  );
  // One varies only in the other rows, and one has no value at all.
  columns[4] = columns[4].map((_, row) => 1 + Number(row === 1));
  columns[5].fill(NaN);
  const vectors = Array.from({ length: 7 }, () => take(normal(), rows));
  const packed = {
    rows: all,
    values: Float64Array.from(columns.flat()),
    orders: rowNumberType(all).from(columns.flatMap(ascending)),
  };

  const visited = [];
  forEachRoughly(packed, { rows, vectors, shaped: 5 }, (j, known, scores) => {
    visited.push(j);
    const x = take(columns[j], rows);
    expect(known).toBe(x.filter((value) => !Number.isNaN(value)).length);
    vectors.forEach((vector, v) => {
      const [places, expected] = [scorePlaces(v, vectors.length), plainScores(x, vector)];
      for (const key of v < 5 ? Object.keys(places) : ['line'])
        expect(scores[places[key]]).toBeCloseTo(expected[key], 6);
    });
  });
  expect(visited).toEqual([...columns.keys()].filter((j) => j !== 4 && j !== 5));
});
