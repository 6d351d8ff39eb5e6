// The validation, done as a user could: a table for each training fold, an analysis of it, and `predict`.
import { beforeAll, expect, test } from 'vitest';
import { analyse, predict } from '../../../src-core';
import { assignRoles } from '../../../src-core/prepare/roles';
import { refitsOf, splitOf } from '../../../src-core/prepare/refits';
import { draws, plainTable } from '../../support/plain-table';

const ROWS = 100;
const { normal, noise, bystanders } = draws(3, ROWS);
const [age, strong, weak] = [normal(), normal(), normal()];
const y = age.map((value, row) => value + 2 * strong[row] + 0.45 * weak[row] + noise());
const data = { y, age, strong: strong.map((x, row) => (row < 5 ? null : x)), weak, ...bystanders(5) };
const SETTINGS = { outcome: 'y', adjust: ['age'], repeats: 4, fullModel: false };

const average = (values: number[]) => values.reduce((all, value) => all + value, 0) / values.length;
const tableOf = (rows: number[]) =>
  plainTable(
    Object.fromEntries(Object.entries(data).map(([name, cells]) => [name, rows.map((row) => cells[row])])),
  );

let result;
const folds = [];
beforeAll(async () => {
  result = await analyse(plainTable(data), SETTINGS);
  const { dataset, rowIndex } = assignRoles(plainTable(data), SETTINGS);
  for (const refit of refitsOf(dataset, SETTINGS)) {
    const split = splitOf(dataset, result.settings.seed, refit);
    const [training, heldOut] = [split.training, split.heldOut].map((rows) =>
      Array.from(rows, (i) => rowIndex[i]),
    );
    const fit = async (more) => {
      const fitted = await analyse(tableOf(training), { ...SETTINGS, validate: false, ...more });
      const { values } = predict(fitted, tableOf(heldOut));
      const error = average(heldOut.map((row, i) => (values[i] - y[row]) ** 2));
      return { names: fitted.selected.map(({ name }) => name), values, error };
    };
    const ageAlone = await fit({ exclude: ['strong', 'weak'], alpha: 1e-6, interactions: false });
    expect(ageAlone.names).toEqual([]);
    folds.push({ heldOut, ...(await fit({})), ageAlone, strongest: await fit({ maxVariables: 1 }) });
  }
}, 120_000);

/** The folds are of one size. */
const rmse = (fits) => Math.sqrt(average(fits.map(({ error }) => error)));

test('the error is that of the twenty folds, with the selection and with the covariates alone', () => {
  expect(new Set(folds.map(({ heldOut }) => String(heldOut))).size).toBe(20);
  expect(result.validation.rmse).toBeCloseTo(rmse(folds), 6);
  expect(result.validation.covariatesOnly.rmse).toBeCloseTo(rmse(folds.map(({ ageAlone }) => ageAlone)), 6);
});

test('a row’s prediction is the mean of the four that were made without it', () => {
  result.rows.index.forEach((row, i) => {
    const made = folds.flatMap(({ heldOut, values }) => values[heldOut.indexOf(row)] ?? []);
    expect(made).toHaveLength(4);
    expect(result.rows.predicted[i]).toBeCloseTo(average(made), 6);
  });
});

test('frequencies and sizes count what the folds selected', () => {
  const share = (name: string) => folds.filter(({ names }) => names.includes(name)).length / 20;
  expect(share('weak')).toBeGreaterThan(0);
  expect(share('weak')).toBeLessThan(1);
  for (const { name, frequency } of [...result.selected, ...result.candidates])
    expect(frequency).toBe(share(name));
  const sizes = folds.map(({ names }) => names.length);
  expect(result.validation.sizes).toEqual({ low: Math.min(...sizes), high: Math.max(...sizes) });
});

test('the size curve goes from no variable, by the strongest, to all that each of the first five folds selected', () => {
  const first = folds.slice(0, 5);
  expect(new Set(first.map(({ names }) => names.length))).toEqual(new Set([1, 2]));
  const bySize = [first.map(({ ageAlone }) => ageAlone), first.map(({ strongest }) => strongest), first];
  expect(result.size.points).toEqual(
    bySize.map((fits, size) => {
      const each = fits.map((fit) => rmse([fit]));
      const variance = (average(each.map((value) => (value - average(each)) ** 2)) * 5) / 4;
      return {
        size,
        rmse: expect.closeTo(rmse(fits), 6),
        standardError: expect.closeTo(Math.sqrt(variance / 5), 6),
      };
    }),
  );
});
