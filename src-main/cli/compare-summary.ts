import { methodsTable } from '../../src-core/figures/comparison-tables';
import { cellText } from '../../src-core/figures/data-table';
import { comparisonFindings, comparisonVerdict } from '../../src-core/report/comparison-findings';
import type { Comparison } from '../../src-core/study/compare';
import { alignColumns, wrap } from './output';

const INDENT = '  ';

/** The part of a run's summary that `--compare` adds. */
export function describeComparison(comparison: Comparison): string {
  const { errors, variables } = comparisonFindings(comparison);
  const { columns, rows, note = '' } = methodsTable(comparison);
  // The last column says in words what the sentences above it say, and a terminal has no room for it.
  const cells = [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(cellText))].map((row) =>
    row.slice(0, -1),
  );
  return [
    'Compared with other methods',
    wrap(`${comparisonVerdict(comparison)} ${errors}`, INDENT),
    '',
    ...alignColumns(cells).map((line) => INDENT + line),
    '',
    wrap(note, INDENT),
    '',
    wrap(variables, INDENT),
  ].join('\n');
}
