// A project holds its source files, not its table. Where today's rules read them differently from the version that
// saved it, its settings could name columns that are gone, and its runs could not be repeated.
import { InputError } from '../work/errors';
import type { ReadOptions } from './options';
import { hasNumbers } from './profile';
import { readTable } from './read';
import type { Column, Source, Table } from './table';

function tableOrNothing(source: Source, options: ReadOptions): Table | undefined {
  try {
    return readTable(source, options);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function areSame(a: Column, b: Column): boolean {
  if (a.name !== b.name || a.kind !== b.kind || a.bookkeeping !== b.bookkeeping) return false;
  if (hasNumbers(a)) return hasNumbers(b) && a.values.every((value, row) => Object.is(value, b.values[row]));
  return !hasNumbers(b) && a.codes.every((code, row) => a.levels[code] === b.levels[b.codes[row]]);
}

/** The options that give the table which version 0.1 read. They are the same options, unless that table has changed. */
export function optionsOfFirstVersion(source: Source, options: ReadOptions): ReadOptions {
  const pinned: ReadOptions = { ...options, rules: '0.1' };
  const then = tableOrNothing(source, pinned);
  if (!then) return options;
  const now = tableOrNothing(source, options);
  const isUnchanged =
    now?.rows === then.rows &&
    now.columns.length === then.columns.length &&
    now.columns.every((column, position) => areSame(column, then.columns[position]));
  return isUnchanged ? options : pinned;
}
