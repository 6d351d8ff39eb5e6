// The full model's random forests: one for each vector of working residuals.
import { z } from 'zod';
import { GAUSSIAN } from '../../math/families';
import { logit } from '../../math/logistic';
import { deriveSeed } from '../../math/random';
import { addScaled, clamp, extent, variance } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import type { KindName } from '../../outcomes/outcome';
import type { Variable } from '../../prepare/dataset';
import { encode, inputSchema, learnInput } from '../inputs';
import { float64s } from '../stored';
import { forestWithVotes, predictForest } from '../trees/forest';
import { treesSchema } from '../trees/trees';

export const forestsSchema = z.object({
  inputs: z.array(inputSchema),
  forests: z.array(
    z.object({
      trees: treesSchema,
      /** The least and the greatest residual, where they bound what a score can mean. */
      bounds: z.tuple([z.number(), z.number()]).optional(),
      /** How far the forest's answer moves each score. */
      loadings: float64s,
    }),
  ),
});
export type Forests = z.infer<typeof forestsSchema>;

/** Of all forests together, and the fewest of one. */
const TREES = { all: 200, each: 60 };
/** Keeps trees that agree on a bound off infinity. */
const SOFTNESS = 0.02;

/** The log odds of the way between the bounds, with a value of 0 and a slope of 1 at 0. For a yes or no it is exact. */
function straighten(residuals: Float64Array, bounds: readonly [number, number] | undefined): Float64Array {
  if (!bounds) return residuals;
  const [low, high] = bounds;
  const shareOf = (residual: number) =>
    SOFTNESS + (1 - 2 * SOFTNESS) * clamp((residual - low) / (high - low), 0, 1);
  const atZero = shareOf(0);
  const unit = (atZero * (1 - atZero) * (high - low)) / (1 - 2 * SOFTNESS);
  return residuals.map((residual) => unit * (logit(shareOf(residual)) - logit(atZero)));
}

function toScores({ forests }: Forests, answers: readonly Float64Array[]): Float64Array[] {
  const scores = Array.from(forests[0].loadings, () => new Float64Array(answers[0].length));
  forests.forEach(({ bounds, loadings }, f) => {
    const straight = straighten(answers[f], bounds);
    loadings.forEach((loading, k) => addScaled(scores[k], loading, straight));
  });
  return scores;
}

interface ForestData {
  readonly kind: KindName;
  readonly predictors: readonly Variable[];
  /** Those of the likelihood without any variable, for each score. */
  readonly residuals: readonly Float64Array[];
  readonly groups?: Int32Array;
}

/** With each row's scores by the trees that had not seen it. */
export function fitForests(data: ForestData, seed: number): { model: Forests; leftOut: Float64Array[] } {
  const { predictors, residuals, groups } = data;
  const kind = kindOf(data);
  const inputs = predictors.map(learnInput);
  const features = predictors.flatMap(({ values }, j) => encode(inputs[j], values));
  // Working residuals are linear in those of the scores, so unit vectors show how.
  const mixtures = kind.workingResiduals(
    residuals.map((_, k) => new Float64Array(residuals.length).fill(1, k, k + 1)),
  );
  const grown = kind.workingResiduals(residuals).map((working, f, all) => {
    const spread = Math.sqrt(variance(working)) || 1;
    // Rounded, so that other units of the outcome give the very same trees.
    const outcome = working.map((residual) => Math.round((residual / spread) * 2 ** 24) / 2 ** 24);
    const { trees, votes } = forestWithVotes(
      { features, outcome, family: GAUSSIAN, groups },
      deriveSeed(seed, f),
      {
        trees: Math.max(Math.floor(TREES.all / all.length), TREES.each),
        bins: 64,
        tries: Math.ceil(Math.sqrt(features.length)),
      },
    );
    const [low, high] = extent(outcome);
    const bounded = kind.decidedBy !== 'least-squares' && low < high;
    const loadings = mixtures[f].map((part) => part / spread);
    return {
      forest: { trees, loadings, ...(bounded && { bounds: [low, high] as [number, number] }) },
      votes,
    };
  });
  const model = { inputs, forests: grown.map(({ forest }) => forest) };
  return {
    model,
    leftOut: toScores(
      model,
      grown.map(({ votes }) => votes),
    ),
  };
}

export function forestScores(model: Forests, columns: readonly Float64Array[], rows: number): Float64Array[] {
  const features = model.inputs.flatMap((input, j) => encode(input, columns[j]));
  return toScores(
    model,
    model.forests.map((forest) => predictForest(forest, features, rows)),
  );
}
