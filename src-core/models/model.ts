import { z } from 'zod';
import { GAUSSIAN } from '../math/families';
import { clamp, mean } from '../math/vectors';
import { kindOf } from '../outcomes/kinds';
import type { Predicted } from '../outcomes/outcome';
import { fitAdditive, predictAdditive } from './additive/additive';
import { fromSingleScore, singleScoreSchema, toSingleScore } from './additive/stored';
import { confine, encode, encodeTrainingData, fromUnitRange, inputSchema, rangeSchema } from './inputs';
import { fitMars, marsSchema, marsTermLimit, predictMars } from './mars/mars';
import { assertIntact } from './stored';
import { fitSvm, predictSvm, svmSchema } from './svm/svm';
import type { TrainingData } from './training-data';
import { fitForest, forestSchema, predictForest } from './trees/forest';

export type ModelKind = 'additive' | 'mars' | 'forest' | 'svm';

const stored = <Kind extends string, Fit extends z.ZodType>(kind: Kind, fit: Fit) =>
  z.object({
    kind: z.literal(kind),
    binary: z.boolean(),
    inputs: z.array(inputSchema),
    range: rangeSchema,
    fit,
  });

/** Project files hold this, so it may gain kinds and optional keys, and may lose nothing. */
export const fittedModelSchema = z.discriminatedUnion('kind', [
  stored('mean', z.number()),
  stored('additive', singleScoreSchema),
  stored('mars', marsSchema),
  stored('forest', forestSchema),
  stored('svm', svmSchema),
]);

/** Plain data and typed arrays. Its kind is `mean` if there was nothing to learn from. */
export type FittedModel = z.infer<typeof fittedModelSchema>;

/** A prediction may pass the training outcomes by this share of their range. */
const OVERSHOOT = 0.25;

export function limitPredictions(
  { range: { min, max }, binary }: Pick<FittedModel, 'range' | 'binary'>,
  predicted: Float64Array,
): Float64Array {
  const margin = binary ? 0 : OVERSHOOT * (max - min);
  return predicted.map((y) => clamp(y, min - margin, max + margin));
}

export function fitModel(kind: ModelKind, data: TrainingData, seed: number): FittedModel {
  const {
    predictors,
    outcome: { values: outcome },
  } = data;
  const { family = GAUSSIAN } = kindOf(data.outcome);
  const { inputs, range, sample } = encodeTrainingData(data, family);
  const known = { binary: family.probabilities, inputs, range };
  if (predictors.length === 0 || outcome.every((y) => y === outcome[0])) {
    return { kind: 'mean', ...known, fit: mean(outcome) };
  }
  switch (kind) {
    case 'additive':
      return { kind, ...known, fit: toSingleScore(fitAdditive(data), family.probabilities) };
    case 'mars':
      return { kind, ...known, fit: fitMars(sample, marsTermLimit(predictors.length)) };
    case 'forest':
      return { kind, ...known, fit: fitForest(sample, seed) };
    case 'svm':
      return { kind, ...known, fit: fitSvm(sample, seed) };
  }
}

function evaluate(model: FittedModel, columns: readonly Float64Array[], rows: number): Float64Array {
  const { inputs, range } = model;
  const features = () => inputs.flatMap((input, j) => encode(input, columns[j]));
  switch (model.kind) {
    case 'mean':
      return new Float64Array(rows).fill(model.fit);
    case 'additive':
      assertIntact(model.fit.terms.length === inputs.length);
      return predictAdditive(
        fromSingleScore(model.fit),
        inputs.map((input, j) => confine(input, columns[j])),
        rows,
      ).values;
    case 'mars':
      return fromUnitRange(range, predictMars(model.fit, features(), rows));
    case 'forest':
      return fromUnitRange(range, predictForest(model.fit, features(), rows));
    case 'svm':
      return fromUnitRange(range, predictSvm(model.fit, features(), rows));
  }
}

/**
 * The outcome, or the probability of the event, for each row. `columns` are the training predictors in their order,
 * with no value missing. Throws an `InputError` if the model is damaged.
 */
export function predictModel(model: FittedModel, columns: readonly Float64Array[], rows: number): Predicted {
  assertIntact(fittedModelSchema.safeParse(model).success && model.inputs.length === columns.length);
  if (columns.some((column) => column.length !== rows || column.some(Number.isNaN))) {
    throw new RangeError(`Each column needs ${rows} values, with none missing.`);
  }
  const predicted = evaluate(model, columns, rows);
  assertIntact(predicted.every(Number.isFinite));
  return { values: limitPredictions(model, predicted) };
}
