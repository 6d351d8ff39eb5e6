// A model of all candidates: a weighted sum of a ridge regression, of the selected variables' model with a ridge
// regression on what that leaves, and of a random forest.
import { z } from 'zod';
import { fitLikelihood } from '../../fitting/newton';
import { effectiveRows } from '../../math/clustering';
import { type Likelihood, zeroScores } from '../../math/likelihood';
import { addScaled, indices, mean, take } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import { KIND_NAMES, type Predicted, takeOutcome } from '../../outcomes/outcome';
import type { Dataset } from '../../prepare/dataset';
import { WIDE } from '../../work/constants';
import { additiveScores, fitAdditiveWithErrors } from '../additive/additive';
import { additiveSchema } from '../additive/stored';
import { assertIntact, baselineSchema, float64s } from '../stored';
import type { TrainingData } from '../training-data';
import { FullColumns, readerOf, type VariableSource } from './columns';
import { curvesSchema, filled, onRows, WAVES } from './features';
import { fitForests, forestScores, forestsSchema } from './forests';
import { optimismOf } from './optimism';
import { type Ridge, ridgeOn } from './ridge';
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
export const MOST_SIDE = 800;
/** Bounds the rows times the squared columns, and the rows. */
const MOST_WORK = 1.5e9;
const MOST_ROWS = 20_000;
/** A row's weight is raised by this share of the mean, so that one with next to none cannot have a huge residual. */
const DAMPING = 0.1;
/** With less weight the forest changes no prediction visibly, yet it is most of the model's size and time. */
const LEAST_FOREST = 0.03;
/** The forest needs all variables at once, so it predicts so many rows at a time. */
const FOREST_ROWS = 4096;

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

/** `source` has all candidates and covariates on the rows of `selected`, before imputation. */
export function fitFullModel(
  source: VariableSource,
  selected: TrainingData,
  searched: { candidates: number; chosen: number },
  seed: number,
): FullModel {
  const observed = source.variables;
  const lines = observed.reduce((total, { levels }) => total + (levels?.length ?? 1), 0);
  const withWaves = lines + WAVES.count * observed.length;
  const allRows = selected.outcome.values.length;
  const waves = observed.length <= WIDE && Math.min(withWaves, allRows) <= MOST_SIDE;
  const rows = rowsFor(selected, waves ? withWaves : lines);
  const some = (values: Float64Array) => (rows.length < allRows ? take(values, rows) : values);

  const outcome = takeOutcome(selected.outcome, rows);
  const kind = kindOf(outcome);
  const columns = new FullColumns(source, rows, waves);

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
            predictors: observed.map((variable, v) => ({ ...variable, values: columns.complete(v).slice() })),
            residuals: alone.residuals,
          },
          seed,
        )
      : undefined;

  const optimism =
    (optimismOf(additive, searched) * rows.length) / effectiveRows(selected.outcome.values, selected.groups);
  // Where effects are weak the plain ridge predicts best, so the other two get only the weight that the rows ask for.
  const ridges = [
    { scores: alone.leftOut, prior: 1, optimism: 0 },
    { scores: beside.leftOut, prior: 0, optimism },
  ];
  const all = forest && stack(likelihood, [...ridges, { scores: forest.leftOut, prior: 0, optimism: 0 }]);
  const { weights, fit } = all && all.weights[2] >= LEAST_FOREST ? all : stack(likelihood, ridges);
  return {
    kind: outcome.kind,
    variables: observed,
    fills: columns.fills,
    ends: columns.ends,
    ...columns.toCurves([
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
 * `all` has the model's `variables`, where a value may be missing; `selected` the variables of the selected model,
 * where none is. Throws an `InputError` if the model is damaged.
 */
export function predictFullModel(
  model: FullModel,
  all: VariableSource,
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
    starts.length === all.variables.length + 1 &&
      model.selected.scores.every(({ terms }) => terms.length === selected.length),
  );
  const scores = Array.from(intercepts, (intercept) => new Float64Array(rows).fill(intercept));
  const column = new Float64Array(rows);
  const read = readerOf(all);
  all.variables.forEach((_, v) => {
    const own = (packed: Float64Array) => packed.subarray(starts[v], starts[v + 1]);
    const x = filled(read(v), fills[v]);
    scores.forEach((score, k) => addScaled(score, 1, onRows(own(knots), own(values[k]), x, column)));
  });
  additiveScores(model.selected, selected, rows).forEach((more, k) =>
    addScaled(scores[k], weights.selected, more),
  );
  for (let first = 0; forests && first < rows; first += FOREST_ROWS) {
    const block = indices(Math.min(FOREST_ROWS, rows - first)).map((row) => first + row);
    const readBlock = readerOf(all, block);
    const columns = all.variables.map((_, v) => filled(readBlock(v), fills[v]).slice());
    forestScores(forests, columns, block.length).forEach((more, k) =>
      addScaled(scores[k].subarray(first, first + block.length), weights.forest, more),
    );
  }

  const predicted = kindOf(model).predict(model.baseline, scores);
  assertIntact(predicted.values.every(Number.isFinite));
  return predicted;
}
