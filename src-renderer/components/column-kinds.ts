import type { ColumnKind } from '../../src-core/table/table';
import type { ColumnHeading } from '../../src-main/app/contract';

export const KIND_LABELS: Readonly<Record<ColumnKind, string>> = {
  numeric: 'Numbers',
  categorical: 'Categories',
  date: 'Dates',
  identifier: 'Identifiers',
  text: 'Free text',
};

export function kindText({ kind, levels }: Pick<ColumnHeading, 'kind' | 'levels'>): string {
  if (kind !== 'categorical' || levels === undefined) return KIND_LABELS[kind];
  return `${levels} ${levels === 1 ? 'category' : 'categories'}`;
}
