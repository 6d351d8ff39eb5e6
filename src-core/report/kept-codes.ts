import type { AnalysisResult, Plan } from '../analysis/result';
import { listOf } from '../figures/format';
import { usedBy } from '../steps/columns-of';
import { doubtCautions, doubtedColumns } from '../table/doubts';
import type { Notice } from '../table/table';

const MOST_NAMES = 5;

/** The columns that the data steps draw on, which reach a result without being in it: by name, and by title. */
export function sourcesOf({ preparation, labels = [] }: Plan): string[] {
  const names = (preparation?.steps ?? []).flatMap((step) => (step.kind === 'describe' ? [] : usedBy(step)));
  return [...names, ...labels.flatMap(({ name, title }) => (names.includes(name) ? title : []))];
}

/** The cautions about what the importer left open, such as a 999 that may stand for "unknown". */
export function keptCodes(result: AnalysisResult, notices: readonly Notice[]): string[] {
  const { outcome, candidates, covariates } = result;
  const used = new Set([
    ...[outcome, ...covariates, ...candidates].map(({ name }) => name),
    ...sourcesOf(result),
  ]);
  const isUsed = (name: string) => used.has(name);
  const names = doubtedColumns(notices, 'missing-code', isUsed).map((name) => `“${name}”`);
  const codes = `In ${listOf(names, MOST_NAMES)}, a number far from the others may be a code for missing, but was analysed as a value. If it is a code, it can make or hide a relation: mark it as missing and run again.`;
  return [...(names.length > 0 ? [codes] : []), ...doubtCautions(notices, isUsed)];
}
