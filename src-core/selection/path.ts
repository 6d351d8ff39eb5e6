import { distance } from '../math/unit-vector';
import { explained } from './dcol';
import { predictorForm } from './forms';
import { nullVariance, permutationNull, powerSums } from './null';
import type { Path, PathStep, PathStop } from './path-result';
import type { Predictor } from './predictor';
import { createRoughener, type Roughen, type Roughening } from './roughening';
import { workingOutcome, type Screen } from './screen';

export interface PathOptions {
  readonly stepSize: number;
  readonly alpha: number;
  /** May be `Infinity`. */
  readonly maxVariables: number;
  readonly roughening: Roughening;
  /** Indices of predictors to leave out. */
  readonly skip?: ReadonlySet<number>;
  /** Unless set, 200 divided by the step size. */
  readonly maxSteps?: number;
  readonly onStep?: (step: PathStep) => void;
}

interface Entrant {
  readonly roughen: Roughen;
  readonly removed: (z: Float64Array) => number;
}

/** z no longer moves once a step shifts it by less than this share of the step size. */
const STALLED = 1e-6;

/**
 * The paper's d: the share of `explained` at entry that is gone. A predictor that enters by another test can have an
 * `explained` near or below 0, so the divisor is at least its standard deviation under the null.
 */
function removalSince(predictor: Predictor, entry: Float64Array): Entrant['removed'] {
  const atEntry = explained(predictor, entry);
  const variance = nullVariance(permutationNull(predictorForm(predictor), entry.length), powerSums(entry));
  const divisor = Math.max(atEntry, Math.sqrt(variance));
  return (z) => (divisor > 0 ? (atEntry - explained(predictor, z)) / divisor : 0);
}

/** Forward stagewise selection: Box 1 of Yu (2018). */
export function tracePath(screen: Screen, outcome: Float64Array, options: PathOptions): Path {
  const { stepSize, alpha, maxVariables, roughening, maxSteps = Math.ceil(200 / stepSize) } = options;
  const { predictors, scanner, tests } = screen;
  const scan = scanner.start(options.skip);
  const entrants = new Map<number, Entrant>();
  const steps: PathStep[] = [];
  const end = (stop: PathStop) => ({
    entered: [...entrants.keys()].map((i) => predictors[i].name),
    steps,
    stop,
  });

  let z = workingOutcome(predictors, outcome);
  if (z.every((value) => value === 0)) return end('alpha');
  for (;;) {
    const best = scan(z, Math.log(alpha / tests));
    if (!best) return end('alpha');
    if (steps.length >= maxSteps) return end('max-steps');

    let entrant = entrants.get(best.index);
    if (!entrant) {
      if (entrants.size >= maxVariables) return end('max-variables');
      const predictor = scanner.predictor(best.index);
      entrant = {
        roughen: createRoughener(predictor, roughening, stepSize),
        removed: removalSince(predictor, z),
      };
      entrants.set(best.index, entrant);
    }

    const next = entrant.roughen(z, best.test);
    const step = {
      variable: predictors[best.index].name,
      test: best.test,
      logP: best.logP + Math.log(tests),
      removed: entrant.removed(next),
    };
    steps.push(step);
    options.onStep?.(step);
    if (distance(z, next) < STALLED * stepSize) return end('stalled');
    z = next;
  }
}
