import type { Enrichment } from '../enrichment/enrich';
import type { GeneSetsSource } from '../enrichment/gene-sets';
import type { PathStop, TestName } from '../selection/path-result';
import type { SizeAgainstChance } from './chance';
import type { ModulesSettings } from './settings';
import type { OutcomeRows, Plan } from '../analysis/result';

/** A gene whose |Spearman| is below this belongs to its module's nonlinear part, as in the paper's Table 3. */
export const NONLINEAR_BELOW = 0.1;

/** A result keeps the terms with a p-value below this, and so all whose adjusted value is. */
export const TERM_LEVEL = 0.05;

/** Each gene of a result carries its values, so their number needs a bound. */
export const MOST_PASSED_OVER = 1000;

/** `flow.candidates` counts the genes. */
export interface ModulesPlan extends Plan {
  /** The columns that are not numeric or come from the sample sheet, and have no other role. */
  readonly notGenes: readonly string[];
}

export interface ModuleGene {
  /** The column's name. */
  readonly name: string;
  readonly entrez?: string;
  /** Spearman's, with the outcome that the search ran on. */
  readonly spearman: number;
  readonly nonlinear: boolean;
  /** The test by which it entered the path, or else its stronger one. */
  readonly test: TestName;
  /** Of its own relation to the outcome, by permutation, allowing for all genes and both tests. */
  readonly familyP: number;
  /** Whether `familyP` is at most `CHANCE_LEVEL`. */
  readonly standsOut: boolean;
  /** As observed, NaN where missing, for the rows of `ModulesResult.rows`. */
  readonly values: Float64Array;
}

/** Its chance sizes are those of the group at the same place in each shuffled search, 0 if that search had ended. */
export interface GeneModule extends SizeAgainstChance {
  /** In the order of entry. */
  readonly genes: readonly ModuleGene[];
  readonly stop: PathStop;
  readonly enrichment: Enrichment;
  /** Of the genes marked `nonlinear`. */
  readonly nonlinearEnrichment: Enrichment;
}

export type ModulesStop = 'small-group' | 'max-modules' | 'step-limit' | 'no-genes-left';

export interface GeneSetsUse extends GeneSetsSource {
  /** The analysed genes that are in some set. */
  readonly universe: number;
  readonly termsTested: number;
  /** The analysed genes that are in no set. */
  readonly unrecognised: readonly string[];
}

/** Plain data and typed arrays. Outside the typed arrays every number is finite. */
export interface ModulesResult extends ModulesPlan {
  /** The version of NVSD that ran. */
  readonly version: string;
  readonly settings: ModulesSettings;
  readonly modules: readonly GeneModule[];
  /** The genes in all modules together. Absent if there is no module. */
  readonly total?: SizeAgainstChance & { readonly genes: number };
  readonly stop: ModulesStop;
  /** The genes of the group that was too small to be a module, if that ended the search. */
  readonly remainder: readonly ModuleGene[];
  /** How many of all analysed genes stand out on their own. */
  readonly standingOut: number;
  /** Those that entered no path, because others stood in for them: the strongest, up to `MOST_PASSED_OVER`. */
  readonly passedOver: readonly ModuleGene[];
  readonly geneSets: GeneSetsUse;
  /** One value per row analysed, in a shuffled order. Holds no identifier. */
  readonly rows: OutcomeRows;
}
