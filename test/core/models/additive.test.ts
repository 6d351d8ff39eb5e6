import { describe, expect, test } from 'vitest';
import { logistic } from '../../../src-core/math/logistic';
import { mean } from '../../../src-core/math/vectors';
import {
  effectAt,
  fitAdditive,
  fitAdditiveWithErrors,
  predictAdditive,
} from '../../../src-core/models/additive/additive';
import { amounts } from '../../../src-core/outcomes/continuous/types';
import { draws } from '../../support/plain-table';

const variables = (...columns) =>
  columns.map((values, j) => ({ name: `x${j}`, values: Float64Array.from(values) }));
const data = (outcome, columns, kind = 'continuous') => ({
  predictors: variables(...columns),
  outcome: { kind, values: Float64Array.from(outcome) },
});
const grid = Float64Array.from({ length: 181 }, (_, i) => -0.9 + i / 100);
const distance = (predicted, truth) => Math.sqrt(mean(predicted.map((y, i) => (y - truth(grid[i])) ** 2)));

describe('the additive model', () => {
  test.each([
    ['a line', (x) => 2 * x],
    ['a U', (x) => 3 * x * x],
    ['a wave', (x) => Math.sin(2 * Math.PI * x)],
    ['a step', (x) => (x > 0.305 ? 1.5 : 0)],
  ])('recovers %s to within a third of the noise', (_, truth) => {
    const { uniform, noise } = draws(1, 600);
    const x = uniform();
    const model = fitAdditive(
      data(
        x.map((value) => truth(value) + 0.4 * noise()),
        [x],
      ),
    );
    expect(distance(predictAdditive(model, [grid], grid.length).values, truth)).toBeLessThan(0.4 / 3);
  });

  test('puts a jump where it is, and none on a smooth curve', () => {
    const { uniform, noise } = draws(2, 400);
    const [a, b] = [uniform(), uniform()];
    const [{ terms }] = fitAdditive(
      data(
        a.map((x, i) => 3 * (x > -0.2) + 2 * b[i] ** 2 + 0.5 * noise()),
        [a, b],
      ),
    ).scores;
    expect(terms[0].jumps).toEqual([{ at: expect.closeTo(-0.2, 1), size: expect.closeTo(3, 0) }]);
    expect(terms[1].jumps).toEqual([]);
  });

  test('recovers probabilities, and stays inside 0 and 1 on separated data', () => {
    const truth = (value) => logistic(4 * value * value - 2);
    const distances = [1, 2, 3, 4, 5].map((seed) => {
      const { uniform, random } = draws(seed, 3000);
      const x = uniform();
      const model = fitAdditive(
        data(
          x.map((value) => Number(random() < truth(value))),
          [x],
          'binary',
        ),
      );
      return distance(predictAdditive(model, [grid], grid.length).values, truth);
    });
    expect(mean(distances)).toBeLessThan(0.03);

    const x = draws(3, 3000).uniform();
    const separated = predictAdditive(
      fitAdditive(
        data(
          x.map((value) => Number(value > 0)),
          [x],
          'binary',
        ),
      ),
      [grid],
      grid.length,
    ).values;
    expect(
      separated.every((p, i) => p > 0 && p < 1 && (Math.abs(grid[i]) < 0.05 || p > 0.5 === grid[i] > 0)),
    ).toBe(true);
  });

  test('seldom takes a steep logistic curve for a jump', () => {
    const jumped = Array.from({ length: 50 }, (_, seed) => {
      const { uniform, random } = draws(seed, 200);
      const x = uniform();
      return (
        fitAdditive(
          data(
            x.map((value) => Number(random() < logistic(4 * value))),
            [x],
            'binary',
          ),
        ).scores[0].terms[0].jumps.length > 0
      );
    });
    expect(mean(jumped)).toBeLessThanOrEqual(0.06);
  });

  test('gives each category its mean', () => {
    const levels = [0, 0, 1, 1, 3, 3];
    const predictors = [{ name: 'arm', values: Float64Array.from(levels), levels: ['a', 'b', 'c', 'd'] }];
    const model = fitAdditive({ predictors, outcome: amounts(Float64Array.of(1, 3, 10, 12, 5, 5)) });
    expect([...predictAdditive(model, [Float64Array.of(0, 1, 3)], 3).values]).toEqual(
      [2, 11, 5].map((y) => expect.closeTo(y, 4)),
    );
  });

  test('is level beyond the training range, and calm in the gap before an outlier', () => {
    const { uniform, noise } = draws(4, 200);
    const x = [...uniform(), 1000];
    const model = fitAdditive(
      data(
        x.map((value) => Math.sin(3 * value) + 0.2 * noise()),
        [x],
      ),
    );
    const predicted = predictAdditive(model, [Float64Array.of(1000, 1e9, 3, 30, 300)], 5).values;
    expect(predicted[1]).toBe(predicted[0]);
    expect(Math.max(...predicted.map(Math.abs))).toBeLessThan(5);
  });

  test('has a band that covers the true curve at about 95% of points', () => {
    const truth = (x) => Math.sin(2.5 * x) + x * x;
    const covered = [];
    for (let seed = 0; seed < 100; seed++) {
      const { uniform, noise } = draws(seed, 200);
      const x = uniform();
      const { model, standardError } = fitAdditiveWithErrors(
        data(
          x.map((value) => truth(value) + noise() / 2),
          [x],
        ),
      );
      for (const at of [-0.8, -0.4, 0, 0.4, 0.8]) {
        covered.push(
          Math.abs(model.baseline.parameters[0] + effectAt(model.scores[0].terms[0], at) - truth(at)) <
            1.96 * standardError(0, at),
        );
      }
    }
    expect(Math.abs(mean(covered) - 0.95)).toBeLessThan(0.04);
  });
});

test('between the set values of a variable, the curve runs straight, and at them it is as fitted', () => {
  const days = [1, 3, 7, 14, 28, 56, 90, 91, 100, 120, 180, 270, 360, 365];
  const { column, noise } = draws(4, 980);
  const x = Float64Array.from(column((row) => days[row % days.length]));
  const y = x.map((day) => 10 * Math.log(day) + noise());
  const { model, columns, coefficients } = fitAdditiveWithErrors({
    predictors: [{ name: 'days', values: x }],
    outcome: amounts(y),
  });
  const at = (day) => effectAt(model.scores[0].terms[0], day);
  days.forEach((day, row) =>
    expect(at(day)).toBeCloseTo(
      columns.reduce((total, own, j) => total + coefficients[j + 1] * own[row], 0),
      9,
    ),
  );
  for (const [from, to] of [
    [28, 56],
    [180, 270],
  ])
    expect(at((from + to) / 2)).toBeCloseTo((at(from) + at(to)) / 2, 9);
});
