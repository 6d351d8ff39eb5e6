import { describe, expect, test } from 'vitest';
import { describeEffects } from '../../../src-core/analysis/effects/effects';
import { varianceShares } from '../../../src-core/analysis/effects/shares';
import { logistic } from '../../../src-core/math/logistic';
import { mean } from '../../../src-core/math/vectors';
import { fitAdditiveWithErrors } from '../../../src-core/models/additive/additive';
import { draws } from '../../support/plain-table';

const variable = (name, values, levels?) => ({ name, values: Float64Array.from(values), levels });
function effectsOf(y, predictors, levels?) {
  const kind = levels ? 'binary' : 'continuous';
  const data = { predictors, outcome: { kind, values: Float64Array.from(y) } };
  return describeEffects(data, fitAdditiveWithErrors(data), { name: 'pain', kind, levels });
}

describe('shapes', () => {
  test.each([
    ['rises', (x) => x],
    ['falls', (x) => -x],
    ['u-shaped', (x) => 2 * x * x],
    ['u-shaped', (x) => 2 * Math.abs(x - 0.3)],
    ['inverted-u', (x) => -2 * x * x],
    ['rises-then-levels-off', (x) => 2 * Math.min(x, 0)],
    ['falls-then-levels-off', (x) => -2 * Math.min(x, 0)],
    ['level-then-rises', (x) => 2 * Math.max(x, 0)],
    ['level-then-falls', (x) => -2 * Math.max(x, 0)],
    ['steps-up', (x) => 2 * Number(x > 0.2)],
    ['steps-down', (x) => -2 * Number(x > 0.2)],
    ['complex', (x) => Math.sin(2 * Math.PI * x)],
    ['flat', () => 0],
  ])('%s is recognised in nine of ten samples (%#)', (shape, curve) => {
    const right = Array.from({ length: 20 }, (_, seed) => {
      const { uniform, noise } = draws(seed, 400);
      const x = uniform();
      return (
        effectsOf(
          x.map((value) => curve(value) + noise() / 3),
          [variable('x', x)],
        )[0].shape === shape
      );
    });
    expect(mean(right)).toBeGreaterThanOrEqual(0.9);
  });
});

describe('descriptions', () => {
  test('give a line in the data’s units', () => {
    const dose = draws(1, 100).column((row) => row % 5);
    const [{ description, curve }] = effectsOf(
      dose.map((x) => 10 + 20 * x),
      [variable('dose', dose)],
    );
    expect(description).toBe('As dose goes from 0 to 4, the expected pain rises from 10 to 90.');
    expect(curve.x).toEqual([0, 1, 2, 3, 4]);
  });

  test.each([
    [1e4, 'from 12,000 to 92,000'],
    [1e-9, 'from 1.2e−9 to 9.2e−9'],
    [-0.1, 'from −0.12 to −0.92'],
  ])('round to what the span supports, at a scale of %d', (scale, words) => {
    const dose = draws(1, 100).column((row) => row % 5);
    expect(
      effectsOf(
        dose.map((x) => (1.2345 + 2 * x) * scale),
        [variable('dose', dose)],
      )[0].description,
    ).toContain(words);
  });

  test('keep to the set values at which a variable was recorded', () => {
    const days = [1, 3, 7, 14, 28, 56, 90, 91, 100, 120, 180, 270, 360, 365];
    const { column, noise } = draws(1, 420);
    const day = column((row) => days[row % days.length]);
    const y = day.map((x) => 10 * Math.log(Math.min(x, 100)) + noise());
    const [{ curve, shape }] = effectsOf(y, [variable('day', day)]);
    expect(curve.x).toEqual(days);
    expect(shape).toBe('rises-then-levels-off');
  });

  test('say when a category has very few rows', () => {
    const centre = draws(1, 50).column((row) => Number(row < 2));
    const [{ description }] = effectsOf(
      centre.map((x) => 5 * x),
      [variable('centre', centre, ['A', 'B'])],
    );
    expect(description).toContain('where centre is A and 5.0 where it is B (only 2 rows).');
  });

  test('give categories of a binary outcome as percentages', () => {
    const { column } = draws(1, 2000);
    const arm = column((row) => row % 2);
    const y = column((row) => Number((row >> 1) % 10 < (arm[row] ? 2 : 7)));
    const [{ description }] = effectsOf(y, [variable('arm', arm, ['placebo', 'drug'])], ['no', 'yes']);
    expect(description).toBe(
      'The probability that pain is yes is 20% where arm is drug and 70% where it is placebo. Observed: 200 of 1000 rows against 700 of 1000.',
    );
  });
});

test('a curve is adjusted for the other variables', () => {
  const { normal, noise } = draws(2, 1000);
  const cause = normal();
  const companion = cause.map((x) => x + noise());
  const y = cause.map((x, row) => 3 * x - companion[row] + noise());
  expect(
    effectsOf(y, [variable('cause', cause), variable('companion', companion)]).map(({ shape }) => shape),
  ).toEqual(['rises', 'falls']);
});

test('a probability is averaged over the other variables', () => {
  const { column, random } = draws(3, 20_000);
  const [a, b] = [column(() => Number(random() < 0.5)), column(() => Number(random() < 0.5))];
  const y = column((row) => Number(random() < logistic(a[row] + 4 * b[row] - 3)));
  const [{ curve }] = effectsOf(y, [variable('a', a), variable('b', b)], ['no', 'yes']);
  [0, 1].forEach((x) =>
    expect(Math.abs(curve.y[x] - (logistic(x - 3) + logistic(x + 1)) / 2)).toBeLessThan(0.02),
  );
});

describe('shares', () => {
  const wave = (frequency, size = 1) =>
    Float64Array.from({ length: 64 }, (_, i) => size * Math.cos((2 * Math.PI * frequency * i) / 64));

  test.each([3, 12])('of %d uncorrelated effects are their variances', (count) => {
    const sizes = Array.from({ length: count }, (_, t) => t + 1);
    const total = sizes.reduce((all, size) => all + size * size, 0);
    expect(varianceShares(sizes.map((size) => wave(size, size)))).toEqual(
      sizes.map((size) => expect.closeTo((size * size) / total, 9)),
    );
  });

  test('of two correlated effects are the mean of first and last', () => {
    // u and u + v sum to 2u + v, of variance 5. Alone they explain 4 and 4.5.
    const both = wave(1).map((u, i) => u + wave(2)[i]);
    expect(varianceShares([wave(1), both])).toEqual(
      [(4 + 0.5) / 10, (4.5 + 1) / 10].map((share) => expect.closeTo(share, 9)),
    );
  });
});
