import type { AnalysisResult } from '../analysis/result';
import { listOf } from '../figures/format';
import type { Notice } from '../table/table';

const MOST_NAMES = 5;

/** The caution, if one is due, that a 999 standing for "unknown" can make a relation, or hide one. */
export function keptCodes(
  { outcome, candidates, covariates }: AnalysisResult,
  notices: readonly Notice[],
): string[] {
  const suspect = new Set(
    notices.flatMap(({ code, column, columns }) =>
      code === 'missing-code' ? (columns ?? column ?? []) : [],
    ),
  );
  const names = [outcome, ...covariates, ...candidates]
    .filter(({ name }) => suspect.has(name))
    .map(({ name }) => `“${name}”`);
  if (names.length === 0) return [];
  return [
    `In ${listOf(names, MOST_NAMES)}, a number far from the others may be a code for missing, but was analysed as a value. If it is a code, it can make or hide a relation: mark it as missing and run again.`,
  ];
}
