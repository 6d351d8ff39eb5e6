import type { AnalysisResult } from '../../../src-core/analysis/result';
import { formatCount, listOf } from '../../../src-core/figures/format';

/** What the candidates' correlations and p-values were computed on, since a user may check them against the table. */
export function evidenceBasis({ covariates, flow, outcome }: AnalysisResult): string {
  const adjusted = covariates.map(({ name }) => name);
  const parts = [
    'Each taken alone',
    adjusted.length > 0 &&
      `against what is left of ${outcome.name} after adjusting for ${listOf(adjusted, 4)}`,
    flow.groups !== undefined &&
      flow.groups < flow.rowsAnalysed &&
      `in one row from each of the ${formatCount(flow.groups)} patients`,
    flow.imputed.length > 0 && 'with gaps filled in',
  ];
  return `${parts.filter(Boolean).join(', ')}.`;
}
