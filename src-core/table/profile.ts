import type { Column, ColumnKind, LevelColumn, NumberColumn } from './table';

/** Bins of equal width from `min` to `max`. */
export interface Histogram {
  readonly min: number;
  readonly max: number;
  readonly counts: readonly number[];
}

export interface LevelCount {
  readonly level: string;
  readonly count: number;
}

export interface ColumnProfile {
  readonly name: string;
  readonly kind: ColumnKind;
  readonly label?: string;
  readonly bookkeeping?: boolean;
  readonly origin?: 'matrix' | 'samples';
  /** The number of rows without a value. */
  readonly missing: number;
  /** For numeric columns that have a value. */
  readonly mean?: number;
  /** For numeric and date columns that have a value. */
  readonly histogram?: Histogram;
  /** For the other kinds: the number of different values. */
  readonly distinct?: number;
  /** For categorical columns: the first `MOST_LEVELS` levels, in their order. */
  readonly levels?: readonly LevelCount[];
}

const MOST_LEVELS = 100;
const DAY = 86_400_000;

export const hasNumbers = (column: Column): column is NumberColumn => 'values' in column;

function profileNumbers({ kind, values }: NumberColumn, mostBins: number) {
  let [present, mean, min, max, whole] = [0, 0, Infinity, -Infinity, true];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    present++;
    mean += value;
    if (value < min) min = value;
    if (value > max) max = value;
    whole &&= Number.isInteger(value);
  }
  if (present === 0) return { missing: values.length };
  mean = Number.isFinite(mean)
    ? mean / present
    : values.reduce((sum, value) => (Number.isNaN(value) ? sum : sum + value / present), 0);

  // One bin per whole number, or a short scale would look like a comb.
  const bins = min === max ? 1 : whole ? Math.min(mostBins, max - min + 1) : mostBins;
  const counts = new Array<number>(bins).fill(0);
  const halfRange = max / 2 - min / 2 || 1;
  for (let row = 0; row < values.length; row++) {
    const share = (values[row] / 2 - min / 2) / halfRange;
    if (share >= 0) counts[Math.min(bins - 1, Math.floor(share * bins))]++;
  }
  return {
    missing: values.length - present,
    ...(kind === 'numeric' && { mean }),
    histogram: { min, max, counts },
  };
}

function profileLevels({ kind, codes, levels }: LevelColumn) {
  const counts = new Int32Array(levels.length + 1);
  for (let row = 0; row < codes.length; row++) counts[codes[row] + 1]++;
  return {
    missing: counts[0],
    distinct: levels.length,
    ...(kind === 'categorical' && {
      levels: levels.slice(0, MOST_LEVELS).map((level, code) => ({ level, count: counts[code + 1] })),
    }),
  };
}

export function profileColumn(column: Column, bins = 16): ColumnProfile {
  const { name, kind, label, bookkeeping, origin } = column;
  return {
    name,
    kind,
    ...(label !== undefined && { label }),
    ...(bookkeeping && { bookkeeping }),
    ...(origin && { origin }),
    ...(hasNumbers(column) ? profileNumbers(column, bins) : profileLevels(column)),
  };
}

/** ISO 8601, with the time only if there is one. */
export function dateText(milliseconds: number): string {
  const [day, time] = new Date(milliseconds).toISOString().split('T');
  return milliseconds % DAY === 0 ? day : `${day} ${time.replace(/(\.000)?Z$/, '')}`;
}

/** Without the last digits of binary rounding, but with every digit of a whole number. */
export function numberText(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(15)));
}

/** A cell as it was understood; empty where it is missing. */
export function cellText(column: Column, row: number): string {
  if (!hasNumbers(column)) return column.levels[column.codes[row]] ?? '';
  const value = column.values[row];
  if (!Number.isFinite(value)) return '';
  return column.kind === 'date' ? dateText(value) : numberText(value);
}
