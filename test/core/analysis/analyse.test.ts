import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse, CancelledError, planAnalysis } from '../../../src-core';
import { logistic } from '../../../src-core/math/logistic';
import { randomStream, shuffle } from '../../../src-core/math/random';
import { mean } from '../../../src-core/math/vectors';
import { draws, plainTable } from '../../support/plain-table';

const METHODS = ['refined', 'published'];
const names = (variables) => variables.map(({ name }) => name);

/** A line, a U and a category, among ties, gaps and noise. */
function messyCohort(seed, rows, binary = false) {
  const { uniform, column, noise, random, bystanders } = draws(seed, rows);
  const [dose, sodium] = [uniform(), uniform().map((x) => Math.round(8 * x))];
  const ward = column(() => 'ABC'[Math.floor(3 * random())]);
  const signal = dose.map((x, row) => 2 * x + sodium[row] ** 2 / 20 + 2 * Number(ward[row] === 'B') - 2);
  const gaps = (values) => values.map((value) => (random() < 0.04 ? null : value));
  return {
    y: signal.map((value) =>
      binary ? (random() < logistic(1.5 * value) ? 'yes' : 'no') : value + noise() / 2,
    ),
    dose: gaps(dose),
    sodium,
    ward: gaps(ward),
    flag: column(() => Number(random() < 0.3)),
    ...bystanders(4),
  };
}

describe.each(METHODS)('the %s method', (method) => {
  test('finds planted effects, and predicts about as well as the truth allows', async () => {
    const result = await analyse(plainTable(messyCohort(1, 300)), { outcome: 'y', method, repeats: 4 });
    expect(names(result.selected.slice(0, 3)).sort()).toEqual(['dose', 'sodium', 'ward']);
    expect(result.selected.slice(0, 3).map(({ frequency }) => frequency)).toEqual([1, 1, 1]);
    // The noise has an SD of 0.5, and the 4% of gaps in two strong predictors add about 0.3 in quadrature.
    expect(result.validation.rmse).toBeGreaterThan(0.48);
    expect(result.validation.rmse).toBeLessThan(0.7);
    expect(result.size.points[0].rmse).toBeGreaterThan(2 * result.size.points[3].rmse);
  });

  test('gives the same result for any order of rows and columns, and any units', async () => {
    const summary = ({ selected, path, validation, unconfirmed }, scale = 1) => ({
      selected: selected.map(({ name, shape, frequency, standIns }) => [
        name,
        shape,
        frequency,
        names(standIns),
      ]),
      steps: path.steps.map(({ variable }) => variable),
      unconfirmed,
      error: validation.brier ?? validation.rmse / scale,
    });
    const property = fc.asyncProperty(fc.nat(), fc.boolean(), async (seed, binary) => {
      const data = messyCohort(seed, 70, binary);
      const random = randomStream(seed);
      const order = shuffle([...data.y.keys()], random);
      const entries = shuffle(Object.entries(data), random);
      const reordered = Object.fromEntries(
        entries.map(([name, cells]) => [name, order.map((row) => cells[row])]),
      );
      const scales = Object.fromEntries(entries.map(([name]) => [name, 10 ** (8 * random() - 4)]));
      const convert = (cell, scale) => (typeof cell === 'number' ? (cell + 32) * scale : cell);
      const converted = Object.fromEntries(
        entries.map(([name, cells]) => [name, cells.map((cell) => convert(cell, scales[name]))]),
      );

      const settings = { outcome: 'y', method, stepSize: 0.05, repeats: 4 };
      const { rows, ...expected } = await analyse(plainTable(data), settings);
      const { rows: otherRows, ...actual } = await analyse(plainTable(reordered), settings);
      expect(actual).toEqual(expected);
      expect([...otherRows.index].map((row) => order[row])).toEqual([...rows.index]);
      const { error, ...choices } = summary(await analyse(plainTable(converted), settings), scales.y);
      expect(summary(expected)).toMatchObject(choices);
      expect(error / summary(expected).error).toBeCloseTo(1, 4);
    });
    await fc.assert(property, { seed: 1, numRuns: 3, endOnFailure: true });
  });

  test('does not take a random 0/1 column in a file sorted by the outcome for signal', async () => {
    const { normal, column, random } = draws(2, 400);
    const table = plainTable({
      y: normal().sort((a, b) => a - b),
      coin: column(() => Number(random() < 0.5)),
    });
    const { selected, candidates } = await analyse(table, { outcome: 'y', method, validate: false });
    expect(selected).toEqual([]);
    expect(Math.exp(candidates[0].logPDcol)).toBeGreaterThan(0.01);
  });
});

test('a binary outcome gets calibrated probabilities', async () => {
  const { outcome, selected, validation, rows } = await analyse(plainTable(messyCohort(3, 600, true)), {
    outcome: 'y',
  });
  expect(outcome).toMatchObject({ kind: 'binary', levels: ['no', 'yes'] });
  expect(names(selected).sort()).toEqual(['dose', 'sodium', 'ward']);
  expect(validation.auc).toBeGreaterThan(0.85);
  expect(Math.abs(validation.calibration.slope - 1)).toBeLessThan(0.25);
  expect(mean(rows.predicted)).toBeCloseTo(mean(rows.outcome), 1);
  expect(validation.r2).toBeUndefined();
});

test.each(['additive', 'mars', 'forest', 'svm'])('the %s model is scored on test rows', async (model) => {
  const context = { test: plainTable(messyCohort(5, 300)) };
  const { test } = await analyse(
    plainTable(messyCohort(4, 300)),
    { outcome: 'y', model, validate: false },
    context,
  );
  expect(test.rows).toBe(300);
  // Of a variance of 3.4, the line and the ward make 2.2: more needs the U.
  expect(test.r2).toBeGreaterThan(2.2 / 3.4);
});

test('the flow and the characteristics count what was read', async () => {
  const { column, normal } = draws(6, 50);
  const x = column((row) => (row === 49 ? null : row));
  const table = plainTable({
    y: normal().map((value, row) => (row < 10 ? null : row + value)),
    x,
    sparse: column((row) => (row % 2 ? null : row)),
    same: column((row) => (row < 10 ? row : 1)),
  });
  const { flow, characteristics, cautions } = await analyse(table, { outcome: 'y', validate: false });
  expect(flow).toEqual(planAnalysis(table, { outcome: 'y' }).flow);
  expect(flow).toMatchObject({
    rowsRead: 50,
    rowsWithoutOutcome: 10,
    rowsAnalysed: 40,
    candidates: 1,
    imputed: [{ name: 'x', count: 1 }],
  });
  expect(flow.dropped).toEqual([
    { name: 'same', reason: 'constant' },
    { name: 'sparse', reason: 'missing', missing: 20 },
  ]);
  expect(cautions).toContainEqual(
    expect.objectContaining({ code: 'dropped-for-missing', columns: ['sparse'] }),
  );
  // The whole numbers from 10 to 48.
  expect(characteristics[1]).toMatchObject({
    name: 'x',
    missing: 1,
    numbers: { mean: 29, min: 10, q1: 19.5, median: 29, max: 48 },
  });
});

test('awkward tables give a result in which every number is finite', async () => {
  const { column, normal } = draws(7, 24);
  const x = normal();
  const rare = (count) => column((row) => Number(row < count));
  const tables = [
    { y: x, copy: x, twin: x },
    { y: rare(5), same: rare(5), once: rare(1) },
    { y: column((row) => [5, 9][row] ?? 0), once: rare(1), x },
    { y: x.map((value) => value * 1e-30), huge: x.map((value) => Math.exp(10 * value) * 1e30) },
    {
      y: x,
      arm: x.map((value, row) => (row === 0 ? 'rare' : value > 0 ? 'a' : 'b')),
      gap: x.map((value, row) => (row < 2 ? null : value)),
    },
  ];
  for (const data of tables) {
    for (const method of METHODS) {
      const adjust = Object.keys(data).slice(2);
      for (const settings of [{}, { adjust }]) {
        const result = await analyse(plainTable(data), {
          outcome: 'y',
          method,
          stepSize: 0.1,
          repeats: 2,
          ...settings,
        });
        const strays = [];
        JSON.stringify({ ...result, rows: result.rows.predicted }, (key, value) => {
          if (
            typeof value === 'number'
              ? !Number.isFinite(value)
              : /NaN|undefined|Infinity/.test(typeof value === 'string' ? value : '')
          )
            strays.push(key);
          return value;
        });
        expect(strays).toEqual([]);
      }
    }
  }
});

test('progress only rises, and a signal stops the work', async () => {
  const controller = new AbortController();
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction) > 6 && controller.abort();
  const run = analyse(
    plainTable(messyCohort(8, 60)),
    { outcome: 'y' },
    { signal: controller.signal, onProgress },
  );
  await expect(run).rejects.toThrow(CancelledError);
  expect(fractions).toHaveLength(7);
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
});
