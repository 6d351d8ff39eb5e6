import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { indices } from '../../../src-core/math/vectors';
import { takeVariables } from '../../../src-core/prepare/row-subsets';
import {
  CriticalScores,
  criticalStatistic,
  levelOf,
  regionAround,
} from '../../../src-core/selection/bounded/critical';
import { logPermutationP } from '../../../src-core/selection/null';
import { tracePath } from '../../../src-core/selection/path';
import { createScreen } from '../../../src-core/selection/screen';
import { choices, column, DEFAULTS, largestError, mixedTable } from './cases';

const seeds = fc.nat(1e6);
const check = (numRuns, property) => fc.assert(property, { numRuns, seed: 1, endOnFailure: true });
const both = (predictors, smooth) =>
  [false, true].map((plain) => createScreen(predictors, { smooth, plain }));
const logPs = (findings) => findings.map(({ logP }) => logP);

function expectSameEvidence(predictors, outcome, smooth) {
  const [fast, plain] = both(predictors, smooth).map((screen) => screen.evidence(outcome));
  expect(fast.map(Object.keys)).toEqual(plain.map(Object.keys));
  expect(largestError(fast.flatMap(Object.values), plain.flatMap(Object.values))).toBeLessThan(1e-8);
}

describe('the bounded scan', () => {
  test('takes exactly the steps of the plain scan, with ties, copies and categories', () => {
    const options = fc.record({
      stepSize: fc.constantFrom(0.01, 0.05, 0.2),
      alpha: fc.constantFrom(0.001, 0.01, 0.5),
      maxVariables: fc.constantFrom(3, 20, Infinity),
      roughening: fc.constantFrom('dcol', 'spline'),
      maxSteps: fc.constant(250),
      skip: fc.uniqueArray(fc.nat(8), { maxLength: 3 }).map((skipped) => new Set(skipped)),
    });
    let steps = 0;
    const sizes = fc.tuple(fc.integer({ min: 12, max: 300 }), fc.integer({ min: 3, max: 40 }));
    check(
      Number(process.env.NVSD_PROPERTY_RUNS ?? 50),
      fc.property(seeds, sizes, fc.boolean(), options, (seed, [rows, count], smooth, settings) => {
        const { predictors, outcome } = mixedTable(seed, rows, count);
        const [fast, plain] = both(predictors, smooth).map((screen) => tracePath(screen, outcome, settings));
        expect(choices(fast)).toEqual(choices(plain));
        expect(largestError(logPs(fast.steps), logPs(plain.steps))).toBeLessThan(1e-8);
        steps += fast.steps.length;
      }),
    );
    expect(steps).toBeGreaterThan(2000);
  });

  test('does so on a wide table too, where most predictors rest for many steps', () => {
    const { predictors, outcome } = mixedTable(4, 60, 400);
    const settings = { ...DEFAULTS, alpha: 0.1, maxVariables: Infinity, maxSteps: 200 };
    const [fast, plain] = both(predictors, true).map((screen) => tracePath(screen, outcome, settings));
    expect(fast.steps).toHaveLength(200);
    expect(choices(fast)).toEqual(choices(plain));
  });

  test('gives the evidence and the ranking of the plain scan', () => {
    check(
      40,
      fc.property(
        seeds,
        fc.integer({ min: 8, max: 400 }),
        fc.boolean(),
        fc.nat(40),
        (seed, rows, smooth, count) => {
          const { predictors, outcome } = mixedTable(seed, rows, 25);
          expectSameEvidence(predictors, outcome, smooth);
          const [fast, plain] = both(predictors, smooth).map((screen) =>
            screen.strongest(outcome, count, new Set([1])),
          );
          expect(fast.map(({ index, test }) => [index, test])).toEqual(
            plain.map(({ index, test }) => [index, test]),
          );
          expect(largestError(logPs(fast), logPs(plain))).toBeLessThan(1e-8);
        },
      ),
    );
  });

  test.each([256, 257, 65_537])(
    'filters the order of %i rows into that of a fold, and of a fold of that',
    (rows) => {
      let { predictors, outcome } = mixedTable(8, rows, rows > 1000 ? 3 : 16, { copies: false });
      expectSameEvidence(predictors, outcome, true);
      for (const every of [300, 5]) {
        const kept = indices(outcome.length).filter((row) => row % every !== 1);
        predictors = takeVariables(predictors, kept);
        outcome = column(kept.length, (i) => outcome[kept[i]]);
        expectSameEvidence(predictors, outcome, true);
      }
    },
  );

  test('multiplies any number of vectors with the predictors as the plain scan does', () => {
    const { predictors } = mixedTable(3, 45, 30);
    const vectors = Array.from({ length: 19 }, (_, k) => column(45, (i) => Math.sin(i * k)));
    const [fast, plain] = both(predictors, false).map((screen) =>
      screen.products(vectors).flatMap((each) => [...each]),
    );
    expect(fast).toHaveLength(19 * predictors.length);
    expect(largestError(fast, plain)).toBeLessThan(1e-12);
  });

  test('is undisturbed by other work between its steps', () => {
    const { predictors, outcome } = mixedTable(1, 80, 30);
    const other = mixedTable(2, 50, 10);
    const screen = createScreen(predictors, { smooth: true });
    const interruptions = [
      () => createScreen(other.predictors, { smooth: false }).evidence(other.outcome),
      () => screen.strongest(outcome.toReversed(), 3, new Set([0, 1, 2])),
      () => screen.evidence(outcome.toReversed()),
      () => undefined,
    ];
    const settings = { ...DEFAULTS, maxSteps: 60 };
    let step = 0;
    const interrupted = tracePath(screen, outcome, {
      ...settings,
      onStep: () => interruptions[step++ % 4](),
    });
    expect(choices(interrupted)).toEqual(choices(tracePath(screen, outcome, settings)));
  });

  test('notices values that changed after they were sorted', () => {
    const { predictors, outcome } = mixedTable(1, 80, 5);
    expectSameEvidence(predictors, outcome, true);
    for (const { values } of predictors) values.reverse();
    expectSameEvidence(predictors, outcome, true);
  });

  test.each([NaN, Infinity])('names a predictor that holds %s', (value) => {
    const predictors = [{ name: 'dose', values: column(20, (i) => (i === 3 ? value : i)) }];
    expect(() => createScreen(predictors, { smooth: false }).evidence(column(20, (i) => i))).toThrow(
      '"dose" has missing or infinite values',
    );
  });
});

test('a critical value is never significant, for any z in its region', () => {
  const unit = fc.double({ min: -1, max: 1, noNaN: true });
  const logUniform = (min, max) => fc.nat(1e6).map((i) => min * (max / min) ** (i / 1e6));
  let finite = 0;
  check(
    3000,
    fc.property(
      logUniform(2, 5000),
      logUniform(0.001, 200),
      fc.tuple(unit, unit, unit),
      (bar, skewness, drift) => {
        const region = regionAround({ s3: 1, s4: 1, s6: 1 });
        const distribution = { v: 0.5, v4: 0.5, t: 0, t33: skewness / 2, t4: -skewness / 2, t6: skewness };
        const critical = criticalStatistic(distribution, CriticalScores.of(levelOf(-bar)), region);
        if (critical === -Infinity) return;
        finite++;
        const sums = {
          s3: Math.sqrt(1 + drift[0] * region.s33Drift),
          s4: 1 + drift[1] * region.s4Drift,
          s6: 1 + drift[2] * region.s6Drift,
        };
        expect(logPermutationP(critical, distribution, sums)).toBeGreaterThan(-bar);
      },
    ),
  );
  expect(finite).toBeGreaterThan(2000);
});
