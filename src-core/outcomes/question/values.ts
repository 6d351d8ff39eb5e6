import type { Column } from '../../table/table';

/** A column of a few values, as outcomes name them. */
export interface FewValues {
  readonly values: readonly string[];
  readonly counts: readonly number[];
  /** Per row: an index into `values`, or −1 where missing. */
  readonly codes: Int32Array;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Undefined if it has more than `most`. Numbers rise, and words keep their order if they have one. */
export function fewValues(column: Column, most: number): FewValues | undefined {
  if (column.kind !== 'numeric' && column.kind !== 'categorical') return undefined;
  const [cells, lowest] = 'values' in column ? [column.values, -Infinity] : [column.codes, 0];
  const tally = new Map<number, number>();
  for (const cell of cells) {
    if (cell >= lowest && tally.set(cell, (tally.get(cell) ?? 0) + 1).size > most) return undefined;
  }
  const text = (cell: number) => ('values' in column ? String(cell) : column.levels[cell]);
  const inOrder = 'values' in column || column.order !== undefined;
  const distinct = [...tally.keys()].sort((a, b) => (inOrder ? a - b : collator.compare(text(a), text(b))));
  return {
    values: distinct.map(text),
    counts: distinct.map((cell) => tally.get(cell) ?? 0),
    codes: Int32Array.from(cells, (cell) => distinct.indexOf(cell)),
  };
}
