import type { SettingsInput } from '../../../src-core/analysis/settings';
import { hasFewValues } from '../../../src-core/steps/preview';
import { profileColumn } from '../../../src-core/table/profile';
import { AmbiguousInputError } from '../../../src-core/table/question';
import type { Column, ColumnKind } from '../../../src-core/table/table';
import type { Reading } from '../../app/open-project';
import type { ColumnHeading } from '../../app/views';
import { loadFile } from '../../files/source';
import { partsInFolder, storeFile } from '../../projects/parts';
import { storedTable, tableAsRead, type TableAddress } from '../stored-table';

/** Copies a file, or pasted text, into the workspace. */
export async function importFile({
  folder,
  from,
}: {
  folder: string;
  from: { path: string } | { name: string; text: string };
}) {
  const file =
    'path' in from ? await loadFile(from.path) : { name: from.name, bytes: Buffer.from(from.text) };
  return storeFile(partsInFolder(folder), file);
}

/** Refuses a file that holds no gene sets when it is chosen, and not when a search has been started. */
export async function importGeneSets({ folder, path }: { folder: string; path: string }) {
  const { loadGeneSets } = await import('../../gene-sets/load');
  const file = await loadFile(path);
  await loadGeneSets(file);
  return storeFile(partsInFolder(folder), file);
}

export async function readData(address: TableAddress): Promise<Reading> {
  try {
    const { rows, columns, notices, sheets, sheet, preparation } = await storedTable(address);
    const [rowsRead, steps] = [(await tableAsRead(address)).rows, preparation?.records ?? []];
    return { table: { rows, rowsRead, columns: columns.length, notices, steps, sheets, sheet } };
  } catch (error) {
    if (!(error instanceof AmbiguousInputError)) throw error;
    return { question: { message: error.question, choices: error.choices } };
  }
}

export async function absentColumns(input: TableAddress & { names: readonly string[] }) {
  const present = new Set((await storedTable(input)).columns.map(({ name }) => name));
  return input.names.filter((name) => !present.has(name));
}

function heading(column: Column, kindAsRead?: ColumnKind): ColumnHeading {
  const { name, kind, label, unit, sources, bookkeeping, origin } = column;
  const cells = 'values' in column ? column.values : column.codes;
  const lowest = 'values' in column ? -Infinity : 0;
  let present = 0;
  for (let row = 0; row < cells.length; row++) if (cells[row] >= lowest) present++;
  const levels = 'levels' in column ? column.levels.length : undefined;
  const missing = cells.length - present;
  const fewValues = hasFewValues(column);
  return { name, kind, kindAsRead, label, unit, sources, bookkeeping, origin, missing, levels, fewValues };
}

export async function headings(address: TableAddress) {
  const kinds = new Map((await tableAsRead(address)).columns.map(({ name, kind }) => [name, kind]));
  return (await storedTable(address)).columns.map((column) => heading(column, kinds.get(column.name)));
}

/** Indices past the end are left out: the window may ask just as the table changes. */
export async function profiles(input: TableAddress & { columns: readonly number[] }) {
  const { columns } = await storedTable(input);
  return input.columns.flatMap((index) => columns[index] ?? []).map((column) => profileColumn(column));
}

export async function plan(input: TableAddress & { settings: SettingsInput }) {
  const { planAnalysis } = await import('../../../src-core/analysis/plan');
  return planAnalysis(await storedTable(input), input.settings);
}

export async function readOutcome(input: TableAddress & { outcome: string }) {
  const { readOutcomeColumn } = await import('../../../src-core/outcomes/question/reading');
  return readOutcomeColumn(await storedTable(input), input.outcome);
}
