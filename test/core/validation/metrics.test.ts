import { describe, expect, test } from 'vitest';
import { logistic } from '../../../src-core/math/logistic';
import { wilson } from '../../../src-core/validation/intervals';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { draws } from '../../support/plain-table';

const score = (outcome, predicted, { kind = 'continuous', groups, folds } = {}) =>
  scorePredictions({ outcome: { kind, values: Float64Array.from(outcome) }, groups }, [
    { values: Float64Array.from(predicted), folds },
  ]);
const covers = ({ low, high }, truth) => low <= truth && truth <= high;

describe('a continuous outcome', () => {
  test('R², RMSE and NRMSE follow their definitions', () => {
    // Errors 1, 0, −1, 2; deviations from the mean −3, −1, 1, 3.
    const { r2, rmse, nrmse, meanError } = score([1, 3, 5, 7], [2, 3, 4, 9]);
    expect(meanError).toBe(0.5);
    expect(r2).toBeCloseTo(1 - 6 / 20, 12);
    expect(rmse).toBeCloseTo(Math.sqrt(6 / 4), 12);
    expect(nrmse).toBeCloseTo(Math.sqrt(6 / 4) / 6, 12);
  });

  test('intervals cover the true values in about 95% of samples', () => {
    const hits = { r2: 0, rmse: 0 };
    for (let seed = 0; seed < 400; seed++) {
      const { normal, noise } = draws(seed, 150);
      const signal = normal();
      const { intervals } = score(
        signal.map((x) => x + noise()),
        signal,
      );
      hits.r2 += covers(intervals.r2, 0.5);
      hits.rmse += covers(intervals.rmse, 1);
    }
    for (const count of Object.values(hits)) expect(Math.abs(count / 400 - 0.95)).toBeLessThan(0.035);
  });

  test('copies of a row in its group do not narrow the interval', () => {
    const { normal } = draws(1, 50);
    const [y, predicted] = [normal(), normal()];
    const copies = (values) => values.flatMap((value) => [value, value, value]);
    const grouped = score(copies(y), copies(predicted), { groups: Int32Array.from(copies([...y.keys()])) });
    expect(grouped.intervals.rmse.high).toBeCloseTo(score(y, predicted).intervals.rmse.high, 10);
  });

  test('perfect predictions and a constant outcome give finite numbers', () => {
    expect(score([1, 2, 3], [1, 2, 3]).intervals.r2).toEqual({ low: 1, high: 1 });
    expect(score([2, 2, 2], [1, 3, 1])).toEqual({
      rows: 3,
      rmse: 1,
      intervals: { rmse: { low: 1, high: 1 } },
    });
  });
});

describe('a binary outcome', () => {
  const binary = { kind: 'binary' };

  test('the AUC is the share of concordant pairs, with ties as half', () => {
    const { column, random } = draws(2, 80);
    const predicted = column(() => Math.round(random() * 5) / 5);
    const outcome = predicted.map((p) => Number(random() < p));
    const [events, others] = [1, 0].map((y) => predicted.filter((_, row) => outcome[row] === y));
    const concordant = events.flatMap((a) => others.map((b) => (a > b ? 1 : a === b ? 0.5 : 0)));
    const { auc, roc } = score(outcome, predicted, binary);
    expect(auc).toBeCloseTo(concordant.reduce((a, b) => a + b) / concordant.length, 12);

    const area = roc
      .slice(1)
      .reduce(
        (total, to, i) =>
          total +
          ((to.falsePositiveRate - roc[i].falsePositiveRate) *
            (to.truePositiveRate + roc[i].truePositiveRate)) /
            2,
        0,
      );
    expect(area).toBeCloseTo(auc, 2);
  });

  test('folds that each predict their training share of events score 0.5, not less', () => {
    const outcome = [1, 1, 1, 0, 1, 0, 0, 0];
    const folds = Int32Array.of(0, 0, 0, 0, 1, 1, 1, 1);
    expect(
      score(
        outcome,
        Array.from(folds, (fold) => (fold ? 0.75 : 0.25)),
        { ...binary, folds },
      ).auc,
    ).toBe(0.5);
  });

  test('the Brier score and the error rate follow their definitions', () => {
    const { brier, errorRate } = score([1, 0, 1, 0], [0.9, 0.2, 0.4, 0.1], binary);
    expect(brier).toBeCloseTo((0.01 + 0.04 + 0.36 + 0.01) / 4, 12);
    expect(errorRate).toBe(0.25);
  });

  test('the AUC’s interval covers the binormal truth in about 95% of samples', () => {
    let hits = 0;
    for (let seed = 0; seed < 400; seed++) {
      const { column, noise } = draws(seed, 120);
      const outcome = column((row) => Number(row < 40));
      // A shift of √2 standard deviations gives Φ(1).
      hits += covers(
        score(
          outcome,
          outcome.map((y) => logistic(Math.SQRT2 * y + noise())),
          binary,
        ).intervals.auc,
        0.841345,
      );
    }
    expect(Math.abs(hits / 400 - 0.95)).toBeLessThan(0.035);
  });

  test('log odds twice too large have a calibration slope of one half', () => {
    const { normal, random } = draws(3, 8000);
    const logOdds = normal();
    const outcome = logOdds.map((x) => Number(random() < logistic(x)));
    const { calibration } = score(
      outcome,
      logOdds.map((x) => logistic(2 * x)),
      binary,
    );
    expect(calibration.slope).toBeCloseTo(0.5, 1);
    expect(calibration.bins.map(({ rows }) => rows)).toEqual(Array(10).fill(800));
  });

  test('perfect separation has an interval below 1, and no slope', () => {
    const outcome = [...Array(20).keys()].map((row) => row % 2);
    const { auc, intervals, calibration } = score(
      outcome,
      outcome.map((y) => 0.1 + 0.8 * y),
      binary,
    );
    expect(auc).toBe(1);
    expect(intervals.auc.low).toBeLessThan(0.9);
    expect(calibration.slope).toBeUndefined();
  });
});

test('Wilson’s interval is that of R’s prop.test(7, 20, correct = FALSE)', () => {
  const { low, high } = wilson(0.35, 20);
  expect(low).toBeCloseTo(0.1811918, 6);
  expect(high).toBeCloseTo(0.5671457, 6);
});
