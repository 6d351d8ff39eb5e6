import { z } from 'zod';
import { KIND_NAMES } from '../../outcomes/outcome';
import { RIVALS } from '../rivals/names';
import type { Comparison } from './comparison';

const other = z.enum([...RIVALS, 'regression']);
const method = z.enum(['nvsd', ...other.options]);
const metric = z.enum([
  'r2',
  'rmse',
  'nrmse',
  'concordance',
  'auc',
  'brierSkill',
  'brier',
  'errorRate',
  'devianceExplained',
  'deviance',
]);
const interval = z.object({ low: z.number(), high: z.number() });
const difference = interval.extend({ estimate: z.number() });
const value = z.number().optional();
const performance = z.object({
  ...Object.fromEntries(metric.options.map((name) => [name, value])),
  rows: z.int(),
  meanError: value,
  intervals: z.partialRecord(metric, interval),
});

/** For a comparison that comes from a project file. */
export const comparisonSchema: z.ZodType<Comparison> = z.object({
  outcome: z.object({ name: z.string(), kind: z.enum(KIND_NAMES) }),
  covariates: z.array(z.string()),
  folds: z.int(),
  repeats: z.int(),
  methods: z
    .array(
      z.object({
        method,
        selected: z.array(z.string()),
        sizes: interval,
        performance,
        difference: difference.optional(),
        beatsBaseline: z.boolean(),
      }),
    )
    .min(2)
    .max(method.options.length),
  fullModel: z.literal(true).optional(),
  leftOut: z.array(z.object({ method: other, reason: z.string() })).optional(),
  baseline: z.object({ performance, difference }),
  variables: z.array(z.object({ name: z.string(), methods: z.array(method) })),
});
