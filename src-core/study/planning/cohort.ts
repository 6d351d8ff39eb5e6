import { normal, randomStream } from '../../math/random';
import { addScaled } from '../../math/vectors';
import type { Dataset } from '../../prepare/dataset';
import { candidateName } from '../simulation/predictors';
import type { Curve } from '../simulation/shapes';
import { FAMILY_SIZE, type PlanningDesign } from './design';
import { OUTCOME_MODELS } from './outcomes';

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

/** One simulated study: normal candidates in equicorrelated families, of which the first `effects` act additively. */
export function simulateCohort(design: PlanningDesign, rows: number, seed: number): Dataset {
  const { candidates, effects, correlation, shape } = design;
  const random = randomStream(seed, 'cohort');
  const draw = (spread: number) => new Float64Array(rows).map(() => spread * normal(random));
  const families = Array.from({ length: familyCount(design) }, () => draw(1));
  const variables = Array.from({ length: candidates }, (_, j) => {
    const values = draw(Math.sqrt(1 - correlation));
    addScaled(values, Math.sqrt(correlation), families[j % families.length]);
    return { name: candidateName(j, candidates), values };
  });

  const model = OUTCOME_MODELS[design.outcome](design);
  const curves = shape === 'mixed' ? Object.values(CURVES) : [CURVES[shape]];
  const scores = draw(model.noise);
  for (let j = 0; j < effects; j++)
    addScaled(scores, model.size, variables[j].values.map(curves[j % curves.length]));
  return { outcome: model.observe(scores, random), candidates: variables, covariates: [] };
}
