// The steps of an analysis, carried over to test rows and new rows.
import type { ColumnDescription, Step, StepRecord } from '../table/step';
import type { Column, Table } from '../table/table';
import { InputError } from '../work/errors';
import { prepareTable, StepError } from './apply';
import { madeBy, usedBy } from './columns-of';
import type { Purpose } from './draft';
import { asLevels } from './values';

/** What a result keeps of the steps that made its table. Plain data. */
export interface StepAccount {
  readonly steps: readonly Step[];
  /** One for each step. */
  readonly records: readonly StepRecord[];
  /** The categories that the steps began with: another file may lack some, or hold their codes. */
  readonly began: readonly ColumnDescription[];
}

export function accountOf({ preparation }: Table): StepAccount | undefined {
  if (!preparation) return undefined;
  const began = preparation.inputs.flatMap((column) => {
    if (column.kind !== 'categorical') return [];
    const { name, levels, aliases } = column;
    const categories = levels.flatMap((label, level) =>
      [label, ...(aliases?.[level] ?? [])].map((code) => ({ code, label })),
    );
    return [{ name, categories }];
  });
  const { records } = preparation;
  // A correction's key names a patient. Within one file, the row's number is enough.
  const steps = preparation.steps.map((step, i) => {
    if (step.kind !== 'correct') return step;
    const { key, ...byNumber } = step;
    return { ...byNumber, row: records[i].row ?? step.row };
  });
  return { steps, records, began };
}

/** The step for these of its columns alone, if it changes any of them where they stand. */
function narrowed(step: Step, wanted: (name: string) => boolean): Step | undefined {
  if (step.kind === 'recode') return wanted(step.column) ? step : undefined;
  if (step.kind === 'describe') {
    const columns = step.columns.filter(({ name }) => wanted(name));
    return columns.length > 0 ? { kind: 'describe', columns } : undefined;
  }
  if (step.kind !== 'fill' && step.kind !== 'carry') return undefined;
  const columns = step.columns.filter(wanted);
  return columns.length > 0 ? { ...step, columns } : undefined;
}

/** The columns that a table has, or that the steps can make from those. */
export function reachable({ columns }: Table, steps: readonly Step[]): Set<string> {
  const names = new Set(columns.map(({ name }) => name));
  for (const step of steps)
    if (usedBy(step).every((name) => names.has(name))) for (const name of madeBy(step)) names.add(name);
  return names;
}

/**
 * The steps on the way to the wanted columns, so that a file needs no other. One that the file has ready-made, without
 * its sources, is taken as it is. Corrections belong to the cells of one file.
 */
function stepsToward(
  wanted: readonly string[],
  steps: readonly Step[],
  table: Table,
  purpose: Purpose,
): Step[] {
  const inFile = new Set(table.columns.map(({ name }) => name));
  const available = reachable(table, steps);
  const canRun = (step: Step) => usedBy(step).every((name) => available.has(name));

  const needed = new Set(wanted);
  const chosen: Step[] = [];
  for (const step of [...steps].reverse()) {
    const made = madeBy(step);
    let taken: Step | undefined;
    if (step.kind === 'keep') taken = purpose === 'test' || canRun(step) ? step : undefined;
    else if (made.length > 0)
      taken = made.some((name) => needed.has(name) && (canRun(step) || !inFile.has(name))) ? step : undefined;
    else if (step.kind !== 'carry' || available.has(step.by))
      taken = narrowed(step, (name) => needed.has(name) && available.has(name));
    if (!taken) continue;
    chosen.unshift(taken);
    for (const name of usedBy(taken)) needed.add(name);
  }
  return chosen;
}

/** Filters apply to test rows, and only warn of rows to predict. A table that has been through steps is left alone. */
export function replaySteps(
  table: Table,
  account: StepAccount | undefined,
  wanted: readonly string[],
  purpose: Exclude<Purpose, 'analysis'>,
): Table {
  if (!account || table.preparation) return table;
  const steps: Step[] = [{ kind: 'describe', columns: [...account.began] }, ...account.steps];
  try {
    return prepareTable(table, stepsToward(wanted, steps, table, purpose), purpose).table;
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
    throw new InputError(
      `The data steps of the analysis cannot be repeated, at ${error.subject}: ${error.reason}`,
    );
  }
}

/** Which variables a model will need is not yet known, so every column is made that the test rows allow. */
export function prepareTestRows(test: Table, analysed: Table): Table {
  const account = accountOf(analysed);
  return replaySteps(test, account, [...reachable(test, account?.steps ?? [])], 'test');
}

/**
 * How to read another file for the same steps: these columns, but those that the steps use as they were before.
 * Codes that became categories are read as such, so that their labels may stand in their place.
 */
export function columnsToRead(table: Table, columns: readonly Column[] = table.columns): Column[] {
  const inputs = table.preparation?.inputs ?? [];
  const now = new Map(table.columns.map((column) => [column.name, column]));
  const before = inputs.map((input) =>
    input.kind === 'numeric' && now.get(input.name)?.kind === 'categorical' ? asLevels(input) : input,
  );
  const used = new Set(inputs.map(({ name }) => name));
  return [...columns.filter(({ name }) => !used.has(name)), ...before];
}
