import { basename } from 'node:path';
import { CancelledError, InputError } from '../../../src-core/work/errors';
import { toFailure } from '../../jobs/failure';
import { newProject, type Project } from '../../projects/project';
import { Workspace } from '../../projects/workspace';
import { ask, chooseFile, OPENABLE } from '../dialogs';
import { exampleSource } from '../examples';
import { OpenProject, stampOf, type Reading } from '../open-project';
import { isProjectFile, workspacesRoot, type Session } from '../session';
import { confirmLeaving, leave } from './saving';

/** The open project stays until the next one has been read, so a failure costs nothing. */
function replaceProject(session: Session, label: string, load: () => Promise<OpenProject>): Promise<void> {
  return session.inTurn(async () => {
    await confirmLeaving(session);
    const { table, files } = session.lanes;
    const next = await session.whileBusy(label, load, [table, files]);
    const left = leave(session);
    session.open = next;
    session.update();
    await left;
  });
}

async function inNewWorkspace(load: (workspace: Workspace) => Promise<OpenProject>): Promise<OpenProject> {
  const workspace = await Workspace.create(workspacesRoot());
  try {
    return await load(workspace);
  } catch (error) {
    await workspace.discard();
    throw error;
  }
}

/** The runs of a project are worth having even if its data can no longer be read. */
async function reopen(session: Session, workspace: Workspace, project: Project): Promise<OpenProject> {
  const reading = await session.lanes.table
    .call('readData', { folder: workspace.folder, data: project.data })
    .catch((error: unknown): Reading => {
      const { kind, message } = toFailure(error);
      if (kind === 'cancelled') throw error;
      return { question: { message, choices: [] } };
    });
  return new OpenProject(workspace, project, reading);
}

function loadTable(session: Session, from: { path: string } | { name: string; text: string }) {
  return inNewWorkspace(async (workspace) => {
    const { folder } = workspace;
    const file = await session.lanes.table.call('importFile', { folder, from });
    const data = { files: { data: file }, options: {} };
    const reading = await session.lanes.table.call('readData', { folder, data });
    const open = new OpenProject(workspace, newProject(data), reading);
    if ('path' in from) {
      open.inputs.add(from.path);
      open.baseline = open.project;
    }
    return open;
  });
}

function loadProject(session: Session, path: string) {
  return inNewWorkspace(async (workspace) => {
    const fileStamp = await stampOf(path);
    const project = await session.lanes.table.call('openProject', { folder: workspace.folder, path });
    const open = await reopen(session, workspace, project);
    open.path = path;
    open.fileStamp = fileStamp;
    open.baseline = project;
    return open;
  });
}

/** `path` is one that the user chose. */
export async function openPath(session: Session, path: string): Promise<void> {
  // Someone who double-clicks a project after a crash never sees the offer on the Welcome screen.
  const unsaved = session.abandoned.find(({ snapshot }) => snapshot.path === path);
  if (unsaved) {
    const message = `NVSD did not close properly, and kept unsaved work on "${basename(path)}".`;
    const detail = 'If you open the last save, that work stays on offer on the Welcome screen.';
    const choice = await ask(session, message, detail, ['Recover My Work', 'Open the Last Save']);
    if (choice === 0) return recover(session, unsaved.workspace.id);
  }
  return replaceProject(session, `Reading ${basename(path)}`, async () => {
    const open = await (isProjectFile(path) ? loadProject(session, path) : loadTable(session, { path }));
    session.preferences.remember(path);
    return open;
  });
}

export async function openByDialog(session: Session): Promise<void> {
  await openPath(session, await chooseFile(session, 'Open a table or a project', OPENABLE));
}

export async function openRecent(session: Session, id: string): Promise<void> {
  const file = session.preferences.values.recent.find((file) => file.id === id);
  if (!file) throw new InputError('That file is no longer among the recent ones.');
  await openPath(session, file.path);
}

export function openPasted(session: Session, text: string): Promise<void> {
  return replaceProject(session, 'Reading the pasted table', () =>
    loadTable(session, { name: 'Pasted table.txt', text }),
  );
}

export function openExample(session: Session, id: string): Promise<void> {
  return replaceProject(session, 'Opening the example', async () => {
    const { path, settings } = exampleSource(id);
    const open = await loadTable(session, { path });
    open.project = { ...open.project, settings, example: id };
    open.baseline = open.project;
    return open;
  });
}

function findAbandoned(session: Session, id: string) {
  const found = session.abandoned.find(({ workspace }) => workspace.id === id);
  // A second click on the same offer.
  if (!found) throw new CancelledError();
  return found;
}

export function recover(session: Session, id: string): Promise<void> {
  return replaceProject(session, 'Recovering your work', async () => {
    const found = findAbandoned(session, id);
    const { project, path, fileStamp, inputs } = found.snapshot;
    const open = await reopen(session, found.workspace, project);
    open.path = path;
    open.fileStamp = fileStamp;
    for (const input of inputs) open.inputs.add(input);
    session.abandoned = session.abandoned.filter((other) => other !== found);
    return open;
  });
}

export function discardAbandoned(session: Session, id: string): Promise<void> {
  return session.inTurn(async () => {
    const found = findAbandoned(session, id);
    session.abandoned = session.abandoned.filter((other) => other !== found);
    await found.workspace.discard();
    session.changed();
  });
}
