import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { fitProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { mean } from '../../../src-core/math/vectors';
import { ageMirror, copiedPatients } from '../../support/designs';
import { NOISE_KINDS, noiseDataset } from '../../support/noise';
import { draws, plainTable } from '../../support/plain-table';

const names = (variables) => variables.map(({ name }) => name).sort();
const select = (data, settings = {}) =>
  analyse(plainTable(data), { outcome: 'y', validate: false, fullModel: false, ...settings });
const overSeeds = (count, run) => Promise.all(Array.from({ length: count }, (_, seed) => run(seed)));

describe('confirmation', () => {
  test('names the true variable, and its near copy as a stand-in', async () => {
    const { normal, noise, bystanders } = draws(1, 400);
    const [cause, other] = [normal(), normal()];
    const { selected, candidates } = await select({
      y: cause.map((x, row) => x * x + other[row] + noise()),
      cause,
      copy: cause.map((x) => x + 0.15 * noise()),
      distant: cause.map((x) => x + noise()),
      other,
      ...bystanders(20),
    });
    expect(names(selected)).toEqual(['cause', 'other']);
    // Normal variables with r = 1/√(1 + 0.15²) have squares that share r⁴ = 0.96 of their variance.
    expect(selected[0].standIns).toEqual([
      { name: 'copy', correlation: expect.closeTo(0.99, 1), retained: expect.closeTo(0.96, 1) },
    ]);
    expect(selected[1].standIns).toEqual([]);
    expect(candidates.find(({ name }) => name === 'copy').status).toBe('stand-in');
  });

  test('finds a weak variable that a strong one masks, which the path does not', async () => {
    const { normal, noise, bystanders } = draws(2, 150);
    const [strong, weak] = [normal(), normal()];
    const y = strong.map((x, row) => 30 * x + weak[row] + noise());
    const copies = Object.fromEntries(
      [1, 2, 3, 4, 5, 6].map((j) => [`copy${j}`, strong.map((x) => x + noise() / 10)]),
    );
    const { selected, path } = await select(
      { y, strong, weak, ...copies, ...bystanders(50) },
      { maxVariables: 2 },
    );
    expect(path.entered).not.toContain('weak');
    expect(names(selected)).toEqual(['strong', 'weak']);
  });

  test('prefers two causes to a stand-in for their sum', async () => {
    const { normal, noise } = draws(3, 300);
    const [a, b] = [normal(), normal()];
    const total = (sd) => a.map((x, row) => x + b[row] + sd * noise());
    const { selected, unconfirmed, path } = await select({ y: total(0.5), a, b, proxy: total(0.5) });
    expect(path.entered[0]).toBe('proxy');
    expect(names(selected)).toEqual(['a', 'b']);
    expect(unconfirmed).toEqual(['proxy']);
  });

  test('is not swayed by one row that is extreme in both the outcome and a candidate', async () => {
    const { normal } = draws(4, 100);
    const real = normal();
    const y = normal().map((noise, row) => (row === 0 ? 25 : 2 * real[row] + noise));
    const { selected } = await select({ y, real, fluke: normal().map((x, row) => (row === 0 ? 25 : x)) });
    expect(names(selected)).toEqual(['real']);
  });

  test('does not confirm a correlate that only fills the gaps of a true variable', async () => {
    const { normal, noise, random } = draws(7, 1500);
    const cause = normal();
    const y = cause.map((x) => 3 * x + noise());
    const correlates = Object.fromEntries(
      [1, 2, 3].map((j) => [`near${j}`, cause.map((x) => x + noise() / 2)]),
    );
    const gappy = cause.map((x) => (random() < 0.09 ? null : x));
    const { selected } = await select({ y, cause: gappy, ...correlates, ...draws(8, 1500).bystanders(30) });
    expect(names(selected)).toEqual(['cause']);
  });

  test('finds in a long table an effect too weak for the rows of the path', async () => {
    const { normal, noise, bystanders } = draws(9, 40_000);
    const weak = normal();
    const { selected, pathRows } = await select({
      y: weak.map((x) => 0.03 * x + noise()),
      weak,
      ...bystanders(2),
    });
    expect(pathRows).toBe(2000);
    expect(names(selected)).toEqual(['weak']);
  });

  test('adds nothing to fit the last stray rows of a nearly separated outcome, and names the shape', async () => {
    const runs = await overSeeds(5, (seed) => {
      const { column, noise, bystanders } = draws(seed, 130);
      const y = column((row) => Number(row < 35));
      return select({
        y,
        marker: y.map((event, row) => 8 * (row === 0 ? 0 : event) + noise()),
        ...bystanders(1000),
      });
    });
    for (const { selected } of runs)
      expect(selected).toMatchObject([{ name: 'marker', shape: expect.stringMatching(/rises|up/) }]);
  });

  test('finds a strong effect of a skewed measurement on a rare event', async () => {
    // About 30 events, and an odds ratio of 3 per SD of the logarithm: z is about 5 in the true model.
    const runs = await overSeeds(30, (seed) => {
      const { normal, random, bystanders } = draws(seed, 500);
      const level = normal();
      const y = level.map((x) => Number(random() < 1 / (1 + Math.exp(3.3 - 1.1 * x))));
      return select({ y, crp: level.map(Math.exp), ...bystanders(17) });
    });
    expect(mean(runs.map(({ selected }) => names(selected).includes('crp')))).toBeGreaterThanOrEqual(0.75);
  });

  test('selects no more than allowed, and says so', async () => {
    const columns = draws(5, 200).bystanders(5);
    const y = columns.noise0.map((_, row) => Object.values(columns).reduce((total, x) => total + x[row], 0));
    const { selected, cautions } = await select({ y, ...columns }, { maxVariables: 3 });
    expect(selected).toHaveLength(3);
    expect(cautions.map(({ code }) => code)).toContain('max-variables');
  });
});

describe.each(['refined', 'published'])('the %s method', (method) => {
  test('selects nothing from nine in ten tables of noise', () => {
    const settings = resolveSettings({ outcome: 'y', method });
    const empty = Object.keys(NOISE_KINDS).flatMap((outcome) =>
      Array.from({ length: 15 }, (_, seed) => {
        const dataset = noiseDataset({ outcome, columns: 'mixed', rows: 60, candidates: 100, seed });
        return fitProcedure(dataset, undefined, settings, { seed }).selection.selected.length === 0;
      }),
    );
    expect(mean(empty)).toBeGreaterThanOrEqual(0.9);
  });

  test('counts copies of a patient once, if they are grouped', async () => {
    const settings = { outcome: 'y', method, group: 'patient' };
    const runs = await overSeeds(10, (seed) =>
      analyse(copiedPatients(seed), { ...settings, repeats: 4, fullModel: false }),
    );
    expect(mean(runs.map(({ selected }) => selected.length === 0))).toBeGreaterThanOrEqual(0.8);
    expect(mean(runs.map(({ validation }) => validation.r2))).toBeLessThan(0);

    const ungrouped = await analyse(copiedPatients(0), { outcome: 'y', method, validate: false });
    expect(ungrouped.selected.length).toBeGreaterThan(0);
    expect(ungrouped.cautions.map(({ code }) => code)).toContain('repeated-identifiers');
  });

  test('with age adjusted for, passes over a marker that only mirrors it', async () => {
    const settings = { outcome: 'y', method, adjust: ['age'] };
    const runs = await overSeeds(20, (seed) =>
      analyse(ageMirror(seed), { ...settings, validate: seed === 0, repeats: 4, fullModel: false }),
    );
    const share = (name) => mean(runs.map(({ selected }) => names(selected).includes(name)));
    expect(share('mirror')).toBeLessThanOrEqual(0.1);
    expect(share('marker')).toBe(1);
    expect(names(runs[0].covariates)).toEqual(['age']);
    expect(runs[0].validation.r2).toBeGreaterThan(runs[0].validation.covariatesOnly.r2);
  });
});

test('a real effect is still found in grouped rows', async () => {
  const { column, normal, noise, bystanders } = draws(6, 240);
  const [own, x] = [normal(), normal()];
  const data = {
    patient: column((row) => row >> 2),
    x,
    y: column((row) => own[row >> 2] + 1.5 * x[row] + noise() / 2),
  };
  expect(names((await select({ ...data, ...bystanders(10) }, { group: 'patient' })).selected)).toEqual(['x']);
});
