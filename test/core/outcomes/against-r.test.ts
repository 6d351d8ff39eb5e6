import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { informationMatrix } from '../../../src-core/fitting/information';
import { fitLikelihood } from '../../../src-core/fitting/newton';
import { cholesky, inverse } from '../../../src-core/math/cholesky';
import { inEveryScore } from '../../../src-core/math/likelihood';
import { contrastsOf } from '../../../src-core/outcomes/classes/likelihood';
import { kindOf, scorePredictions } from '../../../src-core/outcomes/kinds';
import { incidence } from '../../../src-core/outcomes/survival/incidence';
import { Z } from '../../../src-core/validation/intervals';

const R = JSON.parse(
  readFileSync(new URL('../../fixtures/outcomes/reference.json', import.meta.url), 'utf8'),
);
const data = Object.fromEntries(
  Object.entries(R.data).map(([name, values]) => [name, Float64Array.from(values)]),
);
const columns = [data.a, data.b, data.c];
const competing = { kind: 'survival', values: data.status, times: data.time, horizon: R.horizon };
const single = { ...competing, values: data.status.map((status) => Number(status === 1)) };
const grades = { kind: 'ordinal', values: data.grade, scale: [0, 1, 2, 3, 4] };

function expectClose(ours, theirs, tolerance = 1e-5) {
  expect(ours).toHaveLength(theirs.length);
  expect(Math.max(...theirs.map((value, i) => Math.abs(value - ours[i])))).toBeLessThan(tolerance);
}

function fit(outcome) {
  const kind = kindOf(outcome);
  const likelihood = kind.likelihood(outcome);
  const directions = inEveryScore(columns, likelihood.scores);
  const { coefficients, scores, own } = fitLikelihood(likelihood, directions, { tolerance: 1e-14 });
  const slopes = likelihood.slopes(scores, own);
  const size = coefficients.length;
  const covariance = inverse(cholesky(informationMatrix(slopes, directions), size), size);
  return {
    coefficients: [...coefficients],
    covariance,
    errors: [...coefficients].map((_, j) => Math.sqrt(covariance[j * size + j])),
    slopes,
    predicted: kind.predict(
      kind.baseline(outcome, scores, own),
      scores.map((score) => score.subarray(0, 8)),
    ),
  };
}

describe('a Cox model with tied times', () => {
  const { coefficients, errors, slopes, predicted } = fit(single);

  test('has the coefficients, errors and martingale residuals of coxph', () => {
    expectClose(coefficients, R.cox.coefficients);
    expectClose(errors, R.cox.errors);
    expectClose(slopes.residuals[0], R.cox.martingale);
  });

  test('gives the risks of survfit', () => expectClose(predicted.values, R.cox.risk));

  test('gives the cumulative incidences of two cause-specific models, to within its stretches of time', () =>
    expectClose(
      fit({ ...competing, times: data.time.map((time, row) => time + Number(data.status[row] === 2) / 4) })
        .predicted.values,
      R.competing.risk,
      0.002,
    ));

  test('comes near the Aalen-Johansen estimate when it has no variable', () => {
    const none = [0, 1].map(() => new Float64Array(data.time.length));
    const { values } = kindOf(competing).predict(kindOf(competing).baseline(competing, none), none);
    expectClose([values[0]], [R.incidence.risk[R.km.time.findLastIndex((time) => time <= R.horizon)]], 0.005);
  });

  test('checks proportional hazards as cox.zph does', () => {
    const departures = kindOf(single).assumption.test(single, columns);
    expectClose(
      departures.map(({ logP }) => Math.exp(logP)),
      R.cox.zph,
    );
  });
});

test('proportional odds match polr', () => {
  const { coefficients, errors, predicted } = fit(grades);
  expectClose(coefficients, [...R.polr.thresholds, ...R.polr.coefficients]);
  expectClose(errors, [...R.polr.errors.slice(3), ...R.polr.errors.slice(0, 3)], 1e-4);
  predicted.probabilities.forEach((chances, k) =>
    expectClose(
      chances,
      R.polr.fitted.map((row) => row[k]),
    ),
  );
});

test('classes match multinom, against the first class', () => {
  const { coefficients, covariance, predicted } = fit({ kind: 'classes', values: data.class, classes: 4 });
  for (const k of [1, 2, 3]) {
    const weights = contrastsOf(4).map((contrast) => contrast[k] - contrast[0]);
    const sumOver = (term) => weights.reduce((total, weight, s) => total + weight * term(s), 0);
    const terms = [0, 3, 6, 9];
    expectClose(
      terms.map((j) => sumOver((s) => coefficients[j + s])),
      R.multinom.coefficients[k - 1],
    );
    expectClose(
      terms.map((j) => Math.sqrt(sumOver((s) => sumOver((t) => covariance[(j + s) * 12 + j + t])))),
      R.multinom.errors[k - 1],
    );
    expectClose(
      predicted.probabilities[k],
      R.multinom.fitted.map((row) => row[k]),
    );
  }
});

test('counts with an exposure match glm.nb', () => {
  const { coefficients, errors } = fit({ kind: 'count', values: data.count, exposure: data.exposure });
  expectClose(coefficients.toSpliced(1, 1), R.nb.coefficients);
  expectClose(errors.toSpliced(1, 1), R.nb.errors);
  expectClose([Math.exp(coefficients[1])], [R.nb.theta]);
});

describe('without a model', () => {
  test('Kaplan-Meier, its interval and the numbers at risk match survfit', () => {
    const curve = incidence(single);
    for (const key of ['time', 'atRisk', 'risk', 'low', 'high']) {
      const known = R.km[key].filter((value) => value !== null);
      expectClose(
        curve.slice(0, known.length).map((point) => point[key]),
        known,
        1e-9,
      );
    }
  });

  test('the cumulative incidence and its standard error match survfit', () => {
    const curve = incidence(competing);
    expectClose(
      curve.map(({ risk }) => risk),
      R.incidence.risk,
      1e-9,
    );
    const errors = curve.map(
      ({ risk, high }) =>
        (Math.log(Math.log(1 - high) / Math.log(1 - risk)) * -(1 - risk) * Math.log(1 - risk)) / Z,
    );
    expectClose(errors, R.incidence.error, 1e-8);
  });
});

describe('predictions', () => {
  const score = (outcome) => scorePredictions({ outcome }, [{ values: data.risk }]);

  test('have the C of concordance, and an interval as wide as its error says', () => {
    const { concordance, intervals } = score(single);
    expectClose(
      [
        concordance,
        score(competing).concordance,
        scorePredictions({ outcome: grades }, [
          { values: data.risk, probabilities: grades.scale.map(() => data.risk.map(() => 0.2)) },
        ]).concordance,
      ],
      [R.concordance.estimate, R.concordance.competing, R.concordance.grades],
      1e-9,
    );
    expect(
      (intervals.concordance.high - intervals.concordance.low) / (2 * Z * R.concordance.error),
    ).toBeCloseTo(1, 1);
  });

  test.each([
    ['single', single],
    ['competing', competing],
  ])('have the weighted Brier score and AUC of riskRegression (%s)', (name, outcome) => {
    const { auc, brier } = score(outcome);
    expectClose([auc, brier], [R.atHorizon[name].auc, R.atHorizon[name].brier], 1e-8);
  });
});
