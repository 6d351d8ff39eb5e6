// The data steps of the open project.
import { MOST_STEPS, type Step } from '../../../src-core/table/step';
import { mergeReadOptions } from '../../../src-core/table/options';
import { InputError } from '../../../src-core/work/errors';
import type { CheckedPayload } from '../contract';
import { chooseFile, chooseTarget, TABLES } from '../dialogs';
import type { Session } from '../session';
import type { Saved } from '../views';
import { changeData } from './editing';
import { filterFor, write } from './exporting';

const STEP_FILES = { name: 'Data steps', extensions: ['json'] };

function changeTo(session: Session, label: string, change: (steps: readonly Step[]) => Step[], options = {}) {
  return session.inTurn(() => {
    const { files, steps: before = [], options: current } = session.current.project.data;
    const steps = change(before);
    if (steps.length > MOST_STEPS)
      throw new InputError(`A project can have ${MOST_STEPS} steps. Remove some first.`);
    const data = { files, options: mergeReadOptions(current, options), ...(steps.length > 0 && { steps }) };
    return changeData(session, label, data);
  });
}

export function changeSteps(
  session: Session,
  { at, steps, options }: CheckedPayload<'steps:change'>,
): Promise<void> {
  const verb = at === undefined ? 'Add' : steps.length > 0 ? 'Change' : 'Remove';
  return changeTo(
    session,
    `${verb} a data step`,
    (before) =>
      at === undefined ? [...before, ...steps] : [...before.slice(0, at), ...steps, ...before.slice(at + 1)],
    options,
  );
}

/** A dictionary goes before the other steps, so that what the user has described stays so. It replaces its older self. */
export async function importSteps(session: Session, what: 'dictionary' | 'steps'): Promise<void> {
  const open = session.current;
  const path = await chooseFile(session, `Choose the ${what}`, what === 'steps' ? STEP_FILES : TABLES);
  const read = await session.lanes.table.call('stepsInFile', { path, what });
  open.inputs.add(path);
  if (what === 'steps') return changeTo(session, 'Load steps', (before) => [...before, ...read]);
  const fileOf = (step: Step) => (step.kind === 'describe' ? step.file : undefined);
  return changeTo(session, 'Import a dictionary', (before) => {
    const others = before.filter((step) => fileOf(step) !== fileOf(read[0]));
    const at = others.findLastIndex((step) => fileOf(step) !== undefined) + 1;
    return [...others.slice(0, at), ...read, ...others.slice(at)];
  });
}

export async function exportPrepared(
  session: Session,
  what: 'table' | 'dictionary' | 'steps',
): Promise<Saved> {
  const { name, readableTable } = session.current;
  const path =
    what === 'steps'
      ? await chooseTarget(session, 'Save the steps', 'steps', STEP_FILES)
      : await chooseTarget(
          session,
          `Export the ${what}`,
          `${name} ${what === 'table' ? 'prepared' : what}`,
          filterFor('csv'),
        );
  return write(session, path, () =>
    session.lanes.files.call('savePrepared', { ...readableTable, path, what }),
  );
}
