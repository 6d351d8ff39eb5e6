// Each score is written out as a function of the rows' weights. Its derivatives are the rows' influences (the
// infinitesimal jackknife), so the intervals are checked without the algebra that the code uses.
import { describe, expect, test } from 'vitest';
import { logistic } from '../../../src-core/math/logistic';
import { assignRoles } from '../../../src-core/prepare/roles';
import { wilson } from '../../../src-core/validation/intervals';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { draws, plainTable } from '../../support/plain-table';

const ROWS = 120;
const Z = 1.959964;
/** R's qt(0.975, units − 1). */
const T = { 120: 1.9801, 40: 2.022691 };

const rows = [...Array(ROWS).keys()];
const total = (values: number[]) => values.reduce((all, value) => all + value, 0);
const average = (values: number[]) => total(values) / values.length;
const weighted = (w: number[], value) => total(rows.map((row) => w[row] * value(row))) / total(w);

/** Scores repeats of predictions that are given in the table's order. */
function score(y: number[], repeats, patient?: number[]) {
  const table = plainTable({ y, row: rows, ...(patient && { patient }) });
  const { dataset, rowIndex } = assignRoles(table, { outcome: 'y', group: patient && 'patient' });
  return scorePredictions(
    dataset,
    repeats.map(({ predicted, folds }) => ({
      values: Float64Array.from(rowIndex, (row) => predicted[row]),
      folds: folds && rowIndex.map((row) => folds[row]),
    })),
  );
}

/** The estimate, and half the width of its interval. */
function jackknife(statistic: (w: number[], repeats) => number, repeats, patient = rows) {
  const ones = rows.map(() => 1);
  const estimate = statistic(ones, repeats);
  const influences = [...new Set(patient)].map((unit) => {
    const w = patient.map((own) => (own === unit ? 1 + 1e-6 : 1));
    return (statistic(w, repeats) - estimate) / 1e-6;
  });
  const units = influences.length;
  const sampling = (total(influences.map((part) => part ** 2)) * units) / (units - 1);
  const each = repeats.map((repeat) => statistic(ones, [repeat]));
  const among = total(each.map((value) => (value - average(each)) ** 2)) / (each.length - 1);
  return {
    estimate,
    half: T[units] * Math.sqrt(sampling + 5 * among),
    ofRows: T[units] * Math.sqrt(sampling),
  };
}

const near = (low: number, high: number) => ({ low: expect.closeTo(low, 4), high: expect.closeTo(high, 4) });
/** Above the estimate, only the rows' part of the margin is taken on the logarithm. */
const byLogarithm = ({ estimate, half, ofRows }) => [
  estimate * Math.exp(-half / estimate),
  estimate + Math.sqrt((estimate * Math.expm1(ofRows / estimate)) ** 2 + half ** 2 - ofRows ** 2),
];

function asShare({ estimate, half }) {
  const { low, high } = wilson(estimate, estimate * (1 - estimate) * (Z / half) ** 2);
  return near(low, high);
}

describe.each([
  ['independent rows', undefined],
  ['three rows a patient', rows.map((row) => Math.floor(row / 3))],
])('over four repeats with %s', (_, patient) => {
  const { normal, noise, random, column } = draws(1, ROWS);
  const signal = normal();
  const repeatsOf = (link) =>
    [0.2, 0.4, 0.6, 0.8].map((error) => ({
      predicted: signal.map((x) => link(x + error * noise())),
      folds: column(() => Math.floor(5 * random() ** 2)),
    }));
  const meanLoss = (loss) => (w, repeats) =>
    average(repeats.map(({ predicted }) => weighted(w, (row) => loss(predicted[row], row))));

  test('R², RMSE and NRMSE have the intervals of their definitions', () => {
    const y = signal.map((x) => 10 + x + noise() / 2);
    const repeats = repeatsOf((x) => 10 + x);
    const squaredError = meanLoss((predicted, row) => (predicted - y[row]) ** 2);
    const unexplained = (w, some) => {
      const centre = weighted(w, (row) => y[row]);
      return squaredError(w, some) / weighted(w, (row) => (y[row] - centre) ** 2);
    };
    const [low, high] = byLogarithm(jackknife(squaredError, repeats, patient)).map(Math.sqrt);
    const [least, most] = byLogarithm(jackknife(unexplained, repeats, patient));
    const range = Math.max(...y) - Math.min(...y);
    expect(score(y, repeats, patient).intervals).toMatchObject({
      r2: near(1 - most, 1 - least),
      rmse: near(low, high),
      nrmse: near(low / range, high / range),
    });
  });

  test('so have the AUC, the Brier score and the error rate', () => {
    const y = signal.map((x) => Number(random() < logistic(2 * x)));
    const repeats = repeatsOf(logistic);
    const [events, others] = [1, 0].map((value) => rows.filter((row) => y[row] === value));
    /** The mean of the folds' AUCs, each counted by its number of pairs. */
    function concordance(w, some) {
      const parts = some.flatMap(({ predicted, folds }) =>
        [0, 1, 2, 3, 4].map((fold) => {
          const [higher, lower] = [events, others].map((side) => side.filter((row) => folds[row] === fold));
          const sum = (value) => total(higher.flatMap((a) => lower.map((b) => w[a] * w[b] * value(a, b))));
          const auc = sum((a, b) => Number(predicted[a] > predicted[b])) / sum(() => 1);
          return { auc, pairs: higher.length * lower.length };
        }),
      );
      return total(parts.map(({ auc, pairs }) => auc * pairs)) / total(parts.map(({ pairs }) => pairs));
    }
    const [auc, brier, errorRate] = [
      concordance,
      meanLoss((p, row) => (p - y[row]) ** 2),
      meanLoss((p, row) => Math.abs(Math.round(p) - y[row])),
    ].map((statistic) => jackknife(statistic, repeats, patient));
    const [low, high] = byLogarithm(brier);
    expect(score(y, repeats, patient)).toMatchObject({
      auc: expect.closeTo(auc.estimate, 10),
      brier: expect.closeTo(brier.estimate, 10),
      errorRate: expect.closeTo(errorRate.estimate, 10),
      intervals: { auc: asShare(auc), brier: near(low, high), errorRate: asShare(errorRate) },
    });
  });
});

test('one failed refit of twenty does not carry the interval of a high R² down to chance', () => {
  const { normal, noise } = draws(2, ROWS);
  const y = normal();
  const repeats = [0, 1, 2, 3].map((repeat) => ({
    predicted: y.map((value, row) => (repeat === 0 && row % 5 === 0 ? 0 : value + noise() / 4)),
    folds: rows.map((row) => row % 5),
  }));
  const { r2, intervals } = score(y, repeats);
  expect(r2).toBeGreaterThan(0.85);
  expect(intervals.r2.low).toBeGreaterThan(0.3);
});

describe('calibration', () => {
  // One in five of the first 45 rows has the event, and three in five of the other 75.
  const y = rows.map((row) => Number(row < 45 ? row < 9 : row < 90));
  const predicting = (first: number, second: number) => ({
    predicted: rows.map((row) => (row < 45 ? first : second)),
  });
  const repeats = [predicting(0.1, 0.5), predicting(0.2, 0.9)];

  test('has bins of the mean predictions, which keep equal ones together', () => {
    // The intervals are R's prop.test(9, 45, correct = FALSE) and prop.test(45, 75, correct = FALSE).
    expect(score(y, repeats).calibration).toMatchObject({
      meanPredicted: expect.closeTo((45 * 0.15 + 75 * 0.7) / 120, 10),
      meanObserved: expect.closeTo(54 / 120, 10),
      bins: [
        {
          rows: 45,
          predicted: expect.closeTo(0.15, 10),
          observed: expect.closeTo(0.2, 10),
          ...near(0.108961, 0.33823),
        },
        {
          rows: 75,
          predicted: expect.closeTo(0.7, 10),
          observed: expect.closeTo(0.6, 10),
          ...near(0.48688, 0.703375),
        },
      ],
    });
  });

  test('has the mean of the repeats’ slopes, each the observed log odds ratio over the predicted', () => {
    const slopes = [9, 36].map((predicted) => Math.log(6) / Math.log(predicted));
    expect(score(y, repeats).calibration.slope).toBeCloseTo(average(slopes), 4);
  });

  test('counts a patient’s equal rows once', () => {
    // R's prop.test(3, 15, correct = FALSE).
    const patient = rows.map((row) => Math.floor(row / 3));
    expect(score(y, repeats, patient).calibration.bins[0]).toMatchObject(near(0.070475, 0.451854));
  });
});
