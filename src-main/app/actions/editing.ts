// Changes to the data and the settings, each of which can be undone.
import { basename } from 'node:path';
import { settingText, type SettingName } from '../../../src-core/analysis/settings';
import { mergeReadOptions, type ReadOptions } from '../../../src-core/table/options';
import { CancelledError, InputError } from '../../../src-core/work/errors';
import { same } from '../../projects/equality';
import type { Direction } from '../../projects/history';
import type { DraftSettings, StoredData } from '../../projects/project';
import { columnsNamedIn, withoutColumns, withPatch } from '../../projects/settings';
import { chooseFile, TABLES } from '../dialogs';
import type { Editable, Reading } from '../open-project';
import { isProjectFile, type Session } from '../session';
import type { FileRole } from '../views';

const FILE_NAMES: Record<FileRole, string> = {
  data: 'data file',
  samples: 'sample sheet',
  probes: 'probe map',
};

function edit(session: Session, label: string, changes: Partial<Editable>): void {
  const { editable, history } = session.current;
  if (!same({ ...editable, ...changes }, editable)) history.record(label, editable);
  session.update(changes);
}

export function changeSettings(session: Session, patch: Partial<DraftSettings>): void {
  const before = session.current.project.settings;
  const settings = withPatch(before, patch);
  const changed = (Object.keys(patch) as SettingName[]).filter((name) => !same(before[name], settings[name]));
  const subject = changed.includes('outcome') ? 'outcome' : changed.length === 1 ? changed[0] : undefined;
  edit(session, subject ? `Change “${settingText(subject).label}”` : 'Change settings', { settings });
}

async function read(session: Session, data: StoredData): Promise<Reading> {
  const open = session.current;
  if (same(data, open.project.data)) return open.reading;
  const { table } = session.lanes;
  return session.whileBusy(
    same(data.steps, open.project.data.steps) ? `Reading ${data.files.data.name}` : 'Applying the steps',
    () => table.call('readData', { ...open.table, data }),
    [table],
  );
}

/** Settings that name a column which the table no longer has are dropped in the same step. */
export async function changeData(session: Session, label: string, data: StoredData): Promise<void> {
  const open = session.current;
  const reading = await read(session, data);
  const names = columnsNamedIn(open.project.settings);
  const absent = reading.table
    ? await session.lanes.table.call('absentColumns', { ...open.table, data, names })
    : [];
  const sameFile = data.files.data.part === open.project.data.files.data.part;
  open.reading = reading;
  edit(session, label, {
    data,
    settings: withoutColumns(open.project.settings, absent),
    example: sameFile ? open.project.example : undefined,
  });
}

export function changeOptions(session: Session, change: ReadOptions, replace = false): Promise<void> {
  return session.inTurn(() => {
    const { data } = session.current.project;
    const label = change.columns && !replace ? 'Change a column' : 'Change how the file is read';
    return changeData(session, label, {
      ...data,
      options: mergeReadOptions(replace ? {} : data.options, change),
    });
  });
}

/** `path` is one that the user chose. */
export function attachFile(session: Session, role: FileRole, path: string): Promise<void> {
  return session.inTurn(async () => {
    if (isProjectFile(path))
      throw new InputError(`"${basename(path)}" is a project. Choose a table as the ${FILE_NAMES[role]}.`);
    const open = session.current;
    const { table } = session.lanes;
    const file = await session.whileBusy(
      `Reading ${basename(path)}`,
      () => table.call('importFile', { folder: open.workspace.folder, from: { path } }),
      [table],
    );
    open.inputs.add(path);
    const { files, options } = open.project.data;
    await changeData(session, `${files[role] ? 'Replace' : 'Add'} the ${FILE_NAMES[role]}`, {
      ...open.project.data,
      files: { ...files, [role]: file },
      options: mergeReadOptions({}, optionsForAnotherFile(options, role)),
    });
  });
}

/** Row numbers belong to the old file: kept, a last row would silently cut newer, longer data short. */
function optionsForAnotherFile(options: ReadOptions, role: FileRole): ReadOptions {
  if (role !== 'data') return { ...options, [role]: undefined };
  const { headerRow, headingRow, firstRow, lastRow, sheet, encoding, delimiter, ...kept } = options;
  return { ...kept, family: undefined, rules: undefined };
}

export async function chooseAttachment(session: Session, role: FileRole): Promise<void> {
  await attachFile(session, role, await chooseFile(session, `Choose the ${FILE_NAMES[role]}`, TABLES));
}

export function removeFile(session: Session, role: 'samples' | 'probes'): Promise<void> {
  return session.inTurn(() => {
    const { files, options } = session.current.project.data;
    const remaining = { ...files };
    Reflect.deleteProperty(remaining, role);
    return changeData(session, `Remove the ${FILE_NAMES[role]}`, {
      ...session.current.project.data,
      files: remaining,
      options: mergeReadOptions({}, optionsForAnotherFile(options, role)),
    });
  });
}

export function restoreRun(session: Session, runId: string): Promise<void> {
  return session.inTurn(async () => {
    const open = session.current;
    const { data, settings, name } = open.run(runId);
    const sameFile = data.files.data.part === open.project.data.files.data.part;
    open.reading = await read(session, data);
    edit(session, `Go back to “${name}”`, {
      data,
      settings,
      example: sameFile ? open.project.example : undefined,
    });
  });
}

export function travel(session: Session, direction: Direction): Promise<void> {
  return session.inTurn(async () => {
    const open = session.current;
    const step = open.history.next(direction);
    if (!step) return;
    const reading = await read(session, step.state.data);
    // A setting was changed while the data was being read.
    if (open.history.next(direction) !== step) throw new CancelledError();
    open.history.take(direction, open.editable);
    open.reading = reading;
    session.update(step.state);
  });
}
