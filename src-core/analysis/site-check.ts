import type { Performance } from '../validation/performance';

export type SiteScore = Omit<Performance, 'roc' | 'byClass' | 'confusion' | 'decisions'>;

export interface SiteResult {
  readonly site: string;
  readonly rows: number;
  /** What was selected without it. Absent if the other sites are too few rows to analyse. */
  readonly selected?: readonly string[];
  /** On its rows. Absent also if they are too few. */
  readonly performance?: SiteScore;
}

/** Each site predicted by an analysis of the others. */
export interface SiteCheck {
  readonly column: string;
  /** These are in every analysis, and are never scored. */
  readonly rowsWithoutSite: number;
  readonly sites: readonly SiteResult[];
  /** On the rows of all sites that were left out. */
  readonly overall?: SiteScore;
}
