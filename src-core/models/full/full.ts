// A model of all candidates: a weighted sum of a ridge regression, of the selected variables' model with a ridge
// regression on what that leaves, and of a random forest.
import { z } from 'zod';
import { effectiveRows } from '../../math/clustering';
import { fitLikelihood, type Likelihood, zeroScores } from '../../math/likelihood';
import { addScaled, extent, indices, mean, take } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import { KIND_NAMES, type Predicted, takeOutcome } from '../../outcomes/outcome';
import type { Dataset, Variable } from '../../prepare/dataset';
import { glimpse } from '../../prepare/row-subsets';
import { WIDE } from '../../work/constants';
import { additiveScores, fitAdditiveWithErrors } from '../additive/additive';
import { additiveSchema } from '../additive/stored';
import { assertIntact, baselineSchema, float64s } from '../stored';
import type { TrainingData } from '../training-data';
import {
  type Curves,
  curvesSchema,
  expand,
  type Expansion,
  filled,
  fillFor,
  onRows,
  WAVES,
} from './features';
import { fitForests, forestScores, forestsSchema } from './forests';
import { optimismOf } from './optimism';
import { type Columns, type Ridge, type RidgeFit, ridgeOn } from './ridge';
import { stack } from './stack';

export const fullModelSchema = z.object({
  kind: z.enum(KIND_NAMES),
  /** The candidates and covariates that it takes, in its order. */
  variables: z
    .array(z.object({ name: z.string(), levels: z.array(z.string()).readonly().optional() }))
    .readonly(),
  /** For each, what stands in for a missing value. */
  fills: float64s,
  /** For each, its least and its greatest value. */
  ends: float64s,
  /** Both ridge regressions, weighted. */
  curves: curvesSchema,
  intercepts: float64s,
  selected: additiveSchema,
  forests: forestsSchema.optional(),
  weights: z.object({ ridge: z.number(), selected: z.number(), forest: z.number() }),
  baseline: baselineSchema,
});
export type FullModel = z.infer<typeof fullModelSchema>;

/** The larger side of the ridge's matrix is the rows or the columns, whichever are fewer, and at most this. */
const MOST_SIDE = 800;
/** Bounds the rows times the squared columns, and the rows. */
const MOST_WORK = 1.5e9;
const MOST_ROWS = 20_000;
/** A row's weight is raised by this share of the mean, so that one with next to none cannot have a huge residual. */
const DAMPING = 0.1;

/**
 * The rows that the ridge regressions and the forest learn from. They are in random order. Leaving out one row is
 * honest only if no other is of the same patient, so each patient gives one.
 */
function rowsFor({ outcome, groups }: Pick<Dataset, 'outcome' | 'groups'>, columns: number): Int32Array {
  const seen = new Set<number>();
  const most = columns > MOST_SIDE ? MOST_SIDE : Math.min(MOST_WORK / columns ** 2, MOST_ROWS);
  return indices(outcome.values.length)
    .filter((row) => !groups || (!seen.has(groups[row]) && seen.add(groups[row])))
    .slice(0, most);
}

/** One Newton step from these scores, for each score a ridge regression. */
function stepFrom(ridge: Ridge, likelihood: Likelihood, offset: readonly Float64Array[]) {
  const { own } = fitLikelihood(likelihood, [], { offset });
  const { residuals, weights } = likelihood.slopes(offset, own);
  const fits = residuals.map((residual, k) => {
    const floor = DAMPING * mean(weights[k]) || 1;
    const damped = weights[k].map((weight) => (weight + floor) / (1 + DAMPING));
    return ridge(
      residual.map((value, row) => value / damped[row]),
      damped,
    );
  });
  return {
    fits,
    residuals,
    leftOut: fits.map(({ leftOut }, k) => leftOut.map((value, row) => value + offset[k][row])),
  };
}

/** The sum of some ridge regressions, each with a weight, as one curve per variable. */
function toCurves(
  expansions: readonly Expansion[],
  weighted: readonly { weight: number; fits: RidgeFit[] }[],
) {
  const starts = new Int32Array(expansions.length + 1);
  expansions.forEach(({ knots }, v) => (starts[v + 1] = starts[v] + knots.length));
  const knots = new Float64Array(starts[expansions.length]);
  expansions.forEach((expansion, v) => knots.set(expansion.knots, starts[v]));
  const intercepts = new Float64Array(weighted[0].fits.length);
  const values = Array.from(intercepts, () => new Float64Array(knots.length));
  for (const { weight, fits } of weighted) {
    fits.forEach(({ slopes, intercept }, k) => {
      intercepts[k] += weight * intercept;
      let j = 0;
      expansions.forEach(({ functions }, v) => {
        for (const own of functions)
          addScaled(values[k].subarray(starts[v], starts[v + 1]), weight * slopes[j++], own);
      });
    });
  }
  return { curves: { starts, knots, values } satisfies Curves, intercepts };
}

/** `observed` are all candidates and covariates on the rows of `selected`, before imputation. */
export function fitFullModel(
  observed: readonly Variable[],
  selected: TrainingData,
  searched: { candidates: number; chosen: number },
  seed: number,
): FullModel {
  const lines = observed.reduce((total, { levels }) => total + (levels?.length ?? 1), 0);
  const withWaves = lines + WAVES.count * observed.length;
  const allRows = selected.outcome.values.length;
  const waves = observed.length <= WIDE && Math.min(withWaves, allRows) <= MOST_SIDE;
  const rows = rowsFor(selected, waves ? withWaves : lines);
  const some = (values: Float64Array) => (rows.length < allRows ? take(values, rows) : values);

  const outcome = takeOutcome(selected.outcome, rows);
  const kind = kindOf(outcome);
  // A fold's candidates are views of the table, and a copy of them all would not be freed until the fold ends.
  const seen = (v: number): Variable => ({
    name: observed[v].name,
    levels: observed[v].levels,
    values: glimpse(observed[v]),
  });
  const ends = new Float64Array(2 * observed.length);
  const fills = Float64Array.from(observed, (_, v) => {
    const variable = seen(v);
    ends.set(extent(variable.values), 2 * v);
    return waves || variable.levels || variable.values.includes(NaN)
      ? fillFor(variable)
      : mean(variable.values);
  });
  const complete = (v: number) => {
    const variable = seen(v);
    return { ...variable, values: filled(some(variable.values), fills[v]) };
  };
  const expansions = observed.map((_, v) => expand(complete(v), waves));
  const columns: Columns = {
    rows: rows.length,
    count: expansions.reduce((total, { functions }) => total + functions.length, 0),
    forEach(visit) {
      const column = new Float64Array(rows.length);
      let j = 0;
      expansions.forEach(({ knots, functions }, v) => {
        const { values } = complete(v);
        for (const own of functions) visit(onRows(knots, own, values, column), j++);
      });
    },
  };

  const additive = fitAdditiveWithErrors(selected);
  const ridge = ridgeOn(columns);
  const likelihood = kind.likelihood(outcome);
  const alone = stepFrom(ridge, likelihood, zeroScores(likelihood));
  const fitted = additiveScores(
    additive.model,
    selected.predictors.map(({ values }) => some(values)),
    rows.length,
  );
  const beside =
    selected.predictors.length > 0 ? stepFrom(ridge, likelihood, fitted.slice(0, likelihood.scores)) : alone;
  const forest =
    observed.length <= WIDE
      ? fitForests(
          {
            kind: outcome.kind,
            predictors: observed.map((variable, v) => ({ ...variable, values: complete(v).values.slice() })),
            residuals: alone.residuals,
          },
          seed,
        )
      : undefined;

  const optimism =
    (optimismOf(additive, searched) * rows.length) / effectiveRows(selected.outcome.values, selected.groups);
  // Where effects are weak the plain ridge predicts best, so the other two get only the weight that the rows ask for.
  const { weights, fit } = stack(likelihood, [
    { scores: alone.leftOut, prior: 1, optimism: 0 },
    { scores: beside.leftOut, prior: 0, optimism },
    ...(forest ? [{ scores: forest.leftOut, prior: 0, optimism: 0 }] : []),
  ]);
  return {
    kind: outcome.kind,
    variables: observed.map(({ name, levels }) => ({ name, ...(levels && { levels }) })),
    fills,
    ends,
    ...toCurves(expansions, [
      { weight: weights[0], fits: alone.fits },
      { weight: weights[1], fits: beside.fits },
    ]),
    selected: additive.model,
    ...(weights[2] > 0 && { forests: forest?.model }),
    weights: { ridge: weights[0], selected: weights[1], forest: weights[2] ?? 0 },
    baseline: kind.baseline(outcome, fit.scores, fit.own),
  };
}

/**
 * `all` holds the model's `variables`, where a value may be missing; `selected` the variables of the selected model,
 * where none is. Throws an `InputError` if the model is damaged.
 */
export function predictFullModel(
  model: FullModel,
  all: readonly Float64Array[],
  selected: readonly Float64Array[],
  rows: number,
): Predicted {
  const {
    curves: { starts, knots, values },
    fills,
    weights,
    forests,
    intercepts,
  } = model;
  assertIntact(
    starts.length === all.length + 1 &&
      model.selected.scores.every(({ terms }) => terms.length === selected.length),
  );
  const scores = Array.from(intercepts, (intercept) => new Float64Array(rows).fill(intercept));
  const column = new Float64Array(rows);
  all.forEach((withGaps, v) => {
    const own = (packed: Float64Array) => packed.subarray(starts[v], starts[v + 1]);
    const x = filled(withGaps, fills[v]);
    scores.forEach((score, k) => addScaled(score, 1, onRows(own(knots), own(values[k]), x, column)));
  });
  const add = (weight: number, more: readonly Float64Array[]) =>
    scores.forEach((score, k) => addScaled(score, weight, more[k]));
  add(weights.selected, additiveScores(model.selected, selected, rows));
  if (forests)
    add(
      weights.forest,
      forestScores(
        forests,
        all.map((x, v) => filled(x, fills[v])),
        rows,
      ),
    );

  const predicted = kindOf(model).predict(model.baseline, scores);
  assertIntact(predicted.values.every(Number.isFinite));
  return predicted;
}
