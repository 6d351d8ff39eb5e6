// What a run keeps in its part, and how one is made and read.
import { z } from 'zod';
import { fullModelSchema } from '../../src-core/models/full/full';
import { modelErrorsSchema } from '../../src-core/analysis/prediction/errors';
import { fittedModelSchema } from '../../src-core/models/model';
import { KIND_NAMES } from '../../src-core/outcomes/outcome';
import type { Provenance } from '../../src-core/report/provenance';
import { kindOf, type Run, type RunKindName } from '../../src-core/runs/registry';
import { columnsToRead } from '../../src-core/steps/replay';
import type { Comparison } from '../../src-core/study/compare';
import { comparisonSchema } from '../../src-core/study/compare/schema';
import { COLUMN_KINDS } from '../../src-core/table/options';
import type { Notice, Table } from '../../src-core/table/table';
import { decodeValue, encodeValue } from './encoding';
import type { Parts } from './parts';
import type { StoredRun } from './project';

const columnSchema = z.object({
  name: z.string(),
  kind: z.enum(COLUMN_KINDS),
  origin: z.enum(['matrix', 'samples']).optional(),
});

export type RunPart = Run & {
  readonly provenance: Provenance;
  /** The importer's decisions, as they were when it ran. */
  readonly notices: readonly Notice[];
  /** The model's columns, those that the steps use, and the table's identifiers: new rows are read as these were. */
  readonly columns: readonly z.output<typeof columnSchema>[];
};

// The outline of a result, and the whole of its model. Anything deeper can at worst fail to be drawn: it is only
// ever text and numbers.
const records = z.array(z.object({}));
const numbers = z.instanceof(Float64Array);
const names = z.array(z.string());
const outcomeSchema = z.object({
  name: z.string(),
  kind: z.enum(KIND_NAMES),
  // What predictions are labelled and multiplied by.
  levels: names.length(2).optional(),
  classes: names.min(2).optional(),
  competing: names.optional(),
  censored: names.optional(),
  time: z.string().optional(),
  horizon: z.number().positive().optional(),
  exposure: z.string().optional(),
});
const outcomeRows = {
  outcome: numbers,
  outcomeDetail: z.record(z.string(), z.union([numbers, z.array(z.number()), z.number()])).optional(),
};
const planSchema = z.object({
  version: z.string(),
  settings: z.object({ outcome: z.string() }),
  outcome: outcomeSchema,
  flow: z.object({ dropped: records, imputed: records }),
  cautions: records,
});
const sourceSchema = z.object({
  provenance: z.object({ data: z.object({ name: z.string() }), options: z.object({}) }),
  notices: z.array(z.object({ code: z.string(), message: z.string() })),
  columns: z.array(columnSchema),
});
const PART_SCHEMAS = {
  analysis: sourceSchema.extend({
    kind: z.literal('analysis'),
    result: planSchema
      .extend({
        selected: records,
        covariates: records,
        candidates: records,
        characteristics: records,
        path: z.object({ entered: z.array(z.string()), steps: records }),
        rows: z.object({
          index: z.instanceof(Int32Array),
          ...outcomeRows,
          probabilities: z.array(numbers).optional(),
          variables: z.array(
            z.object({ name: z.string(), values: numbers, levels: z.array(z.string()).optional() }),
          ),
        }),
        model: fittedModelSchema,
        fullFit: fullModelSchema.optional(),
        errors: modelErrorsSchema.optional(),
      })
      .refine(({ outcome, model }) => model.kind !== 'scores' || model.fit.kind === outcome.kind),
  }),
  modules: sourceSchema.extend({
    kind: z.literal('modules'),
    result: planSchema.extend({ modules: records, rows: z.object(outcomeRows) }),
  }),
} satisfies Record<RunKindName, z.ZodType>;

/** Throws if these bytes are a part of the run, and not what that part should be. */
export function checkRunPart(run: StoredRun, name: string, bytes: Uint8Array): void {
  if (name === run.content) PART_SCHEMAS[run.kind].parse(decodeValue(bytes));
  if (name === run.comparison) comparisonSchema.parse(decodeValue(bytes));
}

/** For parts that this program wrote, or that `checkRunPart` has passed. */
export async function loadRun(parts: Parts, run: StoredRun): Promise<RunPart> {
  const part = decodeValue(await parts.get(run.content)) as RunPart;
  const comparison = run.comparison && {
    comparison: decodeValue(await parts.get(run.comparison)) as Comparison,
  };
  return { ...part, ...comparison };
}

/** Stores a result, and gives the little that the project itself knows of it. */
export async function storeResult(parts: Parts, run: Run, table: Table, provenance: Provenance) {
  const used = new Set(kindOf(run).modelColumns(run));
  const needed = table.columns.filter(
    ({ name, kind }) => used.has(name) || kind === 'identifier' || name === run.result.settings.group,
  );
  const columns = columnsToRead(table, needed).map(({ name, kind, origin }) => ({ name, kind, origin }));
  const part = { kind: run.kind, result: run.result, provenance, notices: table.notices, columns };
  return {
    kind: run.kind,
    found: kindOf(run).found(run),
    content: await parts.put(encodeValue(part)),
  };
}
