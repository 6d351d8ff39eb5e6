import { expect, it } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { predict } from '../../../src-core/analysis/predict';
import { draws, plainTable } from '../../support/plain-table';
import { coverage, TRUTHS } from '../../support/prediction-coverage';

// With one variable of two values the model is two means, whose textbook intervals are known.
const { column, noise, random } = draws(1, 400);
const arm = column((row) => (row < 100 ? 'a' : 'b'));
const intervalsOfArmA = async (y: number[], more = {}) => {
  const result = await analyse(plainTable({ arm, y }), { outcome: 'y', validate: false, ...more });
  return predict(result, plainTable({ arm: ['a', null] }));
};
const meanOf = (values: number[]) => values.reduce((a, b) => a + b) / values.length;

it('gives the textbook intervals for a mean and for one new value', async () => {
  const y = column((row) => 3 * Number(row < 100) + noise());
  const [a, b] = [meanOf(y.slice(0, 100)), meanOf(y.slice(100))];
  const sd = Math.sqrt((400 * meanOf(y.map((value, row) => (value - (row < 100 ? a : b)) ** 2))) / 398);
  const { interval, individual } = await intervalsOfArmA(y);
  // R: qt(0.975, 398)
  const t = 1.965942;
  expect(interval?.high[0]).toBeCloseTo(a + (t * sd) / 10, 4);
  expect(individual?.low[0]).toBeCloseTo(a - t * sd * Math.sqrt(1.01), 4);
  // Without its arm, a row could have either mean.
  expect(interval?.low[1]).toBeLessThan(b);
  expect(interval?.high[1]).toBeGreaterThan(a);
});

it('gives Wald’s interval for a probability', async () => {
  const y = column((row) => Number(random() < (row < 100 ? 0.7 : 0.2)));
  const p = meanOf(y.slice(0, 100));
  const odds = (p / (1 - p)) * Math.exp(1.959964 / Math.sqrt(100 * p * (1 - p)));
  const { interval, individual } = await intervalsOfArmA(y);
  expect(interval?.high[0]).toBeCloseTo(odds / (1 + odds), 2);
  expect(individual).toBeUndefined();
});

it.each(Object.keys(TRUTHS))('covers the truth for a %s outcome', async (kind) => {
  const { interval } = await coverage(kind, { sets: 3, missing: 0 });
  // Three data sets leave much chance; `npm run bench -- predictions` has more.
  expect(interval).toBeGreaterThan(0.85);
  expect(interval).toBeLessThan(1);
});

it('covers single values with a quarter of a variable missing', async () => {
  const { individual } = await coverage('continuous', { sets: 8, missing: 0.25 });
  expect(individual).toBeGreaterThan(0.92);
  expect(individual).toBeLessThan(0.98);
});
