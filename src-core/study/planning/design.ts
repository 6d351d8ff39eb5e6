import { z } from 'zod';
import { settingsSchema } from '../../analysis/settings';
import { InputError } from '../../work/errors';
import { parseDesign } from '../simulation/parse-design';

/** The most candidates that are correlated with one another. */
export const FAMILY_SIZE = 5;

/** The sample sizes that are simulated, as multiples of the planned one. */
const MULTIPLES = [0.5, 1, 1.5, 2, 3];
const FEWEST_ROWS = 20;
const MOST_EXPLAINED = 0.95;
const MOST_VALUES = 5e6;

const text = (title: string, description: string) => ({ title, description });

export const planningSchema = z.strictObject({
  rows: z
    .int()
    .min(FEWEST_ROWS)
    .max(20_000)
    .default(200)
    .meta(text('Patients', 'How many you expect to have with a known outcome.')),
  candidates: z
    .int()
    .min(1)
    .max(25_000)
    .default(30)
    .meta(text('Candidates', 'How many measurements you will search among.')),
  outcome: z
    .enum(['continuous', 'binary', 'survival'])
    .default('continuous')
    .meta(text('Outcome', 'A number, an event that happens or does not, or the time until an event.')),
  eventShare: z
    .number()
    .min(0.01)
    .max(0.99)
    .default(0.3)
    .meta(text('Patients with the event', 'The rarer the event, the more patients are needed.')),
  effects: z
    .int()
    .min(1)
    .max(15)
    .default(3)
    .meta(text('True effects', 'How many of the candidates really act on the outcome.')),
  varianceShare: z
    .number()
    .min(0.001)
    .max(MOST_EXPLAINED)
    .default(0.05)
    .meta(
      text(
        'Variance that each explains',
        'For a straight line, 5% is a correlation of 0.22, and 25% is one of 0.5.',
      ),
    ),
  oddsRatio: z
    .number()
    .min(1.01)
    .max(20)
    .default(2)
    .meta(
      text(
        'Odds ratio of each',
        'Per standard deviation of the measurement. A curved effect spreads the log odds just as widely.',
      ),
    ),
  hazardRatio: z
    .number()
    .min(1.01)
    .max(20)
    .default(1.5)
    .meta(
      text(
        'Hazard ratio of each',
        'Per standard deviation of the measurement. A curved effect spreads the log hazard just as widely.',
      ),
    ),
  shape: z
    .enum(['mixed', 'linear', 'u-shaped', 'threshold'])
    .default('mixed')
    .meta(text('Shape of the effects', 'A mixture takes straight, U-shaped and threshold effects in turn.')),
  correlation: z
    .number()
    .min(0)
    .max(0.99)
    .default(0.5)
    .meta(
      text(
        'Correlation of related candidates',
        'Candidates come in families of up to five, like the lipids of a blood panel. 0 makes all unrelated.',
      ),
    ),
  method: settingsSchema.shape.method,
  repeats: z
    .int()
    .min(10)
    .max(2000)
    .default(50)
    .meta(
      text(
        'Simulated studies',
        'For each number of patients. More give narrower intervals, and take longer.',
      ),
    ),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1)
    .meta(text('Seed', 'Fixes the random data, so that a simulation can be repeated exactly.')),
});

export type PlanningInput = z.input<typeof planningSchema>;
export type PlanningDesign = z.output<typeof planningSchema>;

interface OutcomeFields {
  /** The setting that gives the size of an effect. */
  readonly size: 'varianceShare' | 'oddsRatio' | 'hazardRatio';
  /** Whether `eventShare` applies. */
  readonly events: boolean;
}

export const OUTCOME_FIELDS: Readonly<Record<PlanningDesign['outcome'], OutcomeFields>> = {
  continuous: { size: 'varianceShare', events: false },
  binary: { size: 'oddsRatio', events: true },
  survival: { size: 'hazardRatio', events: true },
};

/** Why settings that are each within their range cannot be used together. */
export function planningConflict(design: PlanningDesign): string | undefined {
  const { rows, candidates, effects, outcome, varianceShare } = design;
  if (effects > candidates) {
    return 'There cannot be more true effects than candidates. Lower the one or raise the other.';
  }
  if (OUTCOME_FIELDS[outcome].size === 'varianceShare' && effects * varianceShare > MOST_EXPLAINED + 1e-9) {
    return 'Together the effects would explain more than 95% of the variance. Make them fewer or smaller.';
  }
  if (rows * candidates > MOST_VALUES) {
    return 'Patients times candidates may be at most five million. Lower one of them.';
  }
  return undefined;
}

export function resolvePlanning(input: PlanningInput): PlanningDesign {
  const design = parseDesign(planningSchema, input, String);
  const conflict = planningConflict(design);
  if (conflict) throw new InputError(conflict);
  return design;
}

/** Ascending, with the planned size among them. */
export function sampleSizes({ rows }: PlanningDesign): number[] {
  return MULTIPLES.map((multiple) => Math.round(multiple * rows)).filter((size) => size >= FEWEST_ROWS);
}
