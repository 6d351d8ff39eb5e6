import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { mergeReadOptions } from '../../../src-core/table/options';
import { cellText } from '../../../src-core/table/profile';
import { AmbiguousInputError } from '../../../src-core/table/question';
import { readTable } from '../../../src-core/table/read';

export const fixturePath = (name: string) =>
  fileURLToPath(new URL(`../../fixtures/table/${name}`, import.meta.url));
export const fileAt = (path: string) => ({ name: basename(path), bytes: new Uint8Array(readFileSync(path)) });
export const fixture = (name: string) => fileAt(fixturePath(name));

export const fileOf = (content, name = 'data.csv') => ({
  name,
  bytes: typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content),
});

/** Reads text or bytes. */
export const read = (content, options = {}) => readTable({ data: fileOf(content) }, options);

/** Reads these cells as the column `name` of a file with tabs. */
export const readCells = (cells, options = {}, name = 'x') =>
  read([`case\t${name}`, ...cells.map((cell, row) => `c${row}\t${cell}`)].join('\n'), options);

export const namesOf = (table) => table.columns.map(({ name }) => name);
export const codesOf = (table) => table.notices.map(({ code }) => code);
export const noticeOf = (table, code) => table.notices.find((notice) => notice.code === code);

export function columnOf(table, name = 'x') {
  const column = table.columns.find((candidate) => candidate.name === name);
  if (!column) throw new Error(`No column ${name} among ${namesOf(table)}`);
  return column;
}

/** Numbers for a numeric column, texts for the others, and null where missing. */
export function valuesOf(table, name = 'x') {
  const column = columnOf(table, name);
  return Array.from({ length: table.rows }, (_, row) => {
    if (cellText(column, row) === '') return null;
    return column.kind === 'numeric' ? column.values[row] : cellText(column, row);
  });
}

export const contentOf = (table) =>
  Object.fromEntries(namesOf(table).map((name) => [name, valuesOf(table, name)]));

export function questionOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof AmbiguousInputError) return error;
    throw error;
  }
  throw new Error('No question was asked.');
}

/** The options after the user has picked the choice with this label. */
export function choose({ choices }, label: RegExp, options = {}) {
  return mergeReadOptions(options, choices.find((choice) => label.test(choice.label)).options);
}
