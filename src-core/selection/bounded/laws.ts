// From the kernels' statistics to p-values and back. A "size" is a statistic on the scale of the kernel `evaluate`.
import { chanceShare } from '../forms';
import { logCorrelationP, logPermutationP, type Null, type PowerSums } from '../null';
import type { TestName } from '../path-result';
import { criticalStatistic, criticalValue, type Region } from './critical';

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

/** The size below which a test cannot be significant at the level, for any z in the region. */
export function criticalSize(level: number, region: Region): (law: Law) => number {
  const statistic = criticalStatistic(level, region);
  return (law) => {
    if (law.kind === 't') return criticalValue((r) => logCorrelationP(r, law.rows), level, 0.25);
    const critical = statistic(law.distribution);
    if (law.kind === 'dcol') return critical / 2;
    return critical > 0 ? Math.sqrt(critical + law.chance) : -Infinity;
  };
}
