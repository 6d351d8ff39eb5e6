import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { indices } from '../../../src-core/math/vectors';
import { assignRoles } from '../../../src-core/prepare/roles';
import { draws, plainTable } from '../../support/plain-table';

const names = (variables) => variables.map(({ name }) => name);
const select = (data, settings = {}) =>
  analyse(plainTable(data), { outcome: 'y', validate: false, ...settings });

describe('the published method', () => {
  const PUBLISHED = { method: 'published', stepSize: 0.1 };
  const best = ({ points }) =>
    points.reduce((least, point) => (point.rmse < least.rmse - 1e-9 ? point : least)).size;

  test('cuts the path at the size with the least error', async () => {
    const leftOut = [];
    for (let seed = 0; seed < 4; seed++) {
      const { normal, noise, bystanders } = draws(seed, 80);
      const x = normal();
      const data = { y: x.map((value) => 2 * value + noise()), x, ...bystanders(10) };
      const { selected, path, size } = await select(data, { ...PUBLISHED, alpha: 0.3, maxVariables: 4 });
      expect(size.chosen).toBe(best(size));
      expect(names(selected).sort()).toEqual(path.entered.slice(0, best(size)).sort());
      leftOut.push(path.entered.length - selected.length);
    }
    expect(Math.max(...leftOut)).toBeGreaterThan(0);
  });

  test('selects nothing from most tables of noise in which some size happens to have the least error', async () => {
    const sizes = [];
    for (let seed = 0; seed < 80; seed++) {
      const { normal, bystanders } = draws(seed, 50);
      const { size } = await select({ y: normal(), ...bystanders(3) }, { ...PUBLISHED, alpha: 0.2 });
      if (size && best(size) > 0) sizes.push(size.chosen);
    }
    expect(sizes.filter((chosen) => chosen === 0).length).toBeGreaterThan(sizes.length / 2);
  });
});

describe('stand-ins', () => {
  const { normal, noise } = draws(2, 1000);
  const cause = normal();
  const blurred = (sd: number) => cause.map((x) => x + sd * noise());

  test('are listed best first, with the share that a copy with noise retains: 1 / (1 + sd²)', async () => {
    const { selected } = await select({
      y: blurred(0.5),
      cause,
      a: blurred(0.5),
      b: blurred(0.2),
      c: blurred(1),
    });
    expect(selected[0].standIns).toMatchObject([
      { name: 'b', retained: expect.closeTo(1 / 1.04, 1) },
      { name: 'a', retained: expect.closeTo(1 / 1.25, 1) },
    ]);
  });

  test('have the correlation of their ranks', async () => {
    const { selected } = await select({ y: blurred(0.5), cause, inverse: cause.map((x) => Math.exp(-x)) });
    expect(selected[0].standIns).toMatchObject([{ correlation: expect.closeTo(-1, 10) }]);
  });

  test('may be alike only along a bend, and then have no correlation to show', async () => {
    const square = cause.map((x) => x * x + noise() / 10);
    const { selected } = await select({ y: cause.map((x) => x * x + noise() / 2), cause, square });
    expect(selected[0].standIns).toEqual([{ name: expect.any(String), retained: expect.closeTo(1, 1) }]);
  });

  test('do not include a second cause, however much it explains', async () => {
    const second = normal();
    const y = cause.map((x, row) => x + 0.95 * second[row] + noise() / 2);
    expect((await select({ y, cause, second }, { maxVariables: 1 })).selected[0].standIns).toEqual([]);
  });
});

describe('in a fold', () => {
  const settings = resolveSettings({ outcome: 'y' });

  test('a correlate that only fills the gaps of a true variable is not confirmed', () => {
    const { normal, noise, random, bystanders } = draws(7, 1500);
    const cause = normal();
    const table = plainTable({
      y: cause.map((x) => 3 * x + noise()),
      cause: cause.map((x) => (random() < 0.08 ? null : x)),
      near: cause.map((x) => x + noise() / 2),
      ...bystanders(30),
    });
    const rows = indices(1500).filter((row) => row % 5 > 0);
    const { selection } = fitProcedure(assignRoles(table, settings).dataset, rows, settings, { seed: 1 });
    expect(selection.selected).toEqual(['cause']);
  });

  test('a category that only held-out rows have is predicted as a gap is', () => {
    const { column, noise } = draws(8, 100);
    const ward = column((row) => (row === 0 ? 'new' : row === 1 ? null : row < 70 ? 'a' : 'b'));
    // By their dose, the nearest rows to the first two are of the rarer ward.
    const dose = column((row) => (row < 2 ? 99 : row));
    const y = ward.map((level, row) => (level === 'a' ? 10 : 0) + dose[row] / 10 + noise());
    const table = plainTable({ y, ward, dose });
    const { dataset, rowIndex } = assignRoles(table, settings);
    const training = indices(100).filter((i) => rowIndex[i] > 1);
    const fitted = fitProcedure(dataset, training, settings, { seed: 1 });
    const [unseen, gap] = [0, 1].map((row) =>
      predictProcedure(fitted, dataset, Int32Array.of(rowIndex.indexOf(row))),
    );
    expect(fitted.selection.selected.slice().sort()).toEqual(['dose', 'ward']);
    expect(unseen).toEqual(gap);
  });
});
