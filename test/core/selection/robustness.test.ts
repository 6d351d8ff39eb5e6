import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

/** Whether x entered the path, and whether it was then confirmed. */
async function verdict(x, y, others = 0) {
  const table = plainTable({ x, y, ...draws(1000, y.length).bystanders(others) });
  const { path, selected } = await analyse(table, { outcome: 'y', validate: false });
  return { entered: path.entered.includes('x'), confirmed: selected.some(({ name }) => name === 'x') };
}
const REFUSED = { entered: true, confirmed: false };
const CONFIRMED = { entered: true, confirmed: true };

/** Evenly spread values with this mean and about this standard deviation. */
const spread = (count: number, mean: number, sd: number) =>
  Array.from({ length: count }, (_, i) => mean + sd * Math.sqrt(12) * ((i + 0.5) / count - 0.5));

/** An indicator of the second group, and the outcomes of both. */
const twoGroups = (first: number[], second: number[], others = 0) =>
  verdict([...first.map(() => 0), ...second.map(() => 1)], [...first, ...second], others);

describe('a small group with a higher mean', () => {
  const many = spread(950, 0, 1);

  test('is not confirmed where its own wide scatter explains the difference', async () => {
    // The pooled t is 8.5, and Welch's 2.1.
    expect(await twoGroups(many, spread(50, 3, 10))).toEqual(REFUSED);
  });

  test('is confirmed where the difference is clear in spite of that scatter', async () => {
    // Welch's t is 4.2.
    expect(await twoGroups(many, spread(50, 6, 10))).toEqual(CONFIRMED);
  });

  test('is confirmed on less, where it scatters like the rest', async () => {
    // Both are 3.8.
    expect(await twoGroups(many, spread(50, 0.55, 1))).toEqual(CONFIRMED);
  });
});

test('a candidate that only widens the outcome’s scatter is seldom confirmed', async () => {
  const verdicts = [];
  for (let seed = 0; seed < 100; seed++) {
    const { normal, noise } = draws(seed, 300);
    const x = normal();
    verdicts.push(
      await verdict(
        x,
        x.map((value) => Math.exp(value) * noise()),
      ),
    );
  }
  expect(verdicts.filter(({ entered }) => entered).length).toBeGreaterThan(25);
  expect(verdicts.filter(({ confirmed }) => confirmed).length).toBeLessThanOrEqual(5);
});

test('a difference that a long tail makes, and that the ranks do not show, is not confirmed', async () => {
  // Welch's t is 4.1, but three in four of the second group lie low among the first.
  const tailed = [...spread(75, -0.7, 0.6), ...spread(25, 10, 1)];
  expect(await twoGroups(spread(100, 0, 1), tailed)).toEqual(REFUSED);
});

describe('with a rare event and 30 candidates', () => {
  const events = (count: number, rows: number) =>
    Array.from({ length: rows }, (_, row) => Number(row < count));

  test('two events in a very small group are not confirmed', async () => {
    // Pearson's χ², which is what least squares sees, is 30. The likelihood ratio's is 8.
    expect(await twoGroups(events(10, 1980), events(2, 20), 29)).toEqual(REFUSED);
  });

  test('four are', async () => {
    // The likelihood ratio's χ² is 21.
    expect(await twoGroups(events(10, 1980), events(4, 20), 29)).toEqual(CONFIRMED);
  });
});

test('a line that one far value draws is not confirmed, though it leaves that row no residual', async () => {
  const { normal } = draws(1, 1000);
  const [x, y] = [normal(), normal()];
  [x[0], y[0]] = [1e4, 6];
  expect(await verdict(x, y)).toEqual(REFUSED);
});
