import { z } from 'zod';
import { KIND_NAMES } from '../outcomes/outcome';
import { InputError } from '../work/errors';

export interface SettingText {
  readonly label: string;
  /** One or two sentences for someone who knows what a p-value is. */
  readonly help: string;
}

const names = z.array(z.string()).default([]);
const text = (label: string, help: string) => ({ title: label, description: help });

export const settingsSchema = z.strictObject({
  outcome: z
    .string()
    .min(1)
    .meta(
      text(
        'Outcome',
        'The column to explain. For a time to an event, the one that says how follow-up ended.',
      ),
    ),
  outcomeKind: z
    .enum(KIND_NAMES)
    .optional()
    .meta(
      text(
        'Kind of outcome',
        'Unless set: two values are a yes or no, other numbers an amount, and other words classes. A follow-up time makes it survival, and an exposure a count.',
      ),
    ),
  event: z
    .string()
    .optional()
    .meta(text('Event', 'The category whose probability is predicted, or the status that is the event.')),
  time: z
    .string()
    .optional()
    .meta(
      text(
        'Follow-up time',
        'The column with the time until the event, or until the patient was last seen without it.',
      ),
    ),
  competing: z
    .array(z.string())
    .optional()
    .meta(
      text(
        'Competing events',
        'Statuses after which the event can no longer happen, such as death from another cause.',
      ),
    ),
  censored: z
    .array(z.string())
    .optional()
    .meta(
      text(
        'Censored',
        'Statuses that mean that follow-up ended without any event. Needed only if there are several.',
      ),
    ),
  horizon: z
    .number()
    .gt(0)
    .optional()
    .meta(
      text(
        'Horizon',
        'Risks are given by this time, in the unit of the follow-up time. Unless set, a round time near the median follow-up.',
      ),
    ),
  grades: z
    .array(z.string())
    .optional()
    .meta(
      text(
        'Order of the grades',
        'From the lowest to the highest. Needed for words whose order is not known.',
      ),
    ),
  exposure: z
    .string()
    .optional()
    .meta(
      text(
        'Exposure',
        'For a count: the column with the time, or the size, over which each row was counted.',
      ),
    ),
  outcomeScale: z
    .enum(['linear', 'log'])
    .optional()
    .meta(
      text(
        'Scale of the outcome',
        'A logarithm suits a skewed, positive amount. Curves and predictions stay in its own units, as geometric means.',
      ),
    ),
  exclude: names.meta(text('Leave out', 'Columns that are no candidates.')),
  include: names.meta(
    text(
      'Also consider',
      'Dates and bookkeeping columns to treat as candidates, which they otherwise are not.',
    ),
  ),
  adjust: names.meta(
    text('Always adjust for', 'Columns that are in every model. Candidates are selected for what they add.'),
  ),
  group: z
    .string()
    .optional()
    .meta(
      text(
        'Rows belong to the same patient',
        'A column that names the patient, so that repeated rows do not count as independent evidence.',
      ),
    ),
  site: z
    .string()
    .optional()
    .meta(
      text(
        'Site',
        'A column that names the hospital or centre. Each is left out in turn, and predicted from the others. It is no candidate.',
      ),
    ),
  threshold: z
    .number()
    .gt(0)
    .lt(1, 'Give it as a share below 1, such as 0.2 for 20%')
    .optional()
    .meta(
      text(
        'Risk threshold',
        'The predicted risk at which one would act, such as 0.2. Sensitivity, specificity and predictive values are given at it.',
      ),
    ),
  method: z
    .enum(['refined', 'published'])
    .default('refined')
    .meta(
      text(
        'Method',
        'Published is the method of the paper. Refined extends it: each variable must add something beside the others.',
      ),
    ),
  model: z
    .enum(['additive', 'mars', 'forest', 'svm', 'full'])
    .optional()
    .meta(
      text(
        'Prediction model',
        'What predicts the outcome from the selected variables. Unless set, additive curves for the refined method and MARS for the published one. The full model predicts from all candidates.',
      ),
    ),
  roughening: z
    .enum(['dcol', 'spline'])
    .default('dcol')
    .meta(
      text(
        'Roughening',
        'How the search takes away a little of one variable’s effect, so that the next can show. Both ways give similar results.',
      ),
    ),
  stepSize: z
    .number()
    .min(0.0005)
    .max(0.2)
    .default(0.01)
    .meta(text('Step size', 'How much of an effect each step of the search takes away. Smaller is slower.')),
  alpha: z
    .number()
    .gt(0)
    .max(0.5)
    .default(0.01)
    .meta(text('Stopping p-value', 'The search ends when no candidate has a p-value below this.')),
  maxVariables: z
    .int()
    .min(1)
    .max(200)
    .default(20)
    .meta(text('Most variables', 'The most variables that may enter the search, and that may be selected.')),
  maxMissing: z
    .number()
    .min(0)
    .max(0.9)
    .default(0.1)
    .meta(
      text(
        'Largest share missing',
        'Candidates that lack more than this share of their values are dropped. Other gaps are filled from similar rows.',
      ),
    ),
  interactions: z
    .boolean()
    .default(true)
    .meta(
      text(
        'Interactions',
        'Search for pairs of variables whose effects do not add up. Only the refined method does.',
      ),
    ),
  fullModel: z
    .boolean()
    .default(true)
    .meta(
      text('Full model', 'Fit a model of all candidates too, to see what those that were not selected add.'),
    ),
  repeats: z
    .int()
    .min(2)
    .max(50)
    .optional()
    .meta(
      text(
        'Repeats',
        'How often the five-fold cross-validation is repeated. Unless set, four times, or more for a small table and fewer for a large one.',
      ),
    ),
  validate: z
    .boolean()
    .default(true)
    .meta(
      text(
        'Validate',
        'Repeat the whole analysis on parts of the data, to see how well it predicts and how stable the selection is.',
      ),
    ),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1)
    .meta(text('Seed', 'Fixes the random division of rows, so that a run can be repeated exactly.')),
});

/** What a caller gives: only `outcome` is needed. */
export type SettingsInput = z.input<typeof settingsSchema>;
export type Settings = z.output<typeof settingsSchema>;
export type SettingName = keyof Settings;

/** The settings as they ran. */
export type ResolvedSettings = Settings & Required<Pick<Settings, 'model'>>;

export function settingText(name: SettingName): SettingText {
  const meta = settingsSchema.shape[name].meta();
  return { label: meta?.title ?? name, help: meta?.description ?? '' };
}

/** Fills in the defaults. `nameOf` gives the name by which the user knows a setting, for the error message. */
export function resolveSettings(
  input: SettingsInput,
  nameOf: (name: string) => string = (name) => name,
): ResolvedSettings {
  const parsed = settingsSchema.safeParse(input);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(
      path.length > 0
        ? `${nameOf(String(path[0]))} has a value that cannot be used. ${message}.`
        : `The settings cannot be used. ${message}.`,
    );
  }
  const settings = parsed.data;
  return { ...settings, model: settings.model ?? (settings.method === 'refined' ? 'additive' : 'mars') };
}
