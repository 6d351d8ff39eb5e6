// 95% intervals for the predictions of single rows, by the delta method.
import { logistic, logit } from '../../math/logistic';
import { clamp, dot, mean, quantile } from '../../math/vectors';
import { type AdditiveModel, additiveScores } from '../../models/additive/additive';
import { pairEffectAt } from '../../models/additive/pairs';
import { effectAt } from '../../models/additive/term';
import type { Quantity } from '../../outcomes/kind';
import { kindOf } from '../../outcomes/kinds';
import type { Predicted } from '../../outcomes/outcome';
import { tQuantile, Z } from '../../validation/intervals';
import type { ModelErrors } from './errors';

/** The step of the numerical derivatives, on the scale of the scores. */
const STEP = 1e-5;

export interface Bounds {
  readonly low: Float64Array;
  readonly high: Float64Array;
}

export interface Intervals {
  /** Of `values`: where the mean or the risk of all patients like this one lies. Additive models have it. */
  readonly interval?: Bounds;
  /** For an amount: where this one patient's value will lie. */
  readonly individual?: Bounds;
}

/** Plain data. */
export interface Uncertainty {
  readonly quantity: Quantity;
  readonly additive?: { readonly model: AdditiveModel; readonly errors: ModelErrors };
  /** For an amount: the root mean squared error in rows that the model had not seen. */
  readonly heldOutError?: number;
}

/** The values of one variable that were filled in, and the values that they could as well have had. */
export interface Gap {
  readonly variable: number;
  readonly rows: readonly number[];
  readonly observed: Float64Array;
}

/** For each row, the slope of its prediction in each of the baseline's parameters, and in each score. */
function slopesOf(model: AdditiveModel, columns: readonly Float64Array[], rows: number) {
  const { baseline } = model;
  const scores = additiveScores(model, columns, rows);
  const at = kindOf(model).predict(baseline, scores).values;
  const slope = (parameters: Float64Array, moved: readonly Float64Array[]) =>
    kindOf(model)
      .predict({ ...baseline, parameters }, moved)
      .values.map((value, row) => (value - at[row]) / STEP);
  return {
    ofBaseline: Array.from(baseline.parameters, (_, p) =>
      slope(
        baseline.parameters.map((value, q) => (p === q ? value + STEP : value)),
        scores,
      ),
    ),
    ofScores: scores.map((_, k) =>
      slope(
        baseline.parameters,
        scores.map((score, s) => (s === k ? score.map((value) => value + STEP) : score)),
      ),
    ),
  };
}

function variances(
  { model, errors: { terms, products, covariance } }: NonNullable<Uncertainty['additive']>,
  columns: readonly Float64Array[],
  rows: number,
  gaps: readonly Gap[],
) {
  const { ofBaseline, ofScores } = slopesOf(model, columns, rows);
  const ofModel = new Float64Array(rows).map((_, row) => {
    const functions = [
      ...terms.flatMap((own, t) => own.map((term) => effectAt(term, columns[t][row]))),
      ...products.map((pair) =>
        pairEffectAt(pair, columns[pair.variables[0]][row], columns[pair.variables[1]][row]),
      ),
    ];
    const slopes = Float64Array.from([
      ...ofBaseline.map((own) => own[row]),
      ...functions.flatMap((value) => ofScores.map((own) => own[row] * value)),
    ]);
    const size = slopes.length;
    return slopes.reduce(
      (sum, slope, j) => sum + slope * dot(covariance.subarray(j * size, (j + 1) * size), slopes),
      0,
    );
  });

  const ofGaps = new Float64Array(rows);
  for (const { variable, rows: filled, observed } of gaps) {
    const effects = model.scores.map((score) => observed.map((x) => effectAt(score.terms[variable], x)));
    for (const row of filled) {
      const x = columns[variable][row];
      const taken = model.scores.map((score) => effectAt(score.terms[variable], x));
      const errors = observed.map((_, i) =>
        effects.reduce((sum, own, k) => sum + ofScores[k][row] * (own[i] - taken[k]), 0),
      );
      // A rare category with a large effect is no normal error, and must still be reached.
      const squares = errors.map((error) => error * error).sort();
      ofGaps[row] += Math.max(mean(squares), quantile(squares, 0.95) / Z ** 2);
    }
  }
  return { ofModel, ofGaps };
}

/** Symmetric in the log odds of the way through the quantity's range, in the logarithm if that has no end, or as it is. */
function endOf(value: number, margin: number, { probability, range }: Quantity): number {
  if (!probability && !range) return value + margin;
  const [min, max] = range ?? [0, 1];
  if (max === Infinity) return min + (value - min) * Math.exp(clamp(margin / (value - min), -20, 20) || 0);
  const share = clamp((value - min) / (max - min), 1e-12, 1 - 1e-12);
  const end = min + (max - min) * logistic(logit(share) + margin / ((max - min) * share * (1 - share)));
  return margin < 0 ? Math.min(end, value) : Math.max(end, value);
}

/** On the scale that was analysed. `columns` are as the model took them: without a gap, and within its ranges. */
export function intervalsFor(
  { quantity, additive, heldOutError }: Uncertainty,
  columns: readonly Float64Array[],
  { values }: Predicted,
  gaps: readonly Gap[] = [],
): Intervals {
  const around = (margin: (row: number) => number): Bounds => ({
    low: values.map((value, row) => endOf(value, -margin(row), quantity)),
    high: values.map((value, row) => endOf(value, margin(row), quantity)),
  });
  if (!additive) return heldOutError === undefined ? {} : { individual: around(() => Z * heldOutError) };

  const { ofModel, ofGaps } = variances(additive, columns, values.length, gaps);
  const { scatter } = additive.errors;
  const factor = scatter ? tQuantile(scatter.freedom) : Z;
  const interval = around((row) => factor * Math.sqrt(Math.max(ofModel[row], 0) + ofGaps[row]));
  if (!scatter) return { interval };
  // The model's own residuals are too small by what the selection gained from them, which held-out rows show.
  const single = (row: number) => Math.max(ofModel[row] + scatter.sd ** 2, (heldOutError ?? 0) ** 2);
  return { interval, individual: around((row) => factor * Math.sqrt(single(row) + ofGaps[row])) };
}

/** A prediction and its intervals, each changed alike, as from a rate to a count. */
export function mapEstimates<Some extends Predicted & Intervals>(
  estimates: Some,
  change: (values: Float64Array) => Float64Array,
): Some {
  const { values, interval, individual } = estimates;
  const both = ({ low, high }: Bounds) => ({ low: change(low), high: change(high) });
  return {
    ...estimates,
    values: change(values),
    ...(interval && { interval: both(interval) }),
    ...(individual && { individual: both(individual) }),
  };
}
