import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { normal, randomStream, shuffle } from '../../../src-core/math/random';
import { indices, take } from '../../../src-core/math/vectors';
import { tracePath } from '../../../src-core/selection/path';
import { createScreen } from '../../../src-core/selection/screen';
import { choices, column, DEFAULTS, mixedTable } from './cases';

const trace = ({ predictors, outcome }, { smooth = false, ...options } = {}) =>
  tracePath(createScreen(predictors, { smooth }), outcome, { ...DEFAULTS, ...options });

function expectUnchangedBy(change) {
  const settings = fc.record({ smooth: fc.boolean(), roughening: fc.constantFrom('dcol', 'spline') });
  let steps = 0;
  fc.assert(
    fc.property(fc.nat(1e6), fc.integer({ min: 20, max: 200 }), settings, (seed, rows, options) => {
      const table = mixedTable(seed, rows, 12);
      const path = trace(table, { ...options, stepSize: 0.03 });
      const changed = trace(change(table, randomStream(seed)), { ...options, stepSize: 0.03 });
      expect(choices(changed)).toEqual(choices(path));
      steps += path.steps.length;
    }),
    { seed: 1, numRuns: Number(process.env.NVSD_PROPERTY_RUNS ?? 30), endOnFailure: true },
  );
  expect(steps).toBeGreaterThan(500);
}

describe('the path does not depend on', () => {
  test('the order of the rows', () => {
    expectUnchangedBy(({ predictors, outcome }, random) => {
      const rows = shuffle(indices(outcome.length), random);
      return {
        predictors: predictors.map((predictor) => ({ ...predictor, values: take(predictor.values, rows) })),
        outcome: take(outcome, rows),
      };
    });
  });

  test('the order of the columns', () => {
    expectUnchangedBy(({ predictors, outcome }, random) => ({
      predictors: shuffle([...predictors], random),
      outcome,
    }));
  });

  test('the units of any column, or the coding of categories', () => {
    expectUnchangedBy(({ predictors, outcome }, random) => {
      const convert = (values) => {
        const factor = (random() < 0.5 ? -1 : 1) * 10 ** (400 * random() - 200);
        const offset = 100 * normal(random);
        return values.map((value) => (value + offset) * factor);
      };
      const recode = (values) => values.map((level) => (level + 1) % 4);
      return {
        predictors: predictors.map((each) => ({
          ...each,
          values: (each.levels ? recode : convert)(each.values),
        })),
        outcome: convert(outcome),
      };
    });
  });
});

describe('the path', () => {
  const rows = 300;
  const random = randomStream(1);
  const noise = (sd) => sd * normal(random);
  const uniform = (name) => ({ name, values: column(rows, () => 2 * random() - 1) });
  const predictors = ['line', 'vee', 'wave', 'noise 1', 'noise 2'].map(uniform);
  const [line, vee, wave] = predictors.map(({ values }) => values);
  const planted = {
    predictors,
    outcome: column(rows, (i) => line[i] + 2 * Math.abs(vee[i]) + Math.sin(25 * wave[i]) + noise(0.2)),
  };

  test.each(['dcol', 'spline'])(
    'finds a line, a V and a fine wave, and ends, with %s roughening',
    (roughening) => {
      const { entered, stop } = trace(planted, { roughening });
      expect(entered.slice(0, 3).sort()).toEqual(['line', 'vee', 'wave']);
      expect(stop).toBe('alpha');
    },
  );

  test('does not take a random 0/1 column for signal in a file sorted by the outcome', () => {
    const outcome = column(rows, () => noise(1)).sort();
    const coins = Array.from({ length: 1000 }, (_, j) => ({
      name: `coin ${j}`,
      values: column(rows, () => Number(random() < 0.5)),
    }));
    const evidence = createScreen(coins, { smooth: false }).evidence(outcome);
    const significant = evidence.filter(({ logPDcol }) => logPDcol < Math.log(0.05)).length;
    expect(significant).toBeGreaterThan(25);
    expect(significant).toBeLessThan(75);
    expect(trace({ predictors: coins.slice(0, 5), outcome }).entered).toEqual([]);
  });

  test('selects a categorical predictor whole, by DCOL alone', () => {
    const site = { name: 'site', values: column(rows, (i) => i % 5), levels: [...'abcde'] };
    const outcome = site.values.map((level) => [0, 1, -1, 1, 0][level] + noise(1));
    const path = trace({ predictors: [site], outcome }, { smooth: true });
    expect(new Set(choices(path).steps)).toEqual(new Set(['site dcol']));
    expect(path.stop).toBe('alpha');
    expect(Object.keys(createScreen([site], { smooth: true }).evidence(outcome)[0])).toEqual([
      'explained',
      'logPDcol',
    ]);
  });

  test('sees a gentle curve by the smooth test where DCOL and the line do not', () => {
    const x = { name: 'x', values: column(rows, (i) => i) };
    const outcome = column(rows, (i) => 0.4 * Math.cos((2 * Math.PI * i) / rows) + noise(1));
    expect(trace({ predictors: [x], outcome }).entered).toEqual([]);
    expect(trace({ predictors: [x], outcome }, { smooth: true }).steps[0].test).toBe('smooth');
  });

  test('gives a tie between copies to the first name', () => {
    const copies = ['kg', 'g', 'lb'].map((name, j) => ({
      name,
      values: line.map((x) => x * [1, 1000, 2.2046][j]),
    }));
    expect(trace({ predictors: copies, outcome: planted.outcome }).entered).toEqual(['g']);
    expect(trace({ predictors: copies, outcome: line }, { maxSteps: 300 }).entered).toEqual(['g']);
  });

  test('reports the share of `explained` that is gone since entry', () => {
    const outcome = vee.map((x) => Math.abs(x) + noise(0.1));
    const removed = trace({ predictors: [predictors[1]], outcome }).steps.map((step) => step.removed);
    expect(removed).toEqual(removed.toSorted((a, b) => a - b));
    // From about 0.89 down to the critical value of p = 0.005, which is 2.58/√n.
    expect(removed[0]).toBeLessThan(0.02);
    expect(removed.at(-1)).toBeCloseTo(1 - 2.58 / Math.sqrt(rows) / 0.89, 1);
  });

  test('says why it stopped', () => {
    expect(trace(planted, { maxVariables: 2 })).toMatchObject({
      entered: { length: 2 },
      stop: 'max-variables',
    });
    expect(trace(planted, { maxSteps: 7 })).toMatchObject({ steps: { length: 7 }, stop: 'max-steps' });
    const flag = { name: 'flag', values: column(rows, (i) => i % 2) };
    for (const roughening of ['dcol', 'spline']) {
      const path = trace({ predictors: [flag], outcome: flag.values }, { roughening });
      expect(path).toMatchObject({ entered: ['flag'], stop: 'stalled' });
    }
  });

  test('is empty for a constant outcome, or without predictors', () => {
    const empty = { entered: [], steps: [], stop: 'alpha' };
    expect(trace({ predictors, outcome: column(rows, () => 0.1) })).toEqual(empty);
    expect(trace({ predictors: [], outcome: line })).toEqual(empty);
  });

  test('leaves out predictors as if they were not there, and reports each step as it is taken', () => {
    const seen = [];
    const path = trace(planted, { skip: new Set([2]), onStep: (step) => seen.push(step) });
    expect(path).toEqual(trace({ ...planted, predictors: predictors.toSpliced(2, 1) }));
    expect(seen).toEqual(path.steps);
  });
});
