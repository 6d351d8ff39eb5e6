import type { Snippet } from 'svelte';

export interface TableColumn<Row> {
  readonly label: string;
  /** The statistical term, under the label. */
  readonly term?: string;
  readonly text: (row: Row) => string;
  /** Shown in place of `text`, which is still what a search looks at. */
  readonly cell?: Snippet<[Row]>;
  /** Set flush right, in tabular figures. */
  readonly numeric?: boolean;
  /** Makes the column sortable. Rows that give `undefined` come last in both directions. */
  readonly sortBy?: (row: Row) => number | string | undefined;
}

const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

export function sortRows<Row>(
  rows: readonly Row[],
  sortBy: (row: Row) => number | string | undefined,
  descending: boolean,
): Row[] {
  const keyed = rows.map((row) => ({ row, key: sortBy(row) }));
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    const order = typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`);
    return descending ? -order : order;
  });
  return keyed.map(({ row }) => row);
}
