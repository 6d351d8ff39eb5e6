import type { Column } from '../table/table';

/**
 * The columns that would give an outcome away: those that it was computed from, and whatever was computed from it or
 * from them.
 */
export function kinOf(
  outcomes: readonly string[],
  columns: readonly Pick<Column, 'name' | 'sources'>[],
): Set<string> {
  const own = columns.filter(({ name }) => outcomes.includes(name));
  const line = new Set(own.flatMap(({ name, sources = [] }) => [name, ...sources]));
  const kin = columns.filter(
    ({ name, sources }) => line.has(name) || sources?.some((source) => line.has(source)),
  );
  return new Set(kin.map(({ name }) => name).filter((name) => !outcomes.includes(name)));
}
