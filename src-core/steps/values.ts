// Values as people type them, and one kind of column as another.
import { parseDate } from '../table/cells/dates';
import { inOrder, withLevelsAt } from '../table/columns/level-order';
import { dateText, numberText } from '../table/profile';
import type { Column, LevelColumn, NumberColumn } from '../table/table';
import { quote } from '../table/wording';
import { InputError } from '../work/errors';

type Levels = Pick<LevelColumn, 'levels' | 'aliases'>;

/** As in reading a file, case and spaces make no new category. */
export const fold = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase();

const TRUTHS = new Map(Object.entries({ no: 0, yes: 1, false: 0, true: 1 }));

/** NaN unless it is a plain number with a point, or with `truths` a no or a yes. */
export function toNumber(text: string, truths = false): number {
  const plain = fold(text).replace('−', '-');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(plain))
    return (truths ? TRUTHS.get(plain) : undefined) ?? NaN;
  return Number.isFinite(Number(plain)) ? Number(plain) + 0 : NaN;
}

/** The number that a level is, or its one code, or 0 and 1 for no and yes. */
export function numberOfLevel({ levels, aliases }: Levels, level: number): number {
  const own = toNumber(levels[level]);
  if (!Number.isNaN(own)) return own;
  const codes = (aliases?.[level] ?? [])
    .map((alias) => toNumber(alias))
    .filter((code) => !Number.isNaN(code));
  return codes.length === 1 ? codes[0] : toNumber(levels[level], true);
}

function looseKey(text: string): string {
  const number = toNumber(text);
  // "007" may be another patient than "7".
  return Number.isNaN(number) || /^\s*0\d/.test(text) ? fold(text) : numberText(number);
}

/** Finds a level by its name or its code, exactly if it can. Gives −1 for none. */
export function levelFinder({ levels, aliases = [] }: Levels): (text: string) => number {
  let loose: Map<string, number> | undefined;
  return (text) => {
    const exact = levels.indexOf(text);
    if (exact >= 0) return exact;
    loose ??= new Map([
      ...aliases.flatMap((own, level) => own.map((alias) => [looseKey(alias), level] as const)),
      ...levels.map((name, level) => [looseKey(name), level] as const),
    ]);
    return loose.get(looseKey(text)) ?? -1;
  };
}

/** What this text is in such a column, or NaN. */
export const numberIn = ({ kind }: NumberColumn, text: string): number =>
  kind === 'date' ? parseDate(text.trim()) : toNumber(text);

export function neededNumberIn(column: NumberColumn, text: string): number {
  const value = numberIn(column, text);
  if (!Number.isNaN(value)) return value;
  const form =
    column.kind === 'date' ? 'date. Write it as 2024-12-31' : 'number. Write decimals with a point';
  throw new InputError(`In ${quote(column.name)}, ${quote(text)} is no ${form}.`);
}

/** What a column is called and where it comes from, without what belongs to its values. */
export function headOf({ name, label, sources, bookkeeping, origin }: Column) {
  return {
    name,
    ...(label !== undefined && { label }),
    ...(sources && { sources }),
    ...(bookkeeping && { bookkeeping }),
    ...(origin && { origin }),
  };
}

/** Numbers become categories, in ascending order. */
export function asLevels(column: Column): LevelColumn {
  if ('codes' in column) return column;
  const distinct = [...new Set(column.values)].filter((value) => !Number.isNaN(value)).sort((a, b) => a - b);
  const codes = new Map(distinct.map((value, code) => [value, code]));
  return {
    ...headOf(column),
    kind: 'categorical',
    codes: Int32Array.from(column.values, (value) => codes.get(value) ?? -1),
    levels: distinct.map(column.kind === 'date' ? dateText : numberText),
  };
}

const collator = new Intl.Collator('en', { numeric: true });

/** New categories stand as those of a file would. */
export function inUsualOrder(column: Pick<LevelColumn, 'codes' | 'levels' | 'aliases'>) {
  const { levels } = column;
  return inOrder(
    withLevelsAt(
      column,
      [...levels.keys()].sort((a, b) => collator.compare(levels[a], levels[b])),
    ),
  );
}

/**
 * Gives each level a name, or null for missing. Levels with one name merge, and are still known by their old names.
 * `first` are the names that lead the new order, whether or not a row has them.
 */
export function renamed(
  column: LevelColumn,
  names: readonly (string | null)[],
  first: readonly string[] = [],
) {
  const levels = [...new Set([...first, ...names])].filter((name) => name !== null);
  const places = new Map(levels.map((name, place) => [name, place]));
  const moved = names.map((name) => (name === null ? -1 : (places.get(name) ?? -1)));
  const aliases = levels.map((): string[] => []);
  moved.forEach((place, old) => {
    const known = [column.levels[old], ...(column.aliases?.[old] ?? [])];
    aliases[place]?.push(...known.filter((alias) => alias !== names[old]));
  });
  const reference = names[column.levels.indexOf(column.reference ?? '')];
  return {
    codes: column.codes.map((code) => (code < 0 ? -1 : moved[code])),
    levels,
    ...(aliases.some(({ length }) => length > 0) && { aliases }),
    ...(reference && { reference }),
  };
}
