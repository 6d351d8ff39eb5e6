// Numbers such as 999 that look like codes for missing. The importer keeps them, and a few can hide a relation.
import type { Plan } from '../../../src-core/analysis/result';
import { listOf } from '../../../src-core/figures/format';
import type { Notice } from '../../../src-core/table/table';

export const isSuspectedCode = ({ code }: Notice) => code === 'missing-code';

/** A warning, if any column that the analysis uses still holds such numbers. */
export function codesWarning(notices: readonly Notice[], { flow }: Plan): string | undefined {
  const dropped = new Set(flow.dropped.map(({ name }) => name));
  const names = notices
    .filter(isSuspectedCode)
    .flatMap(({ column, columns }) => column ?? columns ?? [])
    .filter((name) => !dropped.has(name))
    .map((name) => `“${name}”`);
  if (names.length === 0) return undefined;
  return `Numbers that look like codes for missing count as real values in ${listOf(names, 4)}. If they are codes, the results are wrong until they are treated as missing.`;
}
