import { basename } from 'node:path';
import { ask, chooseTarget, PROJECTS } from '../dialogs';
import { stampOf } from '../open-project';
import type { Session } from '../session';
import type { Saved } from '../views';

/** The project's own file, unless it has none, or someone else has saved over it and the user would keep theirs. */
async function ownFile(session: Session): Promise<string | undefined> {
  const { path, fileStamp } = session.current;
  const onDisk = path && (await stampOf(path));
  if (!path || onDisk === undefined || onDisk === fileStamp) return path;
  const message = `"${basename(path)}" has changed since you opened it.`;
  const detail = 'Someone else may have saved it. If you replace it, their changes are lost.';
  return (await ask(session, message, detail, ['Save As…', 'Replace'])) === 1 ? path : undefined;
}

async function write(session: Session, elsewhere: boolean): Promise<Saved> {
  const open = session.current;
  const path =
    (!elsewhere && (await ownFile(session))) ||
    (await chooseTarget(session, 'Save project', open.name, PROJECTS));
  const { project, workspace } = open;
  await session.whileBusy(`Saving ${basename(path)}`, () =>
    session.lanes.files.call('saveProject', { folder: workspace.folder, project, path }),
  );
  open.path = path;
  open.fileStamp = await stampOf(path);
  open.baseline = project;
  session.lastWritten = path;
  session.preferences.remember(path);
  session.update();
  return { name: basename(path) };
}

export const save = (session: Session) => session.inTurn(() => write(session, false));
export const saveAs = (session: Session) => session.inTurn(() => write(session, true));

/** Returns when the open project may go: it is saved, or the user has said so. Call it in turn. */
export async function confirmLeaving(session: Session): Promise<void> {
  const { open, job } = session;
  if (open?.dirty) {
    const detail = `If you do not, your changes and new runs will be lost.${job ? ' The analysis that is running will be stopped.' : ''}`;
    const choice = await ask(session, `Save the changes to "${open.name}"?`, detail, ['Save', 'Don’t Save']);
    if (choice === 0) await write(session, false);
  } else if (open && job) {
    await ask(session, 'An analysis is still running. Stop it?', 'It will leave no result.', ['Stop']);
  }
}

/** Lets go of the open project, and deletes its working copy. */
export async function leave(session: Session): Promise<void> {
  const { open, lanes } = session;
  if (!open) return;
  session.open = undefined;
  lanes.jobs.stop();
  lanes.files.stop();
  await open.workspace.discard();
}

export function closeProject(session: Session): Promise<void> {
  return session.inTurn(async () => {
    await confirmLeaving(session);
    session.lanes.table.stop();
    await leave(session);
    session.changed();
  });
}
