import { beforeAll, describe, expect, test } from 'vitest';
import { analyse, planAnalysis } from '../../../src-core';
import { allCautions } from '../../../src-core/analysis/cautions/findings';
import { draws, plainTable } from '../../support/plain-table';

const ROWS = 200;
const { column, normal, noise } = draws(1, ROWS);
const x = normal();
const y = x.map((value) => value + noise());
const event = y.map((value) => (value > 0 ? 'yes' : 'no'));
const blanked = (values, count: number) => values.map((value, row) => (row < count ? null : value));
const codes = (cautions) => cautions.map(({ code }) => code);

describe('before the run', () => {
  const planned = (data, settings = {}) =>
    planAnalysis(plainTable({ x, y, ...data }, { patient: 'identifier' }), {
      outcome: 'y',
      repeats: 4,
      ...settings,
    }).cautions;
  const yesIn = (count: number) => column((row) => (row < count ? 'yes' : 'no'));
  const patients = (count: number) => column((row) => `p${row % count}`);
  const grouped = { group: 'patient' };

  test.each([
    ['small-sample', (count) => [{ patient: patients(count) }, grouped], 99, 100, 'With 99 patients,'],
    ['few-events', (count) => [{ y: yesIn(count) }], 49, 50, 'Only 49 rows are in the rarer category, “yes”'],
    [
      'few-events',
      (count) => [{ y: yesIn(count) }],
      151,
      150,
      'Only 49 rows are in the rarer category, “no”',
    ],
    ['rows-lost', (count) => [{ y: blanked(y, count) }], 22, 20, '22 of 200 rows (11%)'],
    [
      'rows-lost',
      (count) => [{ patient: blanked(patients(ROWS), count) }, grouped],
      22,
      20,
      '22 of 200 rows',
    ],
    ['heavy-imputation', (count) => [{ x: blanked(x, count) }], 11, 10, '6% of the values of “x”'],
    ['repeated-identifiers', (count) => [{ patient: patients(count) }], 199, 200, 'share their “patient”'],
  ])('%s starts at its threshold, and gives the facts (%#)', (code, make, beyond, within, words) => {
    expect(planned(...make(beyond))).toMatchObject([{ code, message: expect.stringContaining(words) }]);
    expect(planned(...make(within))).toEqual([]);
  });

  test('blank identifiers are no repeats, nor are those of rows without an outcome', () => {
    expect(planned({ patient: blanked(patients(ROWS), 5) })).toEqual([]);
    expect(planned({ patient: patients(195), y: blanked(y, 5) })).toEqual([]);
  });

  test.each([20, -20])(
    'an outcome of %d among values of ±1 is given its share of the variance',
    (extreme) => {
      // The squares about the mean: 19.9² = 396 of 597.
      const values = column((row) => (row === 0 ? extreme : row === 1 ? 0 : (-1) ** row));
      expect(planned({ y: values })).toMatchObject([
        { code: 'extreme-outcome', message: expect.stringContaining('66% of the variance of “y”') },
      ]);
    },
  );

  test.each([
    ['a falling transformation', { twin: y.map((value) => Math.exp(-value)) }],
    ['a copy with gaps', { twin: blanked(y, 5) }],
    ['a cut into many bands', { twin: y.map((value) => 'qwertyuiopasdfghjklz'[Math.floor(2 * value) + 10]) }],
    ['what a binary outcome was cut from, reversed', { y: event, twin: y.map((value) => -value) }],
  ])('%s is nearly the outcome', (_, data) => {
    expect(planned(data)).toMatchObject([{ code: 'nearly-the-outcome', columns: ['twin'] }]);
  });

  test('a candidate that explains nine tenths is not, nor is a copy that was dropped', () => {
    expect(planned({ strong: y.map((value) => value + 0.47 * noise()) })).toEqual([]);
    expect(planned({ twin: blanked(y, 100) })).toEqual([]);
  });

  test('a long list of columns ends in a count', () => {
    const copies = Object.fromEntries([...'abcdefg'].map((name) => [name, y]));
    expect(planned(copies)[0].message).toContain('“a”, “b”, “c”, “d”, “e” and 2 more each give');
  });
});

describe('after the run', () => {
  const run = (data, settings = {}) =>
    analyse(plainTable({ x, y, ...data }), { outcome: 'y', repeats: 4, ...settings });

  test('a run without validation says so', async () => {
    expect(codes((await run({}, { validate: false })).cautions)).toEqual(['not-validated']);
  });

  test('imputation is of concern only for the variables of the model, covariates among them', async () => {
    const gappy = { x: blanked(x, 15), age: blanked(normal(), 15), unrelated: blanked(normal(), 15) };
    const { cautions } = await run(gappy, { adjust: ['age'], validate: false });
    expect(cautions.filter(({ code }) => code === 'heavy-imputation')).toMatchObject([
      { columns: ['x', 'age'] },
    ]);
  });

  test('a chance finding among noise is called unstable and without skill', async () => {
    const lucky = [];
    for (let seed = 0; seed < 1000 && lucky.length < 3; seed++) {
      const { normal, bystanders } = draws(seed, 40);
      const table = plainTable({ y: normal(), ...bystanders(30) });
      const settings = { outcome: 'y', method: 'published', stepSize: 0.1 };
      if ((await analyse(table, { ...settings, validate: false })).selected.length > 0)
        lucky.push(codes((await analyse(table, settings)).cautions));
    }
    for (const found of lucky) expect(found[0]).toBe('no-skill');
    expect(lucky.flat()).toContain('unstable-selection');
  });

  describe.each([
    ['continuous', y, 'r2', 0],
    ['binary', event, 'auc', 0.5],
  ])('of a %s outcome', (_, outcome, metric, chance) => {
    let result;
    beforeAll(async () => (result = await run({ y: outcome })), 120_000);
    const cautionsWith = (changes) => allCautions({ ...result, ...changes });
    const reaching = (low: number, more = {}) => ({
      validation: {
        ...result.validation,
        intervals: { ...result.validation.intervals, [metric]: { low, high: 0.9 } },
        ...more,
      },
    });

    test('a clear finding has no caution', () => {
      expect(result.selected).toMatchObject([{ name: 'x', frequency: 1 }]);
      expect(result.cautions).toEqual([]);
    });

    test('a selection has no skill once its interval reaches chance', () => {
      expect(codes(cautionsWith(reaching(chance)))).toEqual(['no-skill']);
      expect(cautionsWith(reaching(chance + 0.001))).toEqual([]);
    });

    test('skill without a selection is borderline, unless covariates explain it', () => {
      const empty = (changes) => codes(cautionsWith({ selected: [], ...changes }));
      expect(empty(reaching(chance + 0.001))).toEqual(['borderline-selection']);
      expect(empty(reaching(chance))).toEqual([]);
      expect(empty(reaching(chance + 0.001, { covariatesOnly: result.validation }))).toEqual([]);
    });

    test('a variable that fewer than 12 of the 20 refits selected is unstable', () => {
      const selected = [11, 12].map((count) => ({
        ...result.selected[0],
        name: `in ${count}`,
        frequency: count / 20,
      }));
      expect(cautionsWith({ selected })).toMatchObject([
        {
          code: 'unstable-selection',
          message: expect.stringContaining('“in 11” was selected in fewer than 60%'),
        },
      ]);
    });
  });
});
