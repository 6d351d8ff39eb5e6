import { expect, test } from 'vitest';
import { fitProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { unitVector } from '../../../src-core/math/unit-vector';
import { dot, variance } from '../../../src-core/math/vectors';
import { assignRoles } from '../../../src-core/prepare/roles';
import { createBinnedScreen } from '../../../src-core/selection/binned-screen';
import { isLong } from '../../../src-core/selection/residual-screen';
import { draws, plainTable } from '../../support/plain-table';

const ROWS = 40_000;
const { normal, uniform, noise, random, column, bystanders } = draws(5, ROWS);
const [line, bend, wave] = [normal(), uniform(), uniform()];
// Too rare to be among the rows that place the bins.
const rare = column((row) => Number(row >= ROWS - 12));
const ward = column(() => Math.floor(12 * random()));

test('the binned screen offers what the residuals depend on in any way, and its products are close', () => {
  const predictors = Object.entries({ bend, wave, rare, ward, line, constant: column(() => 2) }).map(
    ([name, values]) => ({
      name,
      values: Float64Array.from(values),
      ...(name === 'ward' && { levels: [...'ABCDEFGHIJKLM'] }),
    }),
  );
  const y = Float64Array.from(
    column(
      (row) =>
        0.2 * bend[row] ** 2 +
        0.1 * Math.sin(40 * wave[row]) +
        2 * rare[row] +
        0.1 * (ward[row] % 2) +
        noise(),
    ),
  );
  const screen = createBinnedScreen(predictors, ROWS);
  const offered = (skip) =>
    screen
      .strongest(y, 10, skip)
      .map(({ index }) => predictors[index].name)
      .sort();
  expect(offered()).toEqual(['bend', 'rare', 'ward', 'wave']);
  expect(offered(new Set([0, 3]))).toEqual(['rare', 'wave']);

  const vectors = [y, ...predictors.slice(0, 5).map(({ values }) => values)];
  // To a twentieth of what chance gives, and a thousandth of the product itself.
  screen.products(vectors).forEach((products, v) =>
    predictors.forEach(({ levels, values }, j) => {
      const exact = levels ? 0 : dot(unitVector(values), vectors[v]);
      const chance = Math.sqrt(variance(vectors[v]));
      expect(Math.abs(products[j] - exact)).toBeLessThan(chance / 20 + Math.abs(exact) / 1000);
    }),
  );
});

test('a long table shows weak effects and a weak interaction, which no sample of its rows would', () => {
  const others = bystanders(60);
  const y = column(
    (row) => 0.05 * line[row] + 0.15 * bend[row] ** 2 + 0.07 * line[row] * wave[row] + noise(),
  );
  const settings = resolveSettings({ outcome: 'y' });
  const { dataset } = assignRoles(plainTable({ y, line, bend, wave, ...others }), settings);
  expect(isLong(ROWS, dataset.candidates.length)).toBe(true);
  const { selected, pairs } = fitProcedure(dataset, undefined, settings, { seed: 1 }).selection;
  expect([...selected].sort()).toEqual(['bend', 'line', 'wave']);
  expect(pairs.map(({ variables }) => variables)).toEqual([['line', 'wave']]);
});
