import { z } from 'zod';
import type { Family } from '../math/families';
import { clamp, extent } from '../math/vectors';
import type { Variable } from '../prepare/dataset';
import type { Sample, TrainingData } from './training-data';

export const rangeSchema = z.object({ min: z.number(), max: z.number() });
export type Range = z.infer<typeof rangeSchema>;

/** What training saw of one predictor: its range, or the indices of its levels, commonest first. */
export const inputSchema = z.union([rangeSchema, z.object({ seen: z.array(z.int()).min(1) })]);
export type Input = z.infer<typeof inputSchema>;

function rangeOf(values: Float64Array): Range {
  const [min, max] = extent(values);
  return { min, max };
}

export function learnInput({ values, levels }: Variable): Input {
  if (!levels) return rangeOf(values);
  const counts = new Int32Array(levels.length);
  for (const level of values) counts[level]++;
  return {
    seen: [...levels.keys()].filter((level) => counts[level] > 0).sort((a, b) => counts[b] - counts[a]),
  };
}

/** A number out of range becomes the nearest end, and a level that training never saw becomes the commonest. */
export function confine(input: Input, column: Float64Array): Float64Array {
  if (!('seen' in input)) return column.map((x) => clamp(x, input.min, input.max));
  const seen = new Set(input.seen);
  return column.map((level) => (seen.has(level) ? level : input.seen[0]));
}

/** Rounding to this many steps wipes out the last bits, in which the same data in other units would differ. */
const STEPS = 2 ** 36;

function toUnitRange({ min, max }: Range, column: Float64Array): Float64Array {
  const scaled = new Float64Array(column.length);
  if (max > min) {
    for (let i = 0; i < column.length; i++) {
      scaled[i] = Math.round(clamp((column[i] - min) / (max - min), 0, 1) * STEPS) / STEPS;
    }
  }
  return scaled;
}

export function fromUnitRange({ min, max }: Range, scaled: Float64Array): Float64Array {
  return scaled.map((share) => min + share * (max - min));
}

/** One predictor's features. Two levels need one indicator; more get one each, so that none is special. */
export function encode(input: Input, column: Float64Array): Float64Array[] {
  if (!('seen' in input)) return [toUnitRange(input, column)];
  const levels = confine(input, column);
  const marked = input.seen.length > 2 ? input.seen : input.seen.slice(-1);
  return marked.map((level) => levels.map((value) => Number(value === level)));
}

export interface Encoded {
  readonly inputs: Input[];
  readonly range: Range;
  readonly sample: Sample;
  /** The index of the predictor that each feature comes from. */
  readonly owners: readonly number[];
}

export function encodeTrainingData({ predictors, outcome, groups }: TrainingData, family: Family): Encoded {
  const inputs = predictors.map(learnInput);
  const features = predictors.map(({ values }, j) => encode(inputs[j], values));
  const range = family.probabilities ? { min: 0, max: 1 } : rangeOf(outcome.values);
  return {
    inputs,
    range,
    sample: { features: features.flat(), outcome: toUnitRange(range, outcome.values), family, groups },
    owners: features.flatMap((own, j) => own.map(() => j)),
  };
}
