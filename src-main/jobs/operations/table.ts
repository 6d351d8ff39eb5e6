import type { SettingsInput } from '../../../src-core/analysis/settings';
import { cellText, profileColumn } from '../../../src-core/table/profile';
import { AmbiguousInputError } from '../../../src-core/table/question';
import type { Column } from '../../../src-core/table/table';
import type { Reading } from '../../app/open-project';
import type { ColumnHeading } from '../../app/views';
import { loadFile } from '../../files/source';
import { partsInFolder, storeFile } from '../../projects/parts';
import { storedTable, type TableAddress } from '../stored-table';

/** Longer text would not fit a cell of the grid. */
const MOST_CHARACTERS = 500;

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
    const { rows, columns, notices, sheets, sheet } = await storedTable(address);
    return { table: { rows, columns: columns.length, notices, sheets, sheet } };
  } catch (error) {
    if (!(error instanceof AmbiguousInputError)) throw error;
    return { question: { message: error.question, choices: error.choices } };
  }
}

export async function absentColumns(input: TableAddress & { names: readonly string[] }) {
  const present = new Set((await storedTable(input)).columns.map(({ name }) => name));
  return input.names.filter((name) => !present.has(name));
}

function heading(column: Column): ColumnHeading {
  const { name, kind, label, bookkeeping, origin } = column;
  const cells = 'values' in column ? column.values : column.codes;
  const lowest = 'values' in column ? -Infinity : 0;
  let present = 0;
  for (let row = 0; row < cells.length; row++) if (cells[row] >= lowest) present++;
  const levels = 'levels' in column ? column.levels.length : undefined;
  return { name, kind, label, bookkeeping, origin, missing: cells.length - present, levels };
}

export async function headings(address: TableAddress) {
  return (await storedTable(address)).columns.map(heading);
}

/** Indices past the end are left out: the window may ask just as the table changes. */
async function pick(input: TableAddress & { columns: readonly number[] }) {
  const { rows, columns } = await storedTable(input);
  return {
    rows,
    columns: input.columns.filter((index) => index < columns.length).map((index) => columns[index]),
  };
}

export async function profiles(input: TableAddress & { columns: readonly number[] }) {
  return (await pick(input)).columns.map((column) => profileColumn(column));
}

export async function cells(
  input: TableAddress & { columns: readonly number[]; firstRow: number; rows: number },
) {
  const { rows, columns } = await pick(input);
  return Array.from({ length: Math.min(input.rows, rows - input.firstRow) }, (_, i) =>
    columns.map((column) => cellText(column, input.firstRow + i).slice(0, MOST_CHARACTERS) || null),
  );
}

export async function plan(input: TableAddress & { settings: SettingsInput }) {
  const { planAnalysis } = await import('../../../src-core/analysis/plan');
  return planAnalysis(await storedTable(input), input.settings);
}
