// What a run keeps of its additive model's uncertainty, so that any later prediction can have an interval.
import { z } from 'zod';
import { dot, mean } from '../../math/vectors';
import { type AdditiveFit, additiveScores } from '../../models/additive/additive';
import { pairSchema, termSchema } from '../../models/additive/stored';
import { float64s } from '../../models/stored';
import type { TrainingData } from '../../models/training-data';
import { kindOf } from '../../outcomes/kinds';
import type { Variable } from '../../prepare/dataset';
import { squaredErrors } from '../../validation/losses';
import { Propagation } from '../effects/propagation';

/** Project files hold this. It holds no row. */
export const modelErrorsSchema = z.object({
  /** For each variable, the functions that its effect is a sum of. */
  terms: z.array(z.array(termSchema).readonly()).readonly(),
  /** The same for all interactions together. */
  products: z.array(pairSchema).readonly(),
  /** Of the baseline's parameters, then of each function's coefficient in every score. */
  covariance: float64s,
  /** For an amount: the standard deviation of single rows around the model, and its degrees of freedom. */
  scatter: z.object({ sd: z.number(), freedom: z.number() }).optional(),
});
export type ModelErrors = z.infer<typeof modelErrorsSchema>;

/** The fit took filled values for observed ones. A variable's coefficients rest only on the rows that have it. */
function allowingForGaps(fit: AdditiveFit, observed: readonly Variable[]): Float64Array {
  const shares = observed.map(({ values }) => mean(values.map((value) => Number(!Number.isNaN(value)))));
  const ofColumns = [
    ...shares.flatMap((share, t) => fit.columnTerms(t).map(() => share)),
    ...fit.productTerms.map(({ variables: [a, b] }) => shares[a] * shares[b]),
  ];
  const known = [
    ...fit.likelihood.start.map(() => 1),
    ...ofColumns.flatMap((share) => fit.model.scores.map(() => share)),
  ];
  const size = known.length;
  return fit.covariance.map((value, i) => value / Math.sqrt(known[i % size] * known[Math.floor(i / size)]));
}

/** `observed` are the predictors before their gaps were filled. */
export function modelErrors(
  data: TrainingData,
  fit: AdditiveFit,
  observed: readonly Variable[],
): ModelErrors {
  const { outcome, predictors } = data;
  const rows = outcome.values.length;
  const kind = kindOf(outcome);
  const covariance = allowingForGaps(fit, observed);
  const { model, coefficients, designEffect } = fit;
  const scores = additiveScores(
    model,
    predictors.map(({ values }) => values),
    rows,
  );

  // A baseline hazard is no coefficient: it follows from them, and has an error of its own besides.
  const [size, own] = [coefficients.length, fit.likelihood.start.length];
  const { baselineSlopes } = new Propagation(fit, outcome, scores, 1);
  const spread = baselineSlopes.map((slopes) =>
    coefficients.map((_, j) => dot(slopes, covariance.subarray(j * size, (j + 1) * size))),
  );
  const ofBaseline = spread.map((row, p) => [
    ...baselineSlopes.map(
      (slopes, q) => dot(row, slopes) + (p === q ? designEffect * (model.baseline.variances?.[p] ?? 0) : 0),
    ),
    ...row.subarray(own),
  ]);
  const ofColumns = Array.from({ length: size - own }, (_, i) => [
    ...spread.map((row) => row[own + i]),
    ...covariance.subarray((own + i) * size + own, (own + i + 1) * size),
  ]);
  const errors = {
    terms: predictors.map((_, t) => fit.columnTerms(t)),
    products: fit.productTerms,
    covariance: Float64Array.from([...ofBaseline, ...ofColumns].flat()),
  };
  if (kind.decidedBy !== 'least-squares') return errors;

  const squares = mean(squaredErrors(outcome.values, kind.predict(model.baseline, scores).values));
  const independent = rows / designEffect;
  const freedom = Math.max(independent - fit.freedom, 1);
  return { ...errors, scatter: { sd: Math.sqrt((squares * independent) / freedom), freedom } };
}
