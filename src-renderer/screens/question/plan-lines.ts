import type { DroppedColumn, Plan } from '../../../src-core/analysis/result';
import { countOf, formatCount, listOf } from '../../../src-core/figures/format';
import { outcomeWords } from '../../../src-core/figures/outcomes/views';
import { rowsFiltered } from '../../../src-core/report/steps';

const REASONS: Readonly<Record<DroppedColumn['reason'], string>> = {
  excluded: 'left out',
  missing: 'dropped for missing values',
  constant: 'dropped as constant',
  'many-levels': 'dropped for too many categories',
  identifier: 'not used (identifiers)',
  text: 'not used (free text)',
  date: 'not used (dates)',
  bookkeeping: 'not used (bookkeeping)',
  derived: 'not used (tied to the outcome by a step)',
};

const MOST_NAMES = 3;

export function rowLines(plan: Pick<Plan, 'flow' | 'outcome' | 'preparation'>): string[] {
  const { flow, outcome } = plan;
  const filtered = rowsFiltered(plan);
  const { rowsWithoutOutcome, rowsWithoutGroup, groups } = flow;
  return [
    filtered > 0 && `${formatCount(filtered)} left out by the data steps.`,
    groups !== undefined && `From ${countOf(groups, 'patient')}.`,
    outcomeWords({ flow, outcome }).counts ?? false,
    rowsWithoutOutcome > 0 && `${formatCount(rowsWithoutOutcome)} dropped for having no outcome.`,
    rowsWithoutGroup > 0 && `${formatCount(rowsWithoutGroup)} dropped for naming no patient.`,
  ].filter((line) => typeof line === 'string');
}

export function columnLines({ flow: { dropped, imputed } }: Pick<Plan, 'flow'>): string[] {
  const lines = Object.entries(REASONS).flatMap(([reason, words]) => {
    const names = dropped.filter((column) => column.reason === reason).map(({ name }) => name);
    return names.length > 0 ? `${formatCount(names.length)} ${words}: ${listOf(names, MOST_NAMES)}.` : [];
  });
  const gaps = imputed.reduce((sum, { count }) => sum + count, 0);
  if (gaps === 0) return lines;
  return [
    ...lines,
    `${countOf(gaps, 'gap')} in ${countOf(imputed.length, 'column')} filled from similar rows.`,
  ];
}
