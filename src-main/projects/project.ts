// The small, changing part of a project. Source files and results are parts, which it names by their SHA-256.
import { z } from 'zod';
import { settingsSchema } from '../../src-core/analysis/settings';
import { SECTION_NAMES } from '../../src-core/report/sections';
import { kindOf, RUN_KIND_NAMES, RUN_KINDS } from '../../src-core/runs/registry';
import { readOptionsSchema } from '../../src-core/table/options';
import { stepsSchema } from '../../src-core/table/step';

/** The settings while they are being chosen: there may be no outcome yet. */
export const draftSettingsSchema = settingsSchema.partial({ outcome: true });
export type DraftSettings = z.output<typeof draftSettingsSchema>;

export const reportDetailsSchema = z.strictObject({
  title: z.string().max(500),
  author: z.string().max(500),
  notes: z.string().max(50_000),
  leaveOut: z.array(z.enum(SECTION_NAMES)).readonly().optional(),
});
export type ReportDetails = z.output<typeof reportDetailsSchema>;

export const idSchema = z.string().regex(/^[\w-]{1,80}$/);

/** Also a file name in the workspace, so it can hold nothing else. */
export const partNameSchema = z.string().regex(/^[0-9a-f]{64}$/);

const fileSchema = z.object({ name: z.string().max(1000), size: z.int().min(0), part: partNameSchema });
export type StoredFile = z.output<typeof fileSchema>;

const dataSchema = z.object({
  files: z.object({ data: fileSchema, samples: fileSchema.optional(), probes: fileSchema.optional() }),
  options: readOptionsSchema,
  /** Absent where there are none. */
  steps: stepsSchema.optional(),
});
export type StoredData = z.output<typeof dataSchema>;

const runSchema = z.object({
  id: idSchema,
  kind: z.enum(RUN_KIND_NAMES),
  name: z.string().max(200),
  createdAt: z.int().min(0).max(8e15),
  /** The project's data and settings when it ran. */
  data: dataSchema,
  settings: settingsSchema,
  /** The number of variables selected, or of modules. */
  found: z.int().min(0),
  /** The result and its provenance. */
  content: partNameSchema,
  comparison: partNameSchema.optional(),
  /** The user's own gene sets, for a modules run. */
  geneSets: fileSchema.optional(),
});
export type StoredRun = z.output<typeof runSchema>;

export const projectSchema = z.object({
  data: dataSchema,
  settings: draftSettingsSchema,
  report: reportDetailsSchema,
  runs: z
    .array(runSchema)
    .max(10_000)
    .refine((runs) => new Set(runs.map(({ id }) => id)).size === runs.length),
  /** The bundled example that the data is. */
  example: idSchema.optional(),
});
export type Project = z.output<typeof projectSchema>;

export function newProject(data: StoredData, settings: z.input<typeof draftSettingsSchema> = {}): Project {
  return {
    data,
    settings: draftSettingsSchema.parse(settings),
    report: { title: '', author: '', notes: '' },
    runs: [],
  };
}

const RUN_WORDS = Object.values(RUN_KINDS).map(({ name }) => name);
const NUMBERED = new RegExp(`^(?:${RUN_WORDS.join('|')}) (\\d{1,6})$`);

/** A run that is numbered after the earlier ones. */
export function newRun(
  ran: Omit<StoredRun, 'id' | 'name' | 'createdAt'>,
  earlier: readonly StoredRun[],
): StoredRun {
  const taken = earlier.map(({ name }) => Number(NUMBERED.exec(name)?.[1] ?? 0));
  const name = `${kindOf(ran).name} ${Math.max(earlier.length, ...taken) + 1}`;
  const createdAt = Date.now();
  return { id: `${createdAt.toString(36)}-${ran.content.slice(0, 8)}`, name, createdAt, ...ran };
}

/** Every part that the project needs, each once. */
export function partsOf({ data, runs }: Project): string[] {
  const files = [data, ...runs.map((run) => run.data)].flatMap(({ files }) => Object.values(files));
  const results = runs.flatMap((run) => [run.content, run.comparison, run.geneSets?.part]);
  return [...new Set([...files.map((file) => file?.part), ...results])].filter((part) => part !== undefined);
}
