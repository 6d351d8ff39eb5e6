import { expect, test } from 'vitest';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { recycling, zeros } from '../../../src-core/math/recycled';
import { indices } from '../../../src-core/math/vectors';
import { simulate } from '../../../src-core/study/simulate';

test('arrays are apart from each other, and start as zeros in memory that was used before', () => {
  const buffers = new Set();
  for (const round of [1, 2]) {
    recycling(() => {
      const first = zeros(3);
      expect([...first]).toEqual([0, 0, 0]);
      first.fill(round);
      recycling(() => void zeros(2).fill(9));
      zeros(4).fill(9);
      expect([...first]).toEqual([round, round, round]);
      buffers.add(first.buffer);
    });
  }
  expect(buffers.size).toBe(1);
});

test('an array made outside, even after a failure, or too large to recycle, lasts', () => {
  expect(() => recycling(() => JSON.parse('{'))).toThrow(SyntaxError);
  const lasting = [zeros(5).fill(1), recycling(() => zeros(2 ** 22 + 1).fill(1))];
  recycling(() => void zeros(100).fill(9));
  expect(lasting.map((array) => array[0])).toEqual([1, 1]);
});

test('a result that holds recycled memory is refused', () => {
  expect(() => recycling(() => ({ folds: [{ errors: zeros(3) }] }))).toThrow('about to be reused');
});

test.each(['refined', 'published'])('the %s method predicts the same in recycled memory', (method) => {
  const { training, test: unseen } = simulate({ rows: 120, candidates: 30, truePredictors: 3, testRows: 20 });
  const settings = resolveSettings({ outcome: 'y', method });
  const predict = (rows) =>
    predictProcedure(fitProcedure(training, indices(rows), settings, { seed: 1 }), unseen);
  const expected = [100, 80].map(predict);
  expect(new Set(expected[0]).size).toBeGreaterThan(1);
  expect([100, 80].map((rows) => recycling(() => predict(rows)))).toEqual(expected);
});
