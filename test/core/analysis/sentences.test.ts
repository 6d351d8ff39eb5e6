import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

/** As a covariate, the dose is described whatever the evidence. */
async function effectOf(dose, pain) {
  const table = plainTable({ dose, pain, ...draws(99, dose.length).bystanders(1) });
  const { covariates } = await analyse(table, { outcome: 'pain', adjust: ['dose'], validate: false });
  return covariates[0];
}

describe('over the doses 0 to 10', () => {
  // Each dose has as many errors of +1 as of −1, so its mean lies on the curve.
  const dose = Array.from({ length: 440 }, (_, row) => row % 11);
  const over = 'As dose goes from 0 to 10, the expected pain';

  test.each([
    [(x) => 70 - 5 * x, `${over} falls from 70 to 20.`],
    [(x) => 20 + 10 * Math.min(x, 4), `${over} rises from 20 to 60, with little change above about 4.`],
    [(x) => 60 - 10 * Math.min(x, 4), `${over} falls from 60 to 20, with little change above about 4.`],
    [(x) => 20 + 10 * Math.max(x - 6, 0), `${over} rises from 20 to 60, with little change below about 6.`],
    [(x) => 60 - 10 * Math.max(x - 6, 0), `${over} falls from 60 to 20, with little change below about 6.`],
    [
      (x) => (x > 3 ? 60 : 20),
      'The expected pain rises from 20 to 60 where dose goes from about 3 to 4, and changes less elsewhere.',
    ],
    [
      (x) => (x > 3 ? 20 : 60),
      'The expected pain falls from 60 to 20 where dose goes from about 3 to 4, and changes less elsewhere.',
    ],
    [
      (x) => 20 + (x - 4) ** 2,
      'The expected pain is lowest, 20, where dose is about 4. It is 36 at 0 and 56 at 10.',
    ],
    [
      (x) => 80 - (x - 4) ** 2,
      'The expected pain is highest, 80, where dose is about 4. It is 64 at 0 and 44 at 10.',
    ],
    [
      (x) => 50 + 20 * Math.sin((Math.PI * x) / 4),
      `${over} changes direction more than once, between 30 and 70.`,
    ],
    [(x) => 50 + x / 1000, `${over} changes by no more than its uncertainty.`],
  ])('the planted curve is put into words (%#)', async (curve, sentence) => {
    const pain = dose.map((x, row) => curve(x) + (-1) ** row);
    expect((await effectOf(dose, pain)).description).toBe(sentence);
  });
});

test('a sentence leaves out the outermost rows, which the curve still shows', async () => {
  const dose = Array.from({ length: 202 }, (_, row) => (row < 200 ? row % 5 : 9));
  const { description, curve } = await effectOf(
    dose,
    dose.map((x) => 10 + 20 * x),
  );
  expect(description).toBe('As dose goes from 0 to 4, the expected pain rises from 10 to 90.');
  expect(curve.x.at(-1)).toBe(9);
});

test('a curve is drawn at observed values, not at imputed ones', async () => {
  const { column, noise } = draws(1, 200);
  const dose = column((row) => (row < 10 ? null : row % 3));
  const { curve } = await effectOf(
    dose,
    column((row) => (row % 3) + noise()),
  );
  expect(curve.x).toEqual([0, 1, 2]);
});

// Two categories go by their 95% interval; among more, the bar is higher.
test.each([
  [2, 1.85, 'flat', true],
  [2, 2.1, 'differs-by-category', false],
  [3, 2.2, 'flat', true],
  [3, 2.6, 'differs-by-category', false],
])('%d categories %d standard errors apart are %s', async (count, distance, shape, doubted) => {
  // Two groups of 200 with an SD of 1 have a difference with a standard error of 0.1.
  const dose = ['low', 'high', 'other'].slice(0, count).flatMap((level) => Array(200).fill(level));
  const effect = await effectOf(
    dose,
    dose.map((level, row) => (-1) ** row + (level === 'high' ? distance / 10 : 0)),
  );
  expect(effect.shape).toBe(shape);
  expect(effect.description.includes('within its uncertainty')).toBe(doubted);
});

test('no probability is given as certain', async () => {
  const dose = Array.from({ length: 2000 }, (_, row) => (row < 1000 ? 'low' : 'high'));
  const { description } = await effectOf(
    dose,
    dose.map((level) => (level === 'high' ? 'yes' : 'no')),
  );
  expect(description).toBe(
    'The probability that pain is yes is almost 0% where dose is low and almost 100% where it is high. Observed: 0 of 1000 rows against 1000 of 1000.',
  );
});
