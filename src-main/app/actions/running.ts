import { randomUUID } from 'node:crypto';
import { SHARED_SETTINGS, type ModulesSettings } from '../../../src-core/modules/settings';
import type { Settings } from '../../../src-core/analysis/settings';
import { hasModel, kindOf } from '../../../src-core/runs/registry';
import { CancelledError, InputError } from '../../../src-core/work/errors';
import type { Input, Output } from '../../jobs/protocol';
import type { Findings } from '../../jobs/update';
import { partsInFolder } from '../../projects/parts';
import { newRun, type DraftSettings, type StoredFile, type StoredRun } from '../../projects/project';
import { withPatch } from '../../projects/settings';
import { chooseFile } from '../dialogs';
import type { Session } from '../session';
import type { JobState } from '../views';

type JobName = 'runAnalysis' | 'runComparison' | 'runModules' | 'runPlanning';

function runnable({ outcome, ...others }: DraftSettings): Settings {
  if (outcome === undefined) throw new InputError('Choose an outcome first.');
  return { outcome, ...others };
}

/** The project, once any change to its data that is under way has been made. */
const settled = (session: Session) => session.inTurn(() => session.current);

/**
 * `finish` runs before the job is shown as over, so the window never sees neither the job nor its run. `keep` gets
 * findings that come before the end, and is waited for however the job ends.
 */
async function runJob<Name extends JobName, Result>(
  session: Session,
  job: Pick<JobState, 'kind' | 'runId'> & { readonly name: Name; readonly input: Input<Name> },
  finish: (output: Output<Name>) => Result,
  keep?: (findings: Findings) => Promise<void>,
): Promise<Result> {
  if (session.job) throw new InputError('Another analysis is running. Wait for it, or cancel it.');
  const { name, input, ...shown } = job;
  const jobId = randomUUID();
  const { open } = session;
  const { memory } = session.preferences.values;
  session.job = { id: jobId, startedAt: Date.now(), ...shown };
  session.changed();
  try {
    let kept: Promise<void> | undefined;
    const output = await session.lanes.jobs
      .call(name, { ...input, memory }, (update) => {
        // If they cannot be written, neither can the result, and that failure is the one to tell.
        if ('findings' in update) kept = keep?.(update.findings).catch(() => {});
        else session.emit('progress', { jobId, ...update });
      })
      .finally(() => kept);
    if (open && open !== session.open) throw new CancelledError();
    return finish(output);
  } finally {
    session.job = undefined;
    session.changed();
  }
}

function addRun(session: Session, ran: Parameters<typeof newRun>[0]) {
  const { runs } = session.current.project;
  const run = newRun(ran, runs);
  session.update({ runs: [...runs, run] });
  return { runId: run.id };
}

export function changeRun(session: Session, runId: string, changes: Partial<StoredRun>): void {
  const changed = { ...session.current.run(runId), ...changes };
  session.update({ runs: session.current.project.runs.map((run) => (run.id === runId ? changed : run)) });
}

export function deleteRun(session: Session, runId: string): void {
  if (session.job?.runId === runId) cancelJob(session);
  session.update({ runs: session.current.project.runs.filter(({ id }) => id !== runId) });
}

export function cancelJob(session: Session): void {
  if (session.job) session.lanes.jobs.stop();
}

export async function plan(session: Session, patch?: Partial<DraftSettings>) {
  const open = await settled(session);
  const settings = runnable(withPatch(open.project.settings, patch));
  return session.lanes.table.call('plan', { ...open.readableTable, settings });
}

export async function analyse(session: Session, given?: Settings) {
  const open = await settled(session);
  const input = { ...open.readableTable, settings: given ?? runnable(open.project.settings) };
  const asked = { data: input.data, settings: input.settings };

  // The findings are a run like any other, so stopping, a crash and a save all keep them.
  async function keep({ run, bytes }: Findings) {
    await partsInFolder(input.folder).put(bytes);
    if (session.open !== open || !session.job) return;
    const early = newRun({ ...run, ...asked }, open.project.runs);
    session.job = { ...session.job, runId: early.id };
    session.update({ runs: [...open.project.runs, early] });
  }
  function finish(stored: Output<'runAnalysis'>) {
    const runId = session.job?.runId;
    if (runId === undefined) return addRun(session, { ...stored, ...asked });
    changeRun(session, runId, stored);
    return { runId };
  }
  return runJob(session, { kind: 'analysis', name: 'runAnalysis', input }, finish, keep);
}

export async function compare(session: Session, runId: string) {
  const input = (await settled(session)).locate(runId);
  if (!hasModel(input.run))
    throw new InputError(
      `This run is ${kindOf(input.run).description}, which cannot be compared with other methods.`,
    );
  return runJob(session, { kind: 'compare', runId, name: 'runComparison', input }, (comparison) =>
    changeRun(session, runId, { comparison }),
  );
}

export async function findModules(session: Session, chosen: ModulesSettings, geneSets?: StoredFile) {
  const open = await settled(session);
  const input = { ...open.readableTable, settings: chosen, geneSets };
  const given: Partial<Settings> = chosen;
  const shared = Object.fromEntries(SHARED_SETTINGS.map((name) => [name, given[name]]));
  const settings = runnable(withPatch(open.project.settings, shared));
  return runJob(session, { kind: 'modules', name: 'runModules', input }, (stored) =>
    addRun(session, { ...stored, data: input.data, settings, geneSets }),
  );
}

export async function repeat(session: Session, runId: string): Promise<{ runId: string }> {
  const address = session.current.locate(runId);
  switch (address.run.kind) {
    case 'analysis':
      return analyse(session, address.run.settings);
    case 'modules': {
      const content = await session.lanes.table.call('getRun', address);
      if (content.kind !== 'modules') throw new Error('A run is not of the kind that the project says.');
      return findModules(session, content.result.settings, address.run.geneSets);
    }
  }
}

export async function chooseGeneSets(session: Session) {
  const open = session.current;
  const path = await chooseFile(session, 'Choose gene sets', {
    name: 'GMT files',
    extensions: ['gmt', 'gz'],
  });
  const file = await session.lanes.table.call('importGeneSets', { folder: open.workspace.folder, path });
  const id = randomUUID();
  open.inputs.add(path);
  open.geneSets.set(id, file);
  return { id, name: file.name };
}

export function chosenGeneSets(session: Session, id: string | undefined): StoredFile | undefined {
  const file = id === undefined ? undefined : session.current.geneSets.get(id);
  if (id !== undefined && !file) throw new InputError('Choose the file of gene sets again.');
  return file;
}

export function planStudy(session: Session, design: Input<'runPlanning'>['design']) {
  return runJob(session, { kind: 'planning', name: 'runPlanning', input: { design } }, (result) => {
    session.planning = result;
    return result;
  });
}
