// Additive models as project files hold them.
import { z } from 'zod';
import { kindOfFamily } from '../../outcomes/guess';
import { KIND_NAMES } from '../../outcomes/outcome';
import { baselineSchema, float64s } from '../stored';
import type { AdditiveModel } from './additive';

export const termSchema = z.object({
  knots: float64s,
  values: float64s,
  jumps: z.array(z.object({ at: z.number(), size: z.number() })).readonly(),
});
export const pairSchema = z.object({
  variables: z.tuple([z.int().min(0), z.int().min(0)]).readonly(),
  products: z.array(z.tuple([termSchema, termSchema]).readonly()).readonly(),
  centre: z.number(),
});
const scoreSchema = z
  .object({ terms: z.array(termSchema).readonly(), pairs: z.array(pairSchema).readonly().optional() })
  .refine(({ terms, pairs = [] }) => pairs.every(({ variables }) => Math.max(...variables) < terms.length));

/** One score and an intercept, which add up to log odds if `binary`, and otherwise to the outcome. */
export const singleScoreSchema = scoreSchema.safeExtend({ binary: z.boolean(), intercept: z.number() });
type SingleScore = z.infer<typeof singleScoreSchema>;

export function toSingleScore({ baseline, scores: [score] }: AdditiveModel, binary: boolean): SingleScore {
  return { binary, intercept: baseline.parameters[0], ...score };
}

export function fromSingleScore({ binary, intercept, ...score }: SingleScore): AdditiveModel {
  return {
    kind: kindOfFamily(binary),
    baseline: { parameters: Float64Array.of(intercept) },
    scores: [score],
  };
}

/** Any other. */
export const additiveSchema = z.object({
  kind: z.enum(KIND_NAMES),
  baseline: baselineSchema,
  scores: z.array(scoreSchema).min(1).readonly(),
});
