import { describe, expect, it } from 'vitest';
import { decisionsOf } from '../../../src-core/analysis/decisions';
import { benefitSentence } from '../../../src-core/figures/decisions';
import { logistic } from '../../../src-core/math/logistic';
import { indices, mean } from '../../../src-core/math/vectors';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { decide } from '../../../src-core/validation/decisions';
import cohort from '../../fixtures/outcomes/reference.json';
import reference from '../../fixtures/validation/decisions.json';
import { survivalColumns } from '../../support/outcome-kinds';
import { draws } from '../../support/plain-table';

const numbers = (values) => Float64Array.from(values);
const { time, status } = cohort.data;
const died = numbers(status.map((each) => Number(each === 1)));
const repeats = [{ values: numbers(reference.predicted) }];
const MEASURES = ['sensitivity', 'specificity', 'positivePredictiveValue', 'negativePredictiveValue'];
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const limits = ({ estimate, low, high }) => [estimate, low, high];

function expectCalibration(observed, expected) {
  const { slope, slopeInterval, intercept, interceptInterval } = scorePredictions(
    observed,
    repeats,
  ).calibration;
  expect(limits({ estimate: slope, ...slopeInterval })).toEqual(near(expected.slope, 3));
  expect(limits({ estimate: intercept, ...interceptInterval })).toEqual(near(expected.intercept, 3));
}

describe('for a yes or no', () => {
  const outcome = { kind: 'binary', values: died };
  const { binary } = reference;
  const { chosen } = decisionsOf({ outcome }, repeats, reference).decisions;

  it.each(MEASURES)('%s and its interval are those of prop.test', (measure) => {
    expect(chosen[measure].estimate).toBeCloseTo(binary[measure][0], 7);
    expect(limits(chosen[measure])).toEqual(near(binary[measure], 2));
  });

  it('the net benefit follows its definition, and its gain has about the interval of t.test', () => {
    expect(chosen.netBenefit).toBeCloseTo(binary.netBenefit, 7);
    expect(chosen.gain.estimate).toBeCloseTo(binary.gain[0], 7);
    expect(limits(chosen.gain)).toEqual(near(binary.gain, 1.7));
  });

  it('the calibration slope and intercept are those of glm with sandwich’s errors, also in groups', () => {
    expectCalibration({ outcome }, binary.calibration);
    expectCalibration({ outcome, groups: indices(died.length).map((row) => row >> 2) }, binary.grouped);
  });
});

describe.each([
  ['single', died],
  ['competing', numbers(status)],
])('at the horizon, with a %s event', (name, values) => {
  const outcome = { kind: 'survival', values, times: numbers(time), horizon: cohort.horizon };
  const expected = reference[name];

  it('the measures follow from riskRegression’s ROC curve', () => {
    const { chosen } = decisionsOf({ outcome }, repeats, reference).decisions;
    for (const measure of MEASURES) expect(chosen[measure].estimate).toBeCloseTo(expected[measure], 6);
    expect([chosen.netBenefit, chosen.netBenefitOfAll]).toEqual(
      near([expected.netBenefit, expected.netBenefitOfAll], 6),
    );
  });

  it('calibration is that of a weighted glm', () => expectCalibration({ outcome }, expected.calibration));
});

describe('thresholds', () => {
  const events = numbers([1, 1, 0, 0, 0]);
  const at = (threshold, ...risks) => decide({ events }, risks.map(numbers), threshold).chosen;

  it('count a risk that equals the threshold as positive, and average the counts of the repeats', () => {
    const decision = at(0.2, [0.2, 0.1, 0.3, 0.1, 0.1], [0.9, 0.5, 0.1, 0.1, 0.1]);
    expect(MEASURES.map((measure) => decision[measure].estimate)).toEqual(
      near([3 / 4, 5 / 6, 3 / 4, 5 / 6], 9),
    );
  });

  it('give no predictive value where no row is positive, and no false certainty', () => {
    const decision = at(0.5, [0.2, 0.1, 0.3, 0.1, 0.1]);
    expect(decision).not.toHaveProperty('positivePredictiveValue');
    // R: prop.test(0, 2, correct = FALSE)
    expect(limits(decision.sensitivity)).toEqual(near([0, 0, 0.6576], 4));
  });

  it('claim no gain from a few positive rows that all had the event', () => {
    const events = numbers(Array.from({ length: 100 }, (_, row) => Number(row < 20)));
    const { gain } = decide({ events }, [events.map((_, row) => (row < 5 ? 0.9 : 0.1))], 0.8).chosen;
    expect(gain.estimate).toBeCloseTo(0.05, 9);
    expect(gain.low).toBeLessThan(0);
  });

  it('are no surer for copies of the same patients', () => {
    const copies = (values) => numbers([...values, ...values, ...values]);
    const groups = indices(3 * died.length).map((row) => row % died.length);
    const once = decide({ events: died }, [repeats[0].values], 0.4).chosen;
    const thrice = decide({ events: copies(died), groups }, [copies(repeats[0].values)], 0.4).chosen;
    for (const measure of MEASURES) expect(limits(thrice[measure])).toEqual(near(limits(once[measure]), 9));
  });

  it('cover the truth about 95% of the time, with censoring and competing events', () => {
    const riskAt = (x) => {
      const own = 0.1 * Math.exp(x);
      return (own / (own + 0.05)) * -Math.expm1(-8 * (own + 0.05));
    };
    const grid = Array.from({ length: 2000 }, (_, i) => riskAt(3 * ((i + 0.5) / 2000) - 1.5));
    const cell = (event, positive) =>
      mean(grid.map((risk) => (risk >= 0.4 === positive ? (event ? risk : 1 - risk) : 0)));
    const [tp, fn, fp, tn] = [cell(true, true), cell(true, false), cell(false, true), cell(false, false)];
    const truth = [tp / (tp + fn), tn / (tn + fp), tp / (tp + fp), tn / (tn + fn), 1, 0];
    const covered = Array.from({ length: 200 }, (_, seed) => {
      const { random, column } = draws(seed, 250);
      const x = column(() => 3 * random() - 1.5);
      const { time, y } = survivalColumns(x, random, {
        followUp: () => 20 * random(),
        competing: () => 0.05,
      });
      const outcome = { kind: 'survival', values: numbers(y), times: numbers(time), horizon: 8 };
      const risks = [{ values: numbers(x.map(riskAt)) }];
      const { chosen } = decisionsOf({ outcome }, risks, { threshold: 0.4 }).decisions;
      const { slopeInterval, interceptInterval } = scorePredictions({ outcome }, risks).calibration;
      const intervals = [...MEASURES.map((measure) => chosen[measure]), slopeInterval, interceptInterval];
      return intervals.map(({ low, high }, i) => Number(low <= truth[i] && truth[i] <= high));
    });
    truth.forEach((_, i) => expect(mean(covered.map((each) => each[i]))).toBeGreaterThan(0.91));
  });

  it('find a benefit in true risks, and none in unrelated ones', () => {
    const { random, normal } = draws(1, 1000);
    const [risks, unrelated] = [normal(), normal()].map((x) =>
      numbers(x.map((value) => logistic(1.5 * value))),
    );
    const events = risks.map((risk) => Number(random() < risk));
    const [, from, to] = /from (\d+)% to (\d+)%/.exec(benefitSentence(decide({ events }, [risks])));
    expect(Number(from)).toBeLessThan(35);
    expect(Number(to)).toBeGreaterThan(65);
    expect(benefitSentence(decide({ events }, [unrelated]))).toMatch(/^At no threshold/);
  });
});
