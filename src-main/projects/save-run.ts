import { z } from 'zod';
import { resolveSettings, settingsSchema, type Settings } from '../../src-core/analysis/settings';
import { provenanceOf } from '../../src-core/report/provenance';
import type { Run } from '../../src-core/runs/registry';
import type { Comparison } from '../../src-core/study/compare';
import type { ReadOptions } from '../../src-core/table/options';
import type { Source, SourceFile, Table } from '../../src-core/table/table';
import { writeProject } from './archive';
import { encodeValue } from './encoding';
import { partsInMemory, storeFile, storeSource } from './parts';
import { newProject, newRun, reportDetailsSchema, type ReportDetails } from './project';
import { storeResult } from './runs';

export type FinishedRun = Run & {
  readonly table: Table;
  readonly source: Source;
  readonly options: ReadOptions;
  /** The file of test rows. Only its name and checksum are kept. */
  readonly test?: SourceFile;
  readonly comparison?: Comparison;
  /** The user's own GMT file, for modules. */
  readonly geneSets?: SourceFile;
  readonly details?: Partial<ReportDetails>;
};

/** A model that is the method's usual one is left unset, so that it follows a change of method in the app. */
function settingsOf({ result }: Run): Settings {
  const { model, ...others } = z.object(settingsSchema.shape).parse(result.settings);
  return model === undefined || model === resolveSettings(others).model ? others : { ...others, model };
}

/** Writes a project that holds this one run and its data. */
export async function saveRunAsProject(path: string, run: FinishedRun): Promise<void> {
  const { table, source, options, test, comparison, geneSets, details } = run;
  const parts = partsInMemory();
  const steps = table.preparation && { steps: [...table.preparation.steps] };
  const data = { files: await storeSource(parts, source), options, ...steps };
  const settings = settingsOf(run);
  const stored = {
    ...(await storeResult(parts, run, table, provenanceOf(source, options, test))),
    data,
    settings,
    comparison: comparison && (await parts.put(encodeValue(comparison))),
    geneSets: geneSets && (await storeFile(parts, geneSets)),
  };
  const cut = (name: 'title' | 'author' | 'notes') =>
    (details?.[name] ?? '').slice(0, reportDetailsSchema.shape[name].maxLength ?? undefined);
  const report = {
    title: cut('title'),
    author: cut('author'),
    notes: cut('notes'),
    ...(details?.leaveOut && { leaveOut: details.leaveOut }),
  };
  await writeProject(path, { ...newProject(data, settings), report, runs: [newRun(stored, [])] }, parts);
}
