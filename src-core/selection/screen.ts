import { unitVector } from '../math/unit-vector';
import type { Variable } from '../prepare/dataset';
import { TESTS } from '../work/constants';
import { InputError } from '../work/errors';
import { createBoundedScanner } from './bounded/scanner';
import type { Evidence } from './path-result';
import { createPlainScanner } from './plain-scan';
import type { Finding } from './ranking';
import type { Scanner } from './scanner';

export interface ScreenOptions {
  /**
   * False for the published method: DCOL and Pearson's t-test. True for the refined one: the smooth test as well,
   * and permutation moments for the linear test too.
   */
  readonly smooth: boolean;
  /** Evaluates everything at every step. The results are the same; it is there to check and time the default against. */
  readonly plain?: boolean;
  /** No fold of these predictors will follow, so their orders are not worth remembering. */
  readonly once?: boolean;
}

/** Predictors, prepared once to be tested against any number of outcomes. */
export interface Screen {
  readonly predictors: readonly Variable[];
  /** The number of tests, by which a predictor's smallest p-value is multiplied. */
  readonly tests: number;
  readonly scanner: Scanner;
  /** For each predictor, in their order. */
  evidence(outcome: Float64Array): Evidence[];
  /**
   * The `count` predictors with the smallest p-values, best first, leaving out the indices in `skip`.
   * As in a path, `logP` is multiplied for the number of tests.
   */
  strongest(outcome: Float64Array, count: number, skip?: ReadonlySet<number>): Finding[];
  /**
   * For each vector, its product with every predictor, centred and of unit length; 0 for unordered categories.
   * Several at once are faster than one at a time, because each predictor is read once.
   */
  products(vectors: readonly Float64Array[]): Float64Array[];
}

/** What the searches after the path ask of all candidates, on all rows. Its answers are only offers. */
export interface ResidualScreen extends Pick<Screen, 'strongest' | 'products'> {
  /** Where trying an offer is dear: the chi-squared statistic that a line must reach to be one. */
  readonly floor?: number;
}

/** The third permutation moment is undefined for fewer. */
const FEWEST_ROWS = 6;

/** The outcome, centred and of unit length; all zeros if it is constant. */
export function workingOutcome(predictors: readonly Variable[], outcome: Float64Array): Float64Array {
  if (predictors.length > 0 && predictors[0].values.length !== outcome.length) {
    throw new InputError(
      `The outcome has ${outcome.length} rows, but the predictors have ${predictors[0].values.length}.`,
    );
  }
  if (outcome.length < FEWEST_ROWS) {
    throw new InputError(`The tests need at least ${FEWEST_ROWS} rows, and there are ${outcome.length}.`);
  }
  const z = unitVector(outcome);
  if (Number.isNaN(z[0]))
    throw new InputError('The outcome has missing or infinite values. Remove those rows.');
  return z;
}

/** The predictors have no missing values, and must not change afterwards. */
export function createScreen(
  predictors: readonly Variable[],
  { smooth, plain, once }: ScreenOptions,
): Screen {
  const scanner = plain
    ? createPlainScanner(predictors, smooth)
    : createBoundedScanner(predictors, smooth, once);
  const tests = smooth ? TESTS.refined : TESTS.published;
  return {
    predictors,
    tests,
    scanner,
    products: scanner.products,
    evidence: (outcome) => scanner.evidence(workingOutcome(predictors, outcome)),
    strongest: (outcome, count, skip) =>
      scanner
        .strongest(workingOutcome(predictors, outcome), count, skip)
        .map((finding) => ({ ...finding, logP: Math.min(0, finding.logP + Math.log(tests)) })),
  };
}
