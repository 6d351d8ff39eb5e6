// What a data step is, as plain data. The layer `steps` carries them out; a notice may offer one.
import { z } from 'zod';
import { InputError } from '../work/errors';
import { COLUMN_KINDS } from './options';

export const MOST_STEPS = 500;

const name = z.string().min(1).max(1000);
const value = z.string().max(1000);
const names = z.array(name).min(1);
/** The parser has a lower limit, and a clearer message. */
const formula = z.string().max(1_000_000);

const descriptionSchema = z.strictObject({
  name,
  /** An empty label or unit takes away the one that the column had. */
  label: value.optional(),
  unit: value.optional(),
  kind: z.enum(COLUMN_KINDS).optional(),
  /** In their order. Makes numbers categories. Two codes with one label merge. */
  categories: z.array(z.strictObject({ code: name, label: name.optional() })).optional(),
  /** The category that the others are set against, if it is not the first. */
  reference: name.optional(),
  /** How figures draw it. It changes no number. */
  axis: z.enum(['linear', 'log']).optional(),
});

export const stepSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('keep'), where: formula }),
  z.strictObject({ kind: z.literal('compute'), name, formula }),
  /** Values become others, or missing (null). Without `into`, in the column itself. */
  z.strictObject({
    kind: z.literal('recode'),
    column: name,
    into: name.optional(),
    changes: z.array(z.strictObject({ from: names, to: name.nullable() })).min(1),
    /** What every value that is not named becomes. */
    others: name.optional(),
  }),
  /** A value at a cut belongs to the band above it, unless `atCut` says otherwise. */
  z.strictObject({
    kind: z.literal('bands'),
    column: name,
    into: name,
    cuts: z.array(z.number()).min(1).max(49),
    atCut: z.enum(['above', 'below']).optional(),
  }),
  /** "120/80" into two columns. A part whose name is null is not kept. */
  z.strictObject({
    kind: z.literal('split'),
    column: name,
    separator: name,
    into: z.array(name.nullable()).min(2).max(20),
  }),
  /** Blank cells become this value. */
  z.strictObject({ kind: z.literal('fill'), columns: names, value: name }),
  /** Blank cells take the one value that the rows with the same `by` have. */
  z.strictObject({ kind: z.literal('carry'), columns: names, by: name }),
  /** `row` counts the data rows of the file from 1. Empty text is a missing value. */
  z.strictObject({
    kind: z.literal('correct'),
    column: name,
    row: z.int().min(1),
    from: value,
    to: value,
    /** Finds the row again in a file with another order. */
    key: z.strictObject({ column: name, value }).optional(),
  }),
  /** `file` names the dictionary that it came from. */
  z.strictObject({
    kind: z.literal('describe'),
    columns: z.array(descriptionSchema).min(1),
    file: name.optional(),
  }),
]);

export const stepsSchema = z.array(stepSchema).max(MOST_STEPS);

export type Step = z.infer<typeof stepSchema>;
export type StepOf<Kind extends Step['kind']> = Extract<Step, { kind: Kind }>;
export type ColumnDescription = z.infer<typeof descriptionSchema>;

/** What one step did. It quotes no cell of an identifier or of free text, so a report may hold it. */
export interface StepRecord {
  readonly kind: Step['kind'];
  /** A sentence, such as "Kept the rows where age >= 18." */
  readonly text: string;
  /** For a filter: the rows that failed it, and those for which a missing value left it open. Both are left out. */
  readonly removed?: number;
  readonly undecided?: number;
  /** The number of cells, for a step that changes values where they stand. */
  readonly changed?: number;
  /** For a correction: the data row in which it was made. */
  readonly row?: number;
  /** What it could not do, such as the logarithm of zero. */
  readonly warnings?: readonly { readonly column: string; readonly message: string }[];
  /** The step itself quotes such a cell, and so stays out of reports. */
  readonly confidential?: boolean;
}

export function checkSteps(steps: unknown): Step[] {
  const parsed = stepsSchema.safeParse(steps);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const [index, ...keys] = path;
  const subject = typeof index === 'number' ? `Step ${index + 1}` : 'The steps';
  throw new InputError(
    `${subject} cannot be used${keys.length > 0 ? `, because of "${keys.join('.')}"` : ''}. ${message}.`,
  );
}

/** The arguments, not yet quoted for a shell, that give this step. */
export function stepToArguments(step: Step): string[] {
  const withValue = (flag: string, text: string) =>
    text.startsWith('-') ? [`${flag}=${text}`] : [flag, text];
  if (step.kind === 'keep') return withValue('--where', step.where);
  if (step.kind === 'compute' && /^[^=[\s](?:[^=]*[^=\s])?$/.test(step.name))
    return withValue('--compute', `${step.name}=${step.formula}`);
  return ['--step', JSON.stringify(step)];
}
