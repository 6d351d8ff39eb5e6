// Everything that passes between the window and the main process. The window imports only its types.
import { z } from 'zod';
import { modulesSettingsSchema } from '../../src-core/modules/settings';
import type { Plan } from '../../src-core/analysis/result';
import { MODEL_CHOICES } from '../../src-core/analysis/rows';
import type { OutcomeReading } from '../../src-core/outcomes/question/reading';
import { exportSettingsSchema, FORMATS } from '../../src-core/report/export-settings';
import type { ColumnValues, StepPreview } from '../../src-core/steps/preview';
import type { PlanningResult } from '../../src-core/study/planning';
import { planningSchema } from '../../src-core/study/planning/design';
import { readOptionsSchema } from '../../src-core/table/options';
import type { ColumnProfile } from '../../src-core/table/profile';
import { type StepOf, stepSchema, stepsSchema } from '../../src-core/table/step';
import {
  draftSettingsSchema,
  idSchema as id,
  reportDetailsSchema,
  type DraftSettings,
} from '../projects/project';
import type {
  AppState,
  ColumnHeading,
  Example,
  Failure,
  FileRole,
  JobProgress,
  MenuCommand,
  PredictionSummary,
  Reply,
  RowMark,
  RunContent,
  Saved,
} from './views';

export type * from './views';

/** `value` is a type only: the reply is the main process's own, and is not checked. */
interface Channel<Payload extends z.ZodType, Value> {
  readonly payload: Payload;
  readonly value?: Value;
}

const returns =
  <Value = undefined>() =>
  <Payload extends z.ZodType>(payload: Payload): Channel<Payload, Value> => ({ payload });
const command = returns();

const nothing = z.undefined();
const byId = z.strictObject({ id });
const byRun = z.strictObject({ runId: id });
const index = z.int().min(0);
const attachment = z.enum(['samples', 'probes']);
const columnIndices = z.array(index).max(500);
const columnName = z.string().max(2000);
const gridBlock = {
  firstRow: index,
  rows: index.max(1000),
  order: z
    .strictObject({
      by: columnName.optional(),
      descending: z.boolean().optional(),
      onlyKept: z.boolean().optional(),
    })
    .optional(),
};
/** The place of a step in the list. Without it, after the last. */
const at = index.optional();

/** Checked as settings, but passed on as sent, so that no default overwrites what was not named. */
const settingsPatch = z.custom<Partial<DraftSettings>>(
  (patch) => draftSettingsSchema.safeParse(patch).success,
);

/** No payload of these holds a path: files are chosen in native dialogs, or dropped. */
export const CHANNELS = {
  /** Also tells the main process that the window listens. After it, follow the `state` event. */
  'app:state': returns<AppState>()(nothing),
  'app:examples': returns<Example[]>()(nothing),
  'app:set-theme': command(z.strictObject({ theme: z.enum(['system', 'light', 'dark']) })),

  // These replace the open project, after a native prompt if it has unsaved work.
  'open:dialog': command(nothing),
  'open:example': command(byId),
  'open:recent': command(byId),
  'open:pasted': command(z.strictObject({ text: z.string().min(1).max(200_000_000) })),
  'open:recovered': command(byId),
  'recovered:discard': command(byId),
  'recent:forget': command(byId),
  'busy:cancel': command(nothing),

  'project:save': returns<Saved>()(nothing),
  'project:save-as': returns<Saved>()(nothing),
  'project:close': command(nothing),
  'history:undo': command(nothing),
  'history:redo': command(nothing),

  // A change under which the files cannot be read fails, and leaves the data as it was.
  /** With `data`, newer data takes the place of the old, and the settings and runs stay. */
  'data:choose-file': command(z.strictObject({ role: z.enum(['data', 'samples', 'probes']) })),
  'data:remove-file': command(z.strictObject({ role: attachment })),
  /** Lays the options over the current ones, or with `replace` takes them as they are. */
  'data:change-options': command(
    z.strictObject({ options: readOptionsSchema, replace: z.boolean().optional() }),
  ),
  'data:headings': returns<ColumnHeading[]>()(nothing),
  'data:profiles': returns<ColumnProfile[]>()(z.strictObject({ columns: columnIndices })),
  /** Row by row, as text. A missing value is null. */
  'data:cells': returns<(string | null)[][]>()(z.strictObject({ ...gridBlock, columns: columnIndices })),
  'data:rows': returns<RowMark[]>()(z.strictObject(gridBlock)),

  /** Adds these steps, or with `at` puts them in the place of one. `options` are laid over the reading options. */
  'steps:change': command(z.strictObject({ at, steps: stepsSchema, options: readOptionsSchema.optional() })),
  /** What a step would do, or why it cannot be taken. */
  'steps:preview': returns<StepPreview>()(z.strictObject({ at, step: stepSchema })),
  'steps:column': returns<ColumnValues>()(z.strictObject({ at, name: columnName })),
  /** A correction of this cell that has yet to be given its new value. */
  'steps:correction': returns<StepOf<'correct'>>()(z.strictObject({ column: columnName, row: index.min(1) })),
  'steps:import': command(z.strictObject({ what: z.enum(['dictionary', 'steps']) })),
  'steps:export': returns<Saved>()(z.strictObject({ what: z.enum(['table', 'dictionary', 'steps']) })),

  /** Changes the settings named. One given as `undefined` returns to its default. */
  'settings:change': command(settingsPatch),
  /** For the project's settings with these laid over them. Fails with the reason if they cannot be run. */
  'settings:plan': returns<Plan>()(settingsPatch.optional()),
  /** What a column may be as an outcome. */
  'settings:read-outcome': returns<OutcomeReading>()(z.strictObject({ outcome: z.string() })),

  // A job replies when it ends. Until then it is `state.job`, and sends `progress` events.
  'job:analyse': returns<{ runId: string }>()(nothing),
  /** The run's own settings, on the data as it is now. */
  'job:repeat': returns<{ runId: string }>()(byRun),
  /** On the data and settings of that run, which then holds the comparison. */
  'job:compare': command(byRun),
  /** For the project's outcome. Without `geneSetsId` the bundled gene sets are used. */
  'job:modules': returns<{ runId: string }>()(
    z.strictObject({ settings: modulesSettingsSchema, geneSetsId: id.optional() }),
  ),
  'job:plan-study': returns<PlanningResult>()(planningSchema),
  'job:cancel': command(nothing),
  'gene-sets:choose': returns<{ id: string; name: string }>()(nothing),

  'run:get': returns<RunContent>()(byRun),
  'run:rename': command(z.strictObject({ runId: id, name: z.string().trim().min(1).max(200) })),
  /** For good: the window asks first. */
  'run:delete': command(byRun),
  /** Makes the run's data and settings the project's again. It can be undone. */
  'run:restore': command(byRun),

  'report:change': command(reportDetailsSchema.partial()),
  /** `csv`, `svg` and `png` write many files, into a folder. */
  'report:export': returns<Saved>()(
    z.strictObject({ ...exportSettingsSchema.shape, runId: id, format: z.enum(FORMATS) }),
  ),
  /** One line per row analysed, with its identifiers: never part of a report. */
  'report:export-rows': returns<Saved>()(byRun),
  /** Without `runId`, a figure of the latest `job:plan-study`. */
  'figure:save': returns<Saved>()(
    z.strictObject({
      ...exportSettingsSchema.shape,
      runId: id.optional(),
      figureId: z.string().max(2000),
      format: z.enum(['svg', 'png']),
    }),
  ),
  /** Shows what was last written in the system's file manager. */
  'file:reveal': command(nothing),

  'predict:choose-file': returns<PredictionSummary>()(
    byRun.extend({ model: z.enum(MODEL_CHOICES).optional() }),
  ),
  /** Writes the latest predictions as CSV. */
  'predict:save': returns<Saved>()(nothing),
  'predict:export-calculator': returns<Saved>()(byRun),

  /** Sent by the preload script alone, which takes the paths from real dropped files. */
  'open:dropped': command(
    z.strictObject({ path: z.string().min(1), role: z.enum(['data', 'samples', 'probes']).optional() }),
  ),
} as const;

export interface Events {
  /** The whole state, after every change. It arrives before the reply of the call that changed it. */
  readonly state: AppState;
  readonly progress: JobProgress;
  readonly command: MenuCommand;
  /** Something that the window did not ask for has failed: a menu item, or a file opened by double-click. */
  readonly failure: Failure;
}

export type ChannelName = keyof typeof CHANNELS;
export type WindowChannel = Exclude<ChannelName, 'open:dropped'>;
export type Payload<Name extends ChannelName> = z.input<(typeof CHANNELS)[Name]['payload']>;
export type CheckedPayload<Name extends ChannelName> = z.output<(typeof CHANNELS)[Name]['payload']>;
export type Value<Name extends ChannelName> =
  (typeof CHANNELS)[Name] extends Channel<z.ZodType, infer Result> ? Result : never;
export type Arguments<Name extends ChannelName> =
  undefined extends Payload<Name> ? [payload?: Payload<Name>] : [payload: Payload<Name>];

/** `window.nvsd`. Payloads must be plain data. */
export interface Bridge {
  /** Never rejects. */
  invoke<Name extends WindowChannel>(name: Name, ...payload: Arguments<Name>): Promise<Reply<Value<Name>>>;
  /** Opens a dropped project or table, or with `role` gives the file that place in the open project. */
  openDropped(file: File, role?: FileRole): Promise<Reply<undefined>>;
  /** Returns the function that stops listening. */
  on<Name extends keyof Events>(name: Name, listener: (value: Events[Name]) => void): () => void;
}
