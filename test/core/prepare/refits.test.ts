import { expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { refitsOf } from '../../../src-core/prepare/refits';
import { methodsSection } from '../../../src-core/report/methods';
import { draws, plainTable } from '../../support/plain-table';

const rows = 25_000;
const column = (value) => Float64Array.from({ length: rows }, (_, row) => value(row));

test.each([
  ['so many numbers', 5, { outcome: { kind: 'continuous', values: column((row) => row) } }],
  ['a rare event', 20, { outcome: { kind: 'binary', values: column((row) => Number(row % 50 === 0)) } }],
  [
    'few patients',
    20,
    {
      outcome: { kind: 'continuous', values: column((row) => row) },
      groups: Int32Array.from(column((row) => row % 500)),
    },
  ],
])('a long table of %s gets %i refits', (_, refits, dataset) => {
  expect(refitsOf({ ...dataset, candidates: [] })).toHaveLength(refits);
});

test.each([
  [200, 50],
  [201, 20],
  [49_999, 20],
  [50_000, 10],
])('100 rows of %i candidates get %i refits', (count, refits) => {
  const outcome = { kind: 'continuous', values: column((row) => row).subarray(0, 100) };
  expect(refitsOf({ outcome, candidates: Array(count) })).toHaveLength(refits);
});

test('one round of folds gives the interval that theory does, and the Methods say so', async () => {
  const { normal, noise } = draws(1, rows);
  const x = normal();
  const result = await analyse(plainTable({ x, y: x.map((value) => value + noise()) }), {
    outcome: 'y',
    stepSize: 0.2,
  });
  const { repeats, intervals } = result.validation;
  expect(repeats).toBe(1);
  // For normal data, the variance of R² is 4ρ²(1 − ρ²)²/n; here ρ² is a half.
  const width = 2 * 1.96 * Math.sqrt(0.5 / rows);
  expect((intervals.r2.high - intervals.r2.low) / width).toBeCloseTo(1, 1);
  const methods = JSON.stringify(methodsSection(result));
  expect(methods).toContain('these 5 refits');
  expect(methods).not.toMatch(/repeated one|between repeats/);
});
