import { z } from 'zod';
import { InputError } from '../work/errors';

// A model may come from a project file, so nothing about it is taken on trust.

export const float64s = z.custom<Float64Array>((value) => value instanceof Float64Array);
export const int32s = z.custom<Int32Array>((value) => value instanceof Int32Array);

export const baselineSchema = z.object({
  parameters: float64s,
  variances: float64s.optional(),
  fixed: z.array(float64s).readonly().optional(),
});

export function assertIntact(condition: boolean): asserts condition {
  if (!condition) {
    throw new InputError('The stored prediction model is damaged. Run the analysis again to rebuild it.');
  }
}
