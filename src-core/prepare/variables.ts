import { take } from '../math/vectors';
import type { Column } from '../table/table';
import type { Variable } from './dataset';

export { findColumn, isMissing } from '../table/find-column';

const MILLISECONDS_PER_YEAR = 365.2425 * 86_400_000;

const collator = new Intl.Collator('en', { numeric: true });

export function compareNames(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const compareLevels = (a: string, b: string) => collator.compare(a, b) || compareNames(a, b);

/**
 * These rows of a column as numbers, written to `values`. Dates become years with a fraction. Categories keep the
 * levels that occur, in the column's order if that means something, and otherwise in the order of their names.
 */
export function toVariable(
  column: Column,
  rows: Int32Array,
  values: Float64Array = new Float64Array(rows.length),
): Variable {
  const { name } = column;
  if ('values' in column) {
    take(column.values, rows, values);
    if (column.kind === 'date')
      values.forEach((time, i) => (values[i] = 1970 + time / MILLISECONDS_PER_YEAR));
    return { name, values };
  }

  const { codes, levels } = column;
  const present = [...new Set(rows.map((row) => codes[row]))]
    .filter((code) => code >= 0)
    .sort((a, b) => (column.order ? a - b : compareLevels(levels[a], levels[b])));
  const recoded = new Map(present.map((code, level) => [code, level]));
  rows.forEach((row, i) => (values[i] = recoded.get(codes[row]) ?? NaN));
  const reference = present.findIndex((code) => levels[code] === column.reference);
  return { name, values, levels: present.map((code) => levels[code]), ...(reference >= 0 && { reference }) };
}

/** The values with categories numbered by their names, so that arranging categories moves no row to another fold. */
export function valuesByName({ values, levels }: Variable): Float64Array {
  const sorted = levels && [...levels].sort(compareLevels);
  if (!levels || !sorted || sorted.every((level, i) => level === levels[i])) return values;
  const places = new Map(sorted.map((level, place) => [level, place]));
  return values.map((level) => places.get(levels[level]) ?? NaN);
}
