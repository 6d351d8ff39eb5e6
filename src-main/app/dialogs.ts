// Native dialogs: with dropping, the only source of a path. Each throws CancelledError if the user backs out.
import { app, dialog, type FileFilter } from 'electron';
import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { CancelledError, InputError } from '../../src-core/work/errors';
import { isAmong } from '../files/identity';
import type { Session } from './session';

const TABLE_ENDINGS = [
  'csv',
  'tsv',
  'txt',
  'tab',
  'dat',
  'gz',
  'zip',
  'annot',
  'soft',
  'xlsx',
  'xlsm',
  'xls',
  'ods',
  'sav',
  'zsav',
  'por',
  'dta',
  'sas7bdat',
  'xpt',
  'parquet',
];
const ANY: FileFilter = { name: 'All files', extensions: ['*'] };
export const PROJECTS: FileFilter = { name: 'NVSD projects', extensions: ['nvsd'] };
export const TABLES: FileFilter = { name: 'Tables', extensions: TABLE_ENDINGS };
export const OPENABLE: FileFilter = { name: 'Tables and projects', extensions: ['nvsd', ...TABLE_ENDINGS] };

function usualFolder({ lastWritten, preferences }: Session): string {
  const last = lastWritten ?? preferences.values.recent[0]?.path;
  return last ? dirname(last) : app.getPath('home');
}

/** Names come from data and project files, so they may hold anything. */
export function safeFileName(name: string): string {
  const safe = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[\s.]+|[\s.]+$/g, '');
  return [...safe].slice(0, 60).join('') || 'NVSD';
}

export async function chooseFile(session: Session, title: string, filter: FileFilter): Promise<string> {
  const { filePaths } = await dialog.showOpenDialog(session.window, {
    title,
    defaultPath: usualFolder(session),
    filters: [filter, ANY],
    properties: ['openFile'],
  });
  if (filePaths.length === 0) throw new CancelledError();
  return filePaths[0];
}

/** Makes nothing yet: gives a name inside the chosen folder that is not taken, so nothing there is overwritten. */
export async function chooseNewFolder(session: Session, title: string, name: string): Promise<string> {
  const { filePaths } = await dialog.showOpenDialog(session.window, {
    title,
    buttonLabel: 'Export here',
    defaultPath: usualFolder(session),
    properties: ['openDirectory', 'createDirectory'],
  });
  if (filePaths.length === 0) throw new CancelledError();
  const first = join(filePaths[0], safeFileName(name));
  let folder = first;
  for (let copy = 2; existsSync(folder); copy++) folder = `${first} ${copy}`;
  return folder;
}

/** Gives the index of the button pressed. A Cancel button is added. */
export async function ask(session: Session, message: string, detail: string, buttons: readonly string[]) {
  const { response } = await dialog.showMessageBox(session.window, {
    type: 'question',
    title: 'NVSD',
    message,
    detail,
    buttons: [...buttons, 'Cancel'],
    defaultId: 0,
    cancelId: buttons.length,
    noLink: true,
  });
  if (response === buttons.length) throw new CancelledError();
  return response;
}

export async function chooseTarget(session: Session, title: string, name: string, filter: FileFilter) {
  const [ending] = filter.extensions;
  const { canceled, filePath } = await dialog.showSaveDialog(session.window, {
    title,
    defaultPath: join(usualFolder(session), `${safeFileName(name)}.${ending}`),
    filters: [filter],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (canceled || !filePath) throw new CancelledError();

  const path = extname(filePath).toLowerCase() === `.${ending}` ? filePath : `${filePath}.${ending}`;
  if (await isAmong(path, session.open?.inputs ?? []))
    throw new InputError(`"${basename(path)}" is a file that you gave NVSD to read. Choose another name.`);
  // The dialog has asked only about the name as it was typed.
  if (path !== filePath && existsSync(path))
    await ask(session, `"${basename(path)}" already exists. Replace it?`, 'Its contents will be lost.', [
      'Replace',
    ]);
  return path;
}
