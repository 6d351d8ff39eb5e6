// From the kernels' statistics to p-values and back. A "size" is a statistic on the scale of the kernel `evaluate`.
import { chanceShare } from '../forms';
import { logCorrelationP, logPermutationP, type Null, type PowerSums } from '../null';
import type { TestName } from '../path-result';
import { type CriticalScores, criticalStatistic, criticalValue, type Region } from './critical';

/** In the order by which the kernels number them. */
export const TEST_NAMES: readonly TestName[] = ['linear', 'dcol', 'smooth'];

/** How one test's size is distributed. Predictors that have the same distribution share one object. */
export type Law =
  | { readonly kind: 't'; readonly rows: number }
  | { readonly kind: 'dcol'; readonly distribution: Null }
  | { readonly kind: 'projection'; readonly distribution: Null; readonly chance: number };

export function projectionLaw(distribution: Null, rank: number, rows: number): Law {
  return { kind: 'projection', distribution, chance: chanceShare(rank, rows) };
}

export function logPOf(law: Law, size: number, sums: PowerSums): number {
  if (law.kind === 't') return logCorrelationP(size, law.rows);
  return logPermutationP(law.kind === 'dcol' ? 2 * size : size * size - law.chance, law.distribution, sums);
}

/** The size below which a test cannot be significant at the scores' level, for any z in the region. */
export function criticalSize(law: Law, scores: CriticalScores, region: Region): number {
  if (law.kind === 't') return criticalCorrelation(law.rows, scores.level);
  const critical = criticalStatistic(law.distribution, scores, region);
  if (law.kind === 'dcol') return critical / 2;
  return critical > 0 ? Math.sqrt(critical + law.chance) : -Infinity;
}

function criticalCorrelation(rows: number, level: number): number {
  return criticalValue((r) => logCorrelationP(r, rows), level, 0.25);
}
