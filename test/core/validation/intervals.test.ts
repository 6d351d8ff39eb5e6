import { describe, expect, test } from 'vitest';
import { logInterval, margin, shareInterval } from '../../../src-core/validation/intervals';

/** R's qt(0.975, 9) and qt(0.975, 4). */
const [T9, T4] = [2.262157, 2.776445];

/** Their mean is 5.5, and its variance 11 / 12. */
const influence = Float64Array.from({ length: 10 }, (_, row) => (row + 1 - 5.5) / 10);

describe('the margin', () => {
  test('of a mean is that of R’s t.test(1:10)', () => {
    expect(margin(influence, undefined, [5.5])).toBeCloseTo(7.665851 - 5.5, 3);
  });

  test('of grouped rows is that of the t test of the groups’ means', () => {
    // The means 1.5, 3.5, … 9.5 have a variance of 10. The numbers of the groups need not be consecutive.
    const groups = Int32Array.of(0, 0, 2, 2, 3, 3, 7, 7, 8, 8);
    expect(margin(influence, groups, [5.5]) / (T4 * Math.sqrt(10 / 5))).toBeCloseTo(1, 2);
  });

  test('adds the variance among the repeats, once for each of the five folds', () => {
    expect(margin(influence, undefined, [4, 5, 6, 7])).toBeCloseTo(T9 * Math.sqrt(11 / 12 + 5 * (5 / 3)), 2);
    expect(margin(influence, undefined, [5.5, 5.5, 5.5, 5.5])).toBeCloseTo(T9 * Math.sqrt(11 / 12), 3);
  });
});

test('an error’s interval is symmetric in its logarithm', () => {
  const { low, high } = logInterval(4, 2);
  expect([Math.log(low), Math.log(high)]).toEqual(
    [-0.5, 0.5].map((by) => expect.closeTo(Math.log(4) + by, 12)),
  );
});

test('a share with the margin of 7 in 20 has the interval of R’s prop.test(7, 20, correct = FALSE)', () => {
  expect(shareInterval(0.35, 1.959964 * Math.sqrt((0.35 * 0.65) / 20), 1000)).toEqual({
    low: expect.closeTo(0.1811918, 6),
    high: expect.closeTo(0.5671457, 6),
  });
});

test('a share of none in 20 has the interval of R’s prop.test(0, 20, correct = FALSE)', () => {
  expect(shareInterval(0, 0, 20)).toEqual({ low: 0, high: expect.closeTo(0.1611252, 6) });
});
