import { applySteps } from '../../../src-core/steps/apply';
import { readTable } from '../../../src-core/table/read';
import type { Step } from '../../../src-core/table/step';
import type { Table } from '../../../src-core/table/table';

export const fileOf = (text: string, name = 'table.csv') => ({ name, bytes: new TextEncoder().encode(text) });

export const tableOf = (csv: string, options = {}): Table => readTable({ data: fileOf(csv) }, options);

export const columnOf = (table: Table, name: string) => table.columns.find((column) => column.name === name);

/** Numbers or categories, with null where missing. */
export function cellsOf(table: Table, name: string): (number | string | null)[] {
  const { values, codes, levels } = columnOf(table, name);
  return values
    ? Array.from(values, (value) => (Number.isNaN(value) ? null : value))
    : Array.from(codes, (code) => levels[code] ?? null);
}

export const after = (table: Table, ...steps: Step[]) => applySteps(table, steps);

export const warningsOf = ({ notices }: Table) =>
  notices.filter(({ code }) => code === 'step').map(({ message }) => message);
