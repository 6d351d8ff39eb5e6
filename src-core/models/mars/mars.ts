import { z } from 'zod';
import { fitLogistic } from '../../fitting/newton';
import { effectiveRows } from '../../math/clustering';
import { logistic } from '../../math/logistic';
import { addScaled, mean } from '../../math/vectors';
import { standardise } from '../standardise';
import { assertIntact } from '../stored';
import { type Sample, thin } from '../training-data';
import { forwardPass } from './forward';
import { gcv, hingeValues } from './hinge';
import { eliminate } from './prune';

export const marsSchema = z.object({
  /** If so, the terms add up to log odds. */
  binary: z.boolean(),
  intercept: z.number(),
  terms: z.array(
    z.object({
      feature: z.int().min(0),
      knot: z.number(),
      sign: z.literal([1, -1]),
      coefficient: z.number(),
    }),
  ),
});
export type MarsModel = z.infer<typeof marsSchema>;

/** Enough to find every term that passes the forward threshold. Pruning and the coefficients use all rows. */
const FORWARD_ROWS = 10_000;
/** On log odds per standard deviation of a term. It keeps probabilities off 0 and 1 when the classes separate. */
const RIDGE = 0.5;
/** Effects not yet found pass for noise, so a real step can look weak. A ranking should run on past the doubtful. */
const PATIENCE = { fit: 2, ranking: 12 };

function growAndPrune(sample: Sample, maxTerms: number, patience: number) {
  const { features, outcome, groups } = sample;
  const hinges = forwardPass(thin(sample, FORWARD_ROWS), maxTerms, patience);
  const columns = hinges.map((hinge) => standardise(hingeValues(hinge, features)));
  const centre = mean(outcome);
  const subsets = eliminate(
    columns.map(({ values }) => values),
    outcome.map((y) => y - centre),
  );
  const rows = effectiveRows(outcome, groups);
  const scores = subsets.map(({ squares, kept }) => gcv(squares, kept.length, rows));
  return { hinges, columns, centre, rows, subsets, best: scores.lastIndexOf(Math.min(...scores)) };
}

export function marsTermLimit(features: number): number {
  return Math.max(21, 6 * features + 1);
}

/**
 * Additive multivariate adaptive regression splines (Friedman 1991). For probabilities least squares chooses the
 * terms, and logistic regression gives their coefficients.
 */
export function fitMars(sample: Sample, maxTerms = marsTermLimit(sample.features.length)): MarsModel {
  const { outcome, family } = sample;
  const { hinges, columns, centre, rows, subsets, best } = growAndPrune(sample, maxTerms, PATIENCE.fit);
  const { kept, coefficients } = subsets[best];

  let [intercept, ...slopes] = [centre, ...kept.map((j) => coefficients[j])];
  if (family.probabilities) {
    const design = kept.map((j) => columns[j].values);
    const ridge = new Float64Array(1 + kept.length).fill((RIDGE * outcome.length) / rows, 1);
    [intercept, ...slopes] = fitLogistic(design, outcome, { ridge }).coefficients;
  }
  const terms = kept.map((j, t) => ({ ...hinges[j], coefficient: slopes[t] * columns[j].factor }));
  kept.forEach((j, t) => (intercept -= terms[t].coefficient * columns[j].centre));
  return { binary: family.probabilities, intercept, terms };
}

/** For each feature, the fall in the residual sum of squares over the pruning's subsets that use it, as earth's evimp. */
export function marsImportance(sample: Sample, maxTerms: number): Float64Array {
  const { hinges, subsets } = growAndPrune(sample, maxTerms, PATIENCE.ranking);
  const importance = new Float64Array(sample.features.length);
  subsets.slice(0, -1).forEach(({ kept, squares }, s) => {
    const used = new Set(kept.map((j) => hinges[j].feature));
    for (const feature of used) importance[feature] += subsets[s + 1].squares - squares;
  });
  return importance;
}

export function predictMars(model: MarsModel, features: readonly Float64Array[], rows: number): Float64Array {
  const total = new Float64Array(rows).fill(model.intercept);
  for (const term of model.terms) {
    assertIntact(term.feature < features.length);
    addScaled(total, term.coefficient, hingeValues(term, features));
  }
  return model.binary ? total.map(logistic) : total;
}
