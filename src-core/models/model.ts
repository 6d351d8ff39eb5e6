import { z } from 'zod';
import { clamp, mean } from '../math/vectors';
import { kindOf } from '../outcomes/kinds';
import type { Predicted } from '../outcomes/outcome';
import { type AdditiveModel, fitAdditive, predictAdditive } from './additive/additive';
import { additiveSchema, fromSingleScore, singleScoreSchema, toSingleScore } from './additive/stored';
import {
  confine,
  encode,
  encodeTrainingData,
  fromUnitRange,
  type Input,
  inputSchema,
  learnInput,
  rangeSchema,
} from './inputs';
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
  // The additive model of an outcome that is more than one amount or one probability.
  z.object({ kind: z.literal('scores'), inputs: z.array(inputSchema), fit: additiveSchema }),
]);

/** Plain data and typed arrays. Its kind is `mean` if there was nothing to learn from. */
export type FittedModel = z.infer<typeof fittedModelSchema>;

type SingleNumber = Exclude<FittedModel, { kind: 'scores' }>;

/** A prediction may pass the training outcomes by this share of their range. */
const OVERSHOOT = 0.25;

type Limited = Pick<SingleNumber, 'range' | 'binary'>;

export function predictionLimits({ range: { min, max }, binary }: Limited): [number, number] {
  const margin = binary ? 0 : OVERSHOOT * (max - min);
  return [min - margin, max + margin];
}

export function limitPredictions(model: Limited, predicted: Float64Array): Float64Array {
  const [least, most] = predictionLimits(model);
  return predicted.map((y) => clamp(y, least, most));
}

export function fitModel(kind: ModelKind, data: TrainingData, seed: number): FittedModel {
  const {
    predictors,
    outcome: { values: outcome },
  } = data;
  const { family } = kindOf(data.outcome);
  if (!family) return { kind: 'scores', inputs: predictors.map(learnInput), fit: fitAdditive(data) };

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

function evaluateAdditive(
  model: AdditiveModel,
  inputs: readonly Input[],
  columns: readonly Float64Array[],
  rows: number,
): Predicted {
  assertIntact(model.scores.every(({ terms }) => terms.length === inputs.length));
  return predictAdditive(
    model,
    inputs.map((input, j) => confine(input, columns[j])),
    rows,
  );
}

function evaluate(model: SingleNumber, columns: readonly Float64Array[], rows: number): Float64Array {
  const { inputs, range } = model;
  const features = () => inputs.flatMap((input, j) => encode(input, columns[j]));
  switch (model.kind) {
    case 'mean':
      return new Float64Array(rows).fill(model.fit);
    case 'additive':
      return evaluateAdditive(fromSingleScore(model.fit), inputs, columns, rows).values;
    case 'mars':
      return fromUnitRange(range, predictMars(model.fit, features(), rows));
    case 'forest':
      return fromUnitRange(range, predictForest(model.fit, features(), rows));
    case 'svm':
      return fromUnitRange(range, predictSvm(model.fit, features(), rows));
  }
}

/**
 * A prediction for each row; for a count with an exposure, the rate. `columns` are the training predictors in their order,
 * with no value missing. Throws an `InputError` if the model is damaged.
 */
export function predictModel(model: FittedModel, columns: readonly Float64Array[], rows: number): Predicted {
  assertIntact(fittedModelSchema.safeParse(model).success && model.inputs.length === columns.length);
  if (columns.some((column) => column.length !== rows || column.some(Number.isNaN))) {
    throw new RangeError(`Each column needs ${rows} values, with none missing.`);
  }
  const predicted =
    model.kind === 'scores'
      ? evaluateAdditive(model.fit, model.inputs, columns, rows)
      : { values: evaluate(model, columns, rows) };
  assertIntact(predicted.values.every(Number.isFinite));
  return model.kind === 'scores' ? predicted : { values: limitPredictions(model, predicted.values) };
}
