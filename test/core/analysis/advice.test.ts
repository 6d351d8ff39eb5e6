import { describe, expect, it } from 'vitest';
import { logTicks } from '../../../src-core/figures/ruler';
import { analyse, applySteps, planAnalysis, predict } from '../../../src-core/index';
import { labelled, labelsOf } from '../../../src-core/steps/labels';
import { draws, plainTable } from '../../support/plain-table';

const { column, random, noise, normal, uniform } = draws(4, 300);
const among = (count: number, first = 1) => column(() => first + Math.floor(count * random()));
const adviceOn = (table, settings = {}) =>
  Object.fromEntries(
    (planAnalysis(table, { outcome: 'y', ...settings }).advice ?? []).map(({ code, columns }) => [
      code,
      columns,
    ]),
  );

describe('advice', () => {
  it('is none for a table that is ready', () => {
    expect(
      adviceOn(plainTable({ y: normal(), x: uniform(), smokes: among(2, 0), children: among(5, 0) })),
    ).toEqual({});
  });

  it('names whole numbers that look like codes, until they are described', () => {
    const table = plainTable({
      y: normal(),
      race: among(3),
      hospital_no: among(12, 101),
      grade: among(3),
      no_of_falls: among(6, 0),
      hospital: among(9, -5).map((stays) => Math.max(stays, 0)),
    });
    expect(adviceOn(table)).toEqual({ 'looks-like-codes': ['hospital_no', 'race'] });
    const columns = [
      { name: 'race', kind: 'categorical' },
      { name: 'hospital_no', kind: 'numeric' },
    ];
    expect(adviceOn(applySteps(table, [{ kind: 'describe', columns }]))).toEqual({});
  });

  it('takes many short scales for a questionnaire', () => {
    const items = (count: number) =>
      Object.fromEntries(Array.from({ length: count }, (_, j) => [`q${j}`, among(4)]));
    expect(adviceOn(plainTable({ y: normal(), ...items(1) }))).toEqual({ 'looks-like-codes': ['q0'] });
    expect(adviceOn(plainTable({ y: normal(), ...items(9) }))).toEqual({});
  });

  it('names what is skewed and has a logarithm', () => {
    const skewed = () => column(() => Math.exp(1.2 * noise()));
    const table = plainTable({ y: skewed(), crp: skewed(), zeros: skewed().map(Math.floor) });
    expect(adviceOn(table)).toEqual({ 'skewed-outcome': ['y'], 'skewed-predictors': ['crp'] });
    const described = applySteps(table, [{ kind: 'describe', columns: [{ name: 'crp', axis: 'log' }] }]);
    expect(adviceOn(described, { outcomeScale: 'log' })).toEqual({});
  });
});

describe('an outcome that is analysed as its logarithm', () => {
  const x = uniform();
  const y = x.map((value) => Math.exp(3 + value + 0.3 * noise()));
  const others = { x, z: normal() };

  it('gives the analysis of a logged column, in its own units', async () => {
    const [table, logged] = [y, y.map(Math.log)].map((values) => plainTable({ y: values, ...others }));
    const own = await analyse(table, { outcome: 'y', outcomeScale: 'log', repeats: 2 }, { test: table });
    const plain = await analyse(logged, { outcome: 'y', repeats: 2 }, { test: logged });
    expect([own.validation, own.test]).toEqual([plain.validation, plain.test]);

    const turnedBack = (values) => Array.from(values, (value) => expect.closeTo(Math.exp(value), 9));
    expect(own.selected[0].curve.low).toEqual(turnedBack(plain.selected[0].curve.low));
    expect([...own.rows.predicted]).toEqual(turnedBack(plain.rows.predicted));
    expect(own.characteristics[0].numbers.max).toBeCloseTo(Math.max(...y), 9);
    expect(own.selected[0].description).toMatch(/geometric mean of y rises/);
    expect(Math.log(predict(own, plainTable({ x: [0.5] })).values[0])).toBeCloseTo(3.5, 1);
  });

  it('must be positive, and an amount', () => {
    const plan = (values) => () =>
      planAnalysis(plainTable({ y: values, ...others }), { outcome: 'y', outcomeScale: 'log' });
    expect(plan(y.map((value, row) => (row < 2 ? 0 : value)))).toThrow(/zero or negative in 2 rows/);
    expect(plan(among(2))).toThrow(/has no choice of scale/);
  });
});

describe('a logarithmic axis', () => {
  const ticks = (low: number, high: number) =>
    logTicks(Math.log10(low), Math.log10(high)).map((place) => Number((10 ** place).toPrecision(9)));

  it('has round ticks over any range', () => {
    expect(ticks(0.3, 70)).toEqual([0.5, 1, 2, 5, 10, 20, 50]);
    expect(ticks(0.002, 40_000)).toEqual([0.01, 0.1, 1, 10, 100, 1000, 10_000]);
    expect(ticks(105, 148)).toEqual([110, 120, 130, 140]);
  });
});

describe('labels', () => {
  const titles = (...columns) => labelsOf(columns).map(({ title }) => title);

  it('carry the unit once, and tell columns apart', () => {
    expect(
      titles({ name: 'a', label: 'Age', unit: 'years' }, { name: 'w', label: 'Weight (kg)', unit: 'kg' }),
    ).toEqual(['Age (years)', 'Weight (kg)']);
    expect(titles({ name: 'K', label: 'mmol/l' }, { name: 'h', label: '[cm]' })).toEqual([
      'K (mmol/l)',
      'h (cm)',
    ]);
    expect(
      titles(
        { name: 'a', label: 'Pain' },
        { name: 'b', label: 'Pain' },
        { name: 'c', label: 'd' },
        { name: 'd' },
      ),
    ).toEqual(['Pain [a]', 'Pain [b]', 'd [c]']);
  });

  it('replace names and nothing that happens to be spelt alike', async () => {
    const group = column(() => (random() < 0.5 ? 'selected' : 'linear'));
    const table = plainTable({
      y: group.map((level) => 2 * Number(level === 'linear') + noise()),
      selected: group,
      linear: normal(),
    });
    const columns = ['y', 'selected', 'linear'].map((name) => ({ name, label: name.toUpperCase() }));
    const result = await analyse(applySteps(table, [{ kind: 'describe', columns }]), {
      outcome: 'y',
      validate: false,
    });
    const shown = labelled(result);
    expect([result.selected[0].name, shown.selected[0].name, shown.outcome.name]).toEqual([
      'selected',
      'SELECTED',
      'Y',
    ]);
    expect(shown.selected[0].levels).toEqual(['linear', 'selected']);
    expect(shown.candidates[0]).toMatchObject({ name: 'SELECTED', status: 'selected' });
    expect(labelled(shown)).toEqual(shown);
  });
});
