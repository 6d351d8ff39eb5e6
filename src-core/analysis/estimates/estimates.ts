// Each variable's effect as a number with an interval: a paper's Table 2.
import { randomStream } from '../../math/random';
import { clamp, distinctValues, indices, take } from '../../math/vectors';
import { type AdditiveFit, effectAt } from '../../models/additive/additive';
import type { TrainingData } from '../../models/training-data';
import type { Measure } from '../../outcomes/kind';
import { kindOf } from '../../outcomes/kinds';
import type { Variable } from '../../prepare/dataset';
import { tQuantile, Z } from '../../validation/intervals';
import { MAX_DISCRETE } from '../effects/curve';
import type { OutcomeDescription, Shape } from '../result';
import { canFit, type Contrast, ContrastFit, onRows, type Sample } from './contrast-fit';
import { imputationCount, imputations } from './imputation';
import { pointsOf, roundUnit, TURNING } from './points';
import { pool } from './pooling';
import { priceOf, type Search } from './price';
import { allowForSelection } from './selection';
import { formOf, type TermForm } from './terms';
import type { EffectEstimate, Estimate, Estimates, Imputations } from './types';

export interface EstimationInput {
  /** With gaps filled once, as `fit` had them. */
  readonly data: TrainingData;
  readonly fit: AdditiveFit;
  /** The predictors with their gaps, and the shape of each one's curve. */
  readonly observed: readonly Variable[];
  readonly shapes: readonly Shape[];
  readonly outcome: OutcomeDescription;
  readonly search: Search;
  readonly seed: number;
}

/** Beyond this standard error of its logarithm, a ratio's interval spans more than five powers of ten. */
const UNBOUNDED = 3;

interface Span {
  readonly value: number;
  readonly low: number;
  readonly high: number;
}

function spanOf({ value, variance, freedom }: Contrast): Span {
  const margin = tQuantile(freedom) * Math.sqrt(variance);
  return { value, low: value - margin, high: value + margin };
}

function afterSelection(usual: Span, threshold: number): Span {
  const error = (usual.high - usual.value) / Z;
  if (!(error > 0)) return usual;
  const { value, low, high } = allowForSelection(usual.value / error, threshold);
  return { value: value * error, low: low * error, high: high * error };
}

function inMeasure({ value, low, high }: Span, measure: Measure, factor: number): Estimate {
  const [estimate, lower, upper] = [value, low, high].map((each) =>
    measure === 'difference' ? factor * each : Math.exp(clamp(factor * each, -100, 100)),
  );
  return { estimate, lower, upper };
}

/** They average zero over either member, so each member's estimate is its mean over the other. Their gaps stay as filled. */
function interactionTerms({ data, fit }: EstimationInput): Sample['terms'] {
  return data.pairs?.length
    ? [{ columns: fit.columns.slice(fit.pairColumnsAt(0, 0, 0).first), roughness: [] }]
    : [];
}

/** The samples that the estimates are pooled over: one where nothing is missing. */
function* completed(
  sample: Sample,
  forms: readonly TermForm[],
  input: EstimationInput,
  count: number,
): Generator<Sample> {
  if (count === 0) return yield sample;
  const { data, fit, observed, seed } = input;
  const variables = forms.map(({ columns, straight }, t) => {
    const { values, levels } = observed[t];
    const effect = data.predictors[t].values.map((x) => effectAt(fit.model.scores[0].terms[t], x));
    const traits =
      straight || columns.length === 1
        ? columns
        : [effect, ...(levels ? columns : [data.predictors[t].values])];
    return { values, traits };
  });
  for (const sources of imputations(variables, data.outcome, count, randomStream(seed, 'imputations'))) {
    const terms = forms.map((form, t) => ({
      ...form,
      columns: form.columns.map((column) => take(column, sources[t])),
    }));
    yield { ...sample, terms: [...terms, ...sample.terms.slice(terms.length)] };
  }
}

/** In the order of the predictors. With competing events, the ratios are of the event's own hazard. */
export function estimateEffects(input: EstimationInput): {
  effects: EffectEstimate[];
  imputations?: Imputations;
} {
  const { data, fit, observed, shapes, outcome, search } = input;
  const kind = kindOf(outcome);
  const { measure, classes = [{ name: undefined, against: undefined, weights: [1] }] } = kind.effect(outcome);
  const distinct = observed.map(({ values }) => distinctValues(values, MAX_DISCRETE)?.length ?? Infinity);
  // With few values, a rare one far out can tilt a line away from what the common ones show.
  const forms = data.predictors.map((variable, t) =>
    formOf(
      fit,
      t,
      variable,
      TURNING.includes(shapes[t]),
      distinct[t] > MAX_DISCRETE ? [] : pointsOf(observed[t], shapes[t]),
    ),
  );
  const sample: Sample = {
    terms: [...forms, ...interactionTerms(input)],
    outcome: kind.focus?.(data.outcome) ?? data.outcome,
    groups: data.groups,
    designEffect: fit.designEffect,
  };
  const all = indices(data.outcome.values.length);
  const complete = all.filter((row) => observed.every(({ values }) => !Number.isNaN(values[row])));
  const count = complete.length < all.length ? imputationCount(all.length, all.length - complete.length) : 0;

  const hasGaps = observed.map(({ values }) => values.some(Number.isNaN));
  const adjusted: ContrastFit[] = [];
  const alone = forms.map((): ContrastFit[] => []);
  for (const filled of completed(sample, forms, input, count)) {
    adjusted.push(new ContrastFit(filled, adjusted[0]));
    alone.forEach((fits, t) => {
      if (hasGaps[t] || fits.length === 0)
        fits.push(new ContrastFit({ ...filled, terms: [filled.terms[t]] }, fits[0]));
    });
  }
  const asSearched = count > 0 ? new ContrastFit(sample, adjusted[0]) : adjusted[0];
  const statistics = forms.map((_, t) => asSearched.statistic(t));
  const completeSample = count > 0 ? onRows(sample, complete) : undefined;
  const onComplete = completeSample && canFit(completeSample) ? new ContrastFit(completeSample) : undefined;

  const effects = observed.flatMap((variable, t) => {
    const { name, levels } = variable;
    // A pair was selected for its product, whatever its members' mean effects.
    const isPaired = data.pairs?.some(({ variables }) => variables.includes(name));
    const price = t < search.selected && !isPaired ? priceOf(t, statistics, sample, search) : 0;
    const isLine = forms[t].straight && distinct[t] > 2;
    return pointsOf(
      variable,
      shapes[t],
      forms[t].straight ? undefined : fit.model.scores[0].terms[t],
    ).flatMap((points) =>
      classes.map(({ name: category, against, weights }): EffectEstimate => {
        const start = forms[t].at(points.from);
        const change = forms[t].at(points.to).map((end, j) => end - start[j]);
        const pooled = pool(adjusted.map((each) => each.contrast(t, change, weights)));
        const usual = spanOf(pooled);
        const unadjusted = spanOf(pool(alone[t].map((each) => each.contrast(0, change, weights))));
        const checked = onComplete?.contrast(t, change, weights);
        const isBounded = ({ variance }: Contrast) => measure === 'difference' || variance < UNBOUNDED ** 2;

        // The rest of a term's evidence pays part of its price, and this contrast had to pay only what was left.
        const { value, variance } = asSearched.contrast(t, change, weights);
        const rest = Math.max(statistics[t] - (value ** 2 / variance || 0), 0);
        const allowing = t < search.selected && afterSelection(usual, Math.sqrt(Math.max(price - rest, 0)));

        const times = (factor: number): Estimates => ({
          ...inMeasure(usual, measure, factor),
          unadjusted: inMeasure(unadjusted, measure, factor),
          ...(allowing && { allowingForSelection: inMeasure(allowing, measure, factor) }),
          ...(checked && isBounded(checked) && { completeRows: inMeasure(spanOf(checked), measure, factor) }),
        });
        const [from, to] = [points.from, points.to].map((x) => levels?.[x] ?? x);
        const unit = roundUnit(points);
        return {
          name,
          measure,
          ...(category !== undefined && { class: category, against }),
          from,
          to,
          ...times(1),
          ...(isLine && { perUnit: { unit, ...times(unit / (points.to - points.from)) } }),
          ...(!isBounded(pooled) && { unbounded: true }),
        };
      }),
    );
  });
  return { effects, ...(count > 0 && { imputations: { count, completeRows: complete.length } }) };
}
