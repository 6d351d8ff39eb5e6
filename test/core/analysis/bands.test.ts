import { expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

/** R's qnorm(0.975). */
const Z = 1.959964;

const average = (values: number[]) => values.reduce((total, value) => total + value, 0) / values.length;

/** As a covariate, x is in the model whatever the evidence. */
async function curveOf(data, settings = {}) {
  const table = plainTable({ ...data, ...draws(99, data.y.length).bystanders(1) });
  const { covariates } = await analyse(table, { outcome: 'y', adjust: ['x'], validate: false, ...settings });
  return covariates[0].curve;
}

const halfWidths = ({ low, high }) => low.map((value, i) => (high[i] - value) / 2);

test('a category’s band is its mean ± 1.96 standard errors of a one-way analysis of variance', async () => {
  const { column, noise } = draws(1, 200);
  const x = column((row) => (row < 20 ? 'a' : row < 80 ? 'b' : 'c'));
  const y = x.map((level) => 50 + 4 * 'abc'.indexOf(level) + 3 * noise());
  const groups = [...'abc'].map((level) => y.filter((_, row) => x[row] === level));
  const squares = groups.flatMap((group) => group.map((value) => (value - average(group)) ** 2));
  const sd = Math.sqrt((average(squares) * 200) / (200 - 3));

  const curve = await curveOf({ x, y });
  groups.forEach((group, i) => {
    const margin = (Z * sd) / Math.sqrt(group.length);
    expect([curve.low[i], curve.y[i], curve.high[i]]).toEqual(
      [-margin, 0, margin].map((shift) => expect.closeTo(average(group) + shift, 2)),
    );
  });
});

test('a probability’s band is Wald’s interval of its log odds', async () => {
  const { column } = draws(2, 2000);
  const x = column((row) => (row < 500 ? 'a' : 'b'));
  const y = column((row) => Number(row % 10 < (row < 500 ? 2 : 6)));
  const curve = await curveOf({ x, y });
  [
    [100, 400],
    [900, 600],
  ].forEach(([events, others], i) => {
    const factor = Math.exp(Z * Math.sqrt(1 / events + 1 / others));
    expect([curve.low[i], curve.y[i], curve.high[i]]).toEqual(
      [factor, 1, 1 / factor].map((by) => expect.closeTo(events / (events + by * others), 3)),
    );
  });
});

test('a curve’s band covers the true curve at about 95% of its points', async () => {
  const truth = (x: number) => 2 * x * x;
  const covered = [];
  for (let seed = 0; seed < 60; seed++) {
    const { uniform, noise } = draws(seed, 200);
    const x = uniform();
    const curve = await curveOf({ x, y: x.map((value) => truth(value) + noise() / 2) });
    covered.push(...curve.x.map((at, i) => Number(curve.low[i] <= truth(at) && truth(at) <= curve.high[i])));
  }
  expect(average(covered)).toBeGreaterThan(0.92);
  expect(average(covered)).toBeLessThan(0.99);
});

test('copies of a patient’s row do not narrow the band, if they are grouped', async () => {
  const { column, noise } = draws(3, 100);
  const x = column((row) => 'ab'[row % 2]);
  const y = column((row) => (row % 2) + noise());
  const copies = (values) => values.flatMap((value) => [value, value, value, value]);
  const once = halfWidths(await curveOf({ x, y }));
  const patient = copies([...y.keys()]);
  const grouped = halfWidths(await curveOf({ x: copies(x), y: copies(y), patient }, { group: 'patient' }));
  expect(grouped.map((width, i) => width / once[i])).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
});
