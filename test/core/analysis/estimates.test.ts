import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { allowForSelection } from '../../../src-core/analysis/estimates/selection';
import { draws, plainTable } from '../../support/plain-table';
import reference from '../../fixtures/estimates/reference.json';

const Z = 1.959964;
const SETTINGS = {
  positive: { outcomeScale: 'log' },
  status: { time: 'time' },
  cause: { time: 'time', event: '1', competing: ['2'] },
  grade: { outcomeKind: 'ordinal' },
  visits: { exposure: 'exposure' },
  curvedStatus: { time: 'curvedTime' },
  repeated: { group: 'patient' },
  repeatedStatus: { time: 'repeatedTime', group: 'patient' },
};

/** The terms are adjusted for, so that they are in the model whatever the evidence. */
async function resultOf(outcome: string, adjust: string[]) {
  const settings = {
    outcome,
    adjust,
    validate: false,
    interactions: false,
    fullModel: false,
    maxMissing: 0.5,
    ...SETTINGS[outcome],
  };
  const columns = [outcome, ...adjust, 'noise', settings.time, settings.exposure, settings.group].filter(
    Boolean,
  );
  return analyse(
    plainTable(Object.fromEntries(columns.map((name) => [name, reference.data[name]]))),
    settings,
  );
}

/** An estimate as R's coefficient and standard error: on the model's scale, per unit or for the category. */
function asSlope({ measure, from, to }, { estimate, lower, upper }, quantile = Z) {
  const scale = (value) =>
    (measure === 'difference' ? value : Math.log(value)) / (typeof to === 'number' ? to - from : 1);
  return [scale(estimate), Math.abs(scale(upper) - scale(lower)) / (2 * quantile)];
}
const termOf = ({ name, to }) => (typeof to === 'number' ? name : name + to);

function expectNear([value, error], [expected, expectedError], errors: number, share = errors) {
  expect(Math.abs(value - expected) / expectedError).toBeLessThan(errors);
  expect(Math.abs(error / expectedError - 1)).toBeLessThan(share);
}

describe('straight terms', () => {
  test.each([
    ['amount', 'difference', 'lm'],
    ['positive', 'ratio', 'lm of the logarithm'],
    ['yes', 'odds-ratio', 'glm'],
    ['status', 'hazard-ratio', 'coxph'],
    ['cause', 'hazard-ratio', 'coxph of one cause'],
    ['grade', 'odds-ratio', 'polr'],
    ['visits', 'rate-ratio', 'glm.nb'],
  ])('of %s give a %s as %s does', async (outcome, measure, fitter) => {
    const { effects } = await resultOf(outcome, ['age', 'marker', 'arm']);
    const { adjusted, alone } = reference.straight[outcome];
    const quantile = fitter.startsWith('lm') ? reference.t.linear : Z;
    expect(effects.map(termOf).sort()).toEqual(['age', 'armb', 'armc', 'marker']);
    for (const effect of effects) {
      expect(effect.measure).toBe(measure);
      expect(effect.allowingForSelection).toBeUndefined();
      expectNear(asSlope(effect, effect, quantile), adjusted[termOf(effect)], 0.001);
    }
    const marker = effects.find(({ name }) => name === 'marker');
    expectNear(asSlope(marker, marker.unadjusted, quantile), alone.marker, 0.001);
    const { perUnit } = effects.find(({ name }) => name === 'age');
    expect(perUnit.unit).toBe(10);
    expectNear(asSlope({ measure, from: 0, to: 10 }, perUnit, quantile), adjusted.age, 0.001);
  });

  test('of classes give odds ratios against the first, as multinom does', async () => {
    const table = plainTable(
      Object.fromEntries(
        ['class', 'age', 'marker', 'arm', 'noise'].map((name) => [name, reference.data[name]]),
      ),
    );
    Object.assign(table.columns[0], { reference: 'A' });
    const { effects } = await analyse(table, {
      outcome: 'class',
      adjust: ['age', 'marker', 'arm'],
      validate: false,
    });
    expect(effects).toHaveLength(8);
    for (const effect of effects)
      expectNear(asSlope(effect, effect), reference.byClass[effect.class][termOf(effect)], 0.001);
  });
});

test.each(Object.entries(reference.curves))(
  'the curve in %s is within a fifth of a standard error of mgcv’s',
  async (outcome, expected) => {
    const { effects } = await resultOf(outcome, ['dose', 'age', 'marker', 'arm']);
    const own = effects.filter(({ name }) => name === 'dose');
    expect(own.map(({ from, to, perUnit }) => [from, to, perUnit])).toEqual(
      expected.map(({ from, to }) => [from, to, undefined]),
    );
    own.forEach((effect, i) =>
      expectNear(asSlope({ ...effect, from: 0, to: 1 }, effect), [expected[i].value, expected[i].error], 0.2),
    );
  },
);

test.each(Object.entries(reference.clustered))(
  'with patients, the intervals of %s are a sandwich’s',
  async (outcome, expected) => {
    const { effects } = await resultOf(outcome, ['marker', 'level']);
    expect(effects).toHaveLength(2);
    for (const effect of effects)
      expectNear(asSlope(effect, effect, reference.t.patients), expected[effect.name], 0.001, 0.05);
  },
);

describe('with gaps', () => {
  test.each(Object.entries(reference.pooled))(
    'the estimates for %s are mice’s, within simulation error',
    async (outcome, expected) => {
      const { effects, imputations } = await resultOf(outcome, ['age', 'gappy', 'arm']);
      for (const [name, [value, error, between]] of Object.entries(expected)) {
        const effect = effects.find((each) => each.name === name);
        const simulationError = between * Math.sqrt(1 / imputations.count + 1 / 200);
        expectNear(asSlope(effect, effect), [value, error], (3 * simulationError) / error, 0.2);
      }
    },
  );

  test('the check on complete rows is lm’s', async () => {
    const { effects, imputations } = await resultOf('amount', ['age', 'gappy', 'arm']);
    expect(imputations.completeRows).toBe(reference.data.gappy.filter((value) => value !== null).length);
    for (const effect of effects)
      expectNear(asSlope(effect, effect.completeRows), reference.completeRows[termOf(effect)], 0.001, 0.01);
  });
});

test('a few rows far out do not tilt the effect of a number with few values', async () => {
  const cells = [
    [0, 41, 159],
    [1, 16, 24],
    [2, 2, 5],
    [3, 0, 1],
  ];
  const column = (pick) =>
    cells.flatMap(([value, events, rows]) => Array.from({ length: rows }, (_, i) => pick(value, i < events)));
  const table = plainTable({
    ptl: column((value) => value),
    low: column((_, event) => Number(event)),
    noise: reference.data.noise.slice(0, 189),
  });
  const [effect] = (await analyse(table, { outcome: 'low', adjust: ['ptl'], validate: false })).effects;
  expect(effect).toMatchObject({ from: 0, to: 1 });
  // A line would give 2.2.
  expect(effect.estimate / (16 / 8 / (41 / 118))).toBeCloseTo(1, 0);
});

describe('the allowance for selection', () => {
  test('leaves a clear finding alone, and takes a borderline one most of the way to nothing', () => {
    expect(allowForSelection(-9, 3)).toEqual({
      value: expect.closeTo(-9, 3),
      low: expect.closeTo(-9 - Z, 3),
      high: expect.closeTo(-9 + Z, 3),
    });
    const { value, low } = allowForSelection(3.05, 3);
    expect([value < 1, low < 0]).toEqual([true, true]);
  });

  test.each([0, 1.5, 3])('covers a mean of %d in 95 of 100 draws that passed a threshold of 2.5', (mean) => {
    const passed = draws(1, 20_000)
      .normal()
      .map((error) => mean + error)
      .filter((z) => Math.abs(z) > 2.5)
      .slice(0, 400);
    const covered = passed
      .map((z) => allowForSelection(z, 2.5))
      .filter(({ low, high }) => low <= mean && mean <= high);
    expect(covered.length / passed.length).toBeGreaterThan(0.92);
  });
});

test('a curve that turns, and acts mostly in one tail, gets a line for that tail', async () => {
  const { uniform, noise } = draws(3, 1500);
  const x = uniform().map((value) => (value + 1) / 2);
  const truth = (value) => 3 * (value - 0.5) ** 2 + 20 * Math.max(0, 0.1 - value);
  const y = x.map((value) => truth(value) + 0.3 * noise());
  const { effects } = await analyse(plainTable({ x, y }), {
    outcome: 'y',
    validate: false,
    fullModel: false,
  });
  const { from, to, estimate } = effects.at(-1);
  expect(effects).toHaveLength(3);
  expect(to).toBeLessThan(0.04);
  expect(Math.abs(estimate - (truth(to) - truth(from)))).toBeLessThan(0.3);
});
