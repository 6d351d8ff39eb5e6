import { expect, test } from 'vitest';
import * as special from '../../../src-core/math/special';
import fromR from '../../fixtures/math/special.json';

test.each(Object.entries(fromR))('%s agrees with R', (name, cases) => {
  for (const row of cases) {
    const expected = row.at(-1);
    const error = Math.abs(special[name](...row.slice(0, -1)) - expected) / Math.max(1, Math.abs(expected));
    expect(error, `at ${row}`).toBeLessThan(1e-9);
  }
});

test('the ends of each range are exact, and NaN stays NaN', () => {
  expect(special.logChoose(5, 6)).toBe(-Infinity);
  expect([0, Infinity, NaN].map((x) => special.logUpperGamma(2, x))).toEqual([0, -Infinity, NaN]);
  expect([0, 1, NaN].map((x) => special.logIncompleteBeta(x, 2, 3))).toEqual([-Infinity, 0, NaN]);
  expect(special.logTwoSidedT(Infinity, 5)).toBe(-Infinity);
});
