import { logistic } from '../../math/logistic';
import { normal, randomStream } from '../../math/random';
import { addScaled, mean } from '../../math/vectors';
import type { Dataset } from '../../prepare/dataset';
import { candidateName } from '../simulation/predictors';
import type { Curve } from '../simulation/shapes';
import { FAMILY_SIZE, type PlanningDesign } from './design';

/** Each has mean 0 and variance 1 for a standard normal x. */
const CURVES = {
  linear: (x) => x,
  'u-shaped': (x) => (x * x - 1) / Math.SQRT2,
  threshold: (x) => (Math.max(x, 0) - 1 / Math.sqrt(2 * Math.PI)) / Math.sqrt(0.5 - 1 / (2 * Math.PI)),
} satisfies Record<string, Curve>;

/**
 * Candidate j is in family j modulo this. The first candidates are the true ones, so each is in a family of its
 * own, and their shares of the variance add up.
 */
export function familyCount({ candidates, effects }: PlanningDesign): number {
  return Math.max(effects, Math.ceil(candidates / FAMILY_SIZE));
}

/** By bisection: the intercept at which the mean risk is `eventShare`. */
function interceptFor(logOdds: Float64Array, eventShare: number): number {
  let [low, high] = [-100, 100];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (mean(logOdds.map((value) => logistic(middle + value))) < eventShare) low = middle;
    else high = middle;
  }
  return low;
}

/** One simulated study: normal candidates in equicorrelated families, of which the first `effects` act additively. */
export function simulateCohort(design: PlanningDesign, rows: number, seed: number): Dataset {
  const { candidates, effects, correlation, shape, varianceShare } = design;
  const random = randomStream(seed, 'cohort');
  const draw = (spread: number) => new Float64Array(rows).map(() => spread * normal(random));
  const families = Array.from({ length: familyCount(design) }, () => draw(1));
  const variables = Array.from({ length: candidates }, (_, j) => {
    const values = draw(Math.sqrt(1 - correlation));
    addScaled(values, Math.sqrt(correlation), families[j % families.length]);
    return { name: candidateName(j, candidates), values };
  });

  const binary = design.outcome === 'binary';
  const size = binary ? Math.log(design.oddsRatio) : Math.sqrt(varianceShare);
  const curves = shape === 'mixed' ? Object.values(CURVES) : [CURVES[shape]];
  let outcome = draw(binary ? 0 : Math.sqrt(1 - effects * varianceShare));
  for (let j = 0; j < effects; j++)
    addScaled(outcome, size, variables[j].values.map(curves[j % curves.length]));
  if (binary) {
    const intercept = interceptFor(outcome, design.eventShare);
    outcome = outcome.map((logOdds) => Number(random() < logistic(intercept + logOdds)));
  }
  return { outcome: { kind: design.outcome, values: outcome }, candidates: variables, covariates: [] };
}
