// A category is known by its label in one file and by its code in the next.
import { fold } from '../steps/values';
import type { Column, LevelColumn } from '../table/table';

/** The labels of one column's categories, and for each the codes that stand for it. */
export type CategoryCodes = Pick<LevelColumn, 'name' | 'levels' | 'aliases'>;

type Categories = Omit<CategoryCodes, 'name'>;

export const codesOf = (columns: readonly Column[]): CategoryCodes[] =>
  columns.flatMap((column) =>
    column.kind === 'categorical' && column.aliases?.some((own) => own.length > 0)
      ? [{ name: column.name, levels: column.levels, aliases: column.aliases }]
      : [],
  );

/** The code 1 is "1.0" in some exports. */
const keyOf = (text: string) => fold(text).replace(/^(-?\d+)[.,]0+$/, '$1');

/** Such as "1:DECEASED" and "2 = female", but not the band "1 - 4". */
const CODED_LABEL = /^(-?\d+)(?: ?[:=] ?|[,.)] | - )(\p{L}.*)$/u;

function otherNames({ levels, aliases }: Categories, level: number): readonly string[] {
  return [...(aliases?.[level] ?? []), ...(CODED_LABEL.exec(levels[level])?.slice(1) ?? [])];
}

/** Finds the one level that has this text among its names. */
function finder(names: readonly (readonly string[])[]): (text: string) => number {
  const known = new Map<string, number>();
  names.forEach((own, level) => {
    for (const key of new Set(own.map(keyOf))) known.set(key, known.has(key) ? -1 : level);
  });
  return (text) => known.get(keyOf(text)) ?? -1;
}

/** For each of the `given` categories, its index among those that were `learned`, or −1. */
export function matchCategories(given: Categories, learned: Categories): number[] {
  const byLabel = finder(learned.levels.map((level) => [level]));
  const byCode = finder(learned.levels.map((_, level) => otherNames(learned, level)));
  const asLabel = (text: string) =>
    learned.levels.includes(text) ? learned.levels.indexOf(text) : byLabel(text);
  const found = (find: typeof byCode) => given.levels.filter((text) => find(text) >= 0).length;
  // Where the code 1 has the label "0", a file is written in one way throughout.
  const [first, second] = found(byCode) > found(asLabel) ? [byCode, asLabel] : [asLabel, byCode];
  // Two files may give one code different labels, so a code is never matched with a code.
  return given.levels.map(
    (text, level) =>
      [first(text), second(text), ...otherNames(given, level).map(asLabel)].find((index) => index >= 0) ?? -1,
  );
}

/** The numbers for which the categories stand, if each has one. */
export function numbersOfCategories(categories: Categories): number[] | undefined {
  const numbers = categories.levels.map((_, level) =>
    otherNames(categories, level).map(Number).filter(Number.isFinite),
  );
  return numbers.every((own) => own.length === 1) ? numbers.flat() : undefined;
}
