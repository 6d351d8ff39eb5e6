import { describe, expect, test } from 'vitest';
import { analyse, planAnalysis, predict } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

const run = (data, settings = {}, context = {}) =>
  analyse(plainTable(data), { outcome: 'y', validate: false, ...settings }, context);

test('the characteristics are R’s summary and sd, overall and by outcome', async () => {
  const { column, bystanders } = draws(1, 30);
  const data = {
    y: column((row) => (row % 3 === 0 ? 'yes' : 'no')),
    size: column((row) => (row + 1) ** 2),
    stage: column((row) => (row < 9 ? 'stage 10' : row < 29 ? 'stage 2' : null)),
  };
  const { outcome, characteristics } = await run(
    { ...data, ...bystanders(1) },
    { adjust: ['size', 'stage'] },
  );
  const of = (name: string) => characteristics.find((line) => line.name === name);
  const counts = (early: number, late: number) => [
    { level: 'stage 2', count: early },
    { level: 'stage 10', count: late },
  ];
  expect(outcome.events).toBe(10);
  expect(of('size')).toMatchObject({
    role: 'covariate',
    numbers: {
      mean: expect.closeTo(315.1667, 3),
      sd: expect.closeTo(281.2594, 3),
      q1: 68.25,
      median: 240.5,
      q3: 517.75,
    },
    byOutcome: [{ numbers: { min: 4, max: 900 } }, { numbers: { min: 1, max: 784 } }],
  });
  expect(of('stage')).toMatchObject({
    missing: 1,
    counts: counts(20, 9),
    byOutcome: [
      { missing: 1, counts: counts(13, 6) },
      { missing: 0, counts: counts(7, 3) },
    ],
  });
});

test('the flow counts rows without a patient apart, and the path has one row a patient', async () => {
  const { column, normal } = draws(2, 90);
  const y = normal().map((value, row) => (row < 3 ? null : value));
  const patient = column((row) => (row < 9 ? null : Math.floor(row / 3)));
  const { flow, pathRows } = await run({ y, x: normal(), patient }, { group: 'patient' });
  expect(flow).toMatchObject({ rowsWithoutOutcome: 3, rowsWithoutGroup: 6, rowsAnalysed: 81, groups: 27 });
  expect(pathRows).toBe(27);
});

test('a column with more than one category for every three rows is no candidate', () => {
  const { column, normal } = draws(3, 60);
  const table = plainTable({
    y: normal(),
    ward: column((row) => `w${row % 20}`),
    bed: column((row) => `b${row % 21}`),
  });
  expect(planAnalysis(table, { outcome: 'y' }).flow.dropped).toEqual([
    { name: 'bed', reason: 'many-levels' },
  ]);
});

test('candidates are listed by the strongest of their tests', async () => {
  const { normal, bystanders } = draws(4, 100);
  const { candidates } = await run({ y: normal(), ...bystanders(20) });
  const least = candidates.map(({ logPDcol, logPLinear, logPSmooth }) =>
    Math.min(logPDcol, logPLinear, logPSmooth),
  );
  expect(least).toEqual([...least].sort((a, b) => a - b));
});

describe('new rows', () => {
  const { normal, noise } = draws(5, 60);
  const sample = () => {
    const x = normal();
    return { x, y: x.map((value) => 2 * value + noise()), patient: [...x.keys()] };
  };
  const [training, later] = [sample(), sample()];
  const scored = async (rows) => (await run(training, { group: 'patient' }, { test: plainTable(rows) })).test;
  const eachColumn = (change) =>
    Object.fromEntries(Object.entries(later).map(([name, cells]) => [name, change(cells, name)]));

  test('without an outcome take no part in the score', async () => {
    const padded = eachColumn((cells, name) => [name === 'y' ? null : 99, ...cells]);
    expect(await scored(padded)).toEqual(await scored(later));
  });

  test('that repeat a patient do not narrow its interval', async () => {
    const { low, high } = (await scored(later)).intervals.rmse;
    const { intervals } = await scored(eachColumn((cells) => [...cells, ...cells]));
    expect(intervals.rmse).toEqual({ low: expect.closeTo(low, 10), high: expect.closeTo(high, 10) });
  });

  test('are flagged beyond either end of the training range, and not at it', async () => {
    const x = [-9, Math.min(...training.x), Math.max(...training.x), 9];
    const { flags } = predict(await run(training), plainTable({ x }));
    expect(flags).toEqual([0, 3].map((row) => ({ row, column: 'x', reason: 'out-of-range' })));
  });
});
