// What the importer left open, such as a 999 that looks like a code for missing. A few can hide a relation.
import type { Plan } from '../../../src-core/analysis/result';
import { listOf } from '../../../src-core/figures/format';
import { sourcesOf } from '../../../src-core/report/kept-codes';
import { doubtCautions, doubtedColumns } from '../../../src-core/table/doubts';
import type { Notice } from '../../../src-core/table/table';

export const isSuspectedCode = ({ code }: Notice) => code === 'missing-code';

/** A warning, if any of that bears on the columns that the analysis uses. */
export function codesWarning(notices: readonly Notice[], plan: Plan): string | undefined {
  const dropped = new Set(plan.flow.dropped.map(({ name }) => name));
  const sources = new Set(sourcesOf(plan));
  const isUsed = (name: string) => !dropped.has(name) || sources.has(name);
  const names = doubtedColumns(notices, 'missing-code', isUsed).map((name) => `“${name}”`);
  const codes = `Numbers that look like codes for missing count as real values in ${listOf(names, 4)}. If they are codes, the results are wrong until they are treated as missing.`;
  return [...(names.length > 0 ? [codes] : []), ...doubtCautions(notices, isUsed)].join(' ') || undefined;
}
