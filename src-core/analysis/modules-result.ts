import type { Enrichment } from '../enrichment/enrich';
import type { GeneSetsSource } from '../enrichment/gene-sets';
import type { PathStop, TestName } from '../selection/path-result';
import type { ModulesSettings } from './modules-settings';
import type { Plan } from './result';

export interface ModuleGene {
  /** The column's name. */
  readonly name: string;
  readonly entrez?: string;
  /** Spearman's, with the outcome that the search ran on. */
  readonly spearman: number;
  /** Whether it belongs to the module's nonlinear part: |Spearman| below 0.1. */
  readonly nonlinear: boolean;
  /** The test by which it entered the path. */
  readonly test: TestName;
  /** The share of shuffled outcomes whose best gene, of all, is as strong as this one is alone (family-wise p). */
  readonly familyP: number;
  /** As observed, NaN where missing, for the rows of `ModulesResult.rows`. */
  readonly values: Float64Array;
}

export interface GeneModule {
  /** In the order of entry. */
  readonly genes: readonly ModuleGene[];
  readonly stop: PathStop;
  /** The median of `chanceSizes`. */
  readonly chanceSize: number;
  /** For each shuffled outcome, the size of the group at this place; 0 if its search had ended. */
  readonly chanceSizes: readonly number[];
  /** The share of shuffled outcomes with any module this large, the real outcome counted among them. */
  readonly sizeP: number;
  readonly largerThanChance: boolean;
  /** How many of its genes are each more strongly related to the outcome than chance allows. */
  readonly strongGenes: number;
  readonly enrichment: Enrichment;
  /** Of the genes marked `nonlinear`. */
  readonly nonlinearEnrichment: Enrichment;
}

export type ModulesStop = 'small-group' | 'max-modules' | 'no-genes-left';

export interface GeneSetsUse extends GeneSetsSource {
  /** The analysed genes that are in some set. */
  readonly universe: number;
  readonly termsTested: number;
  /** The analysed genes that are in no set. */
  readonly unrecognised: readonly string[];
}

/** Plain data and typed arrays. Outside the typed arrays every number is finite. `flow.candidates` counts the genes. */
export interface ModulesResult extends Plan {
  /** The version of NVSD that ran. */
  readonly version: string;
  readonly settings: ModulesSettings;
  readonly modules: readonly GeneModule[];
  readonly stop: ModulesStop;
  /** The genes of the group that was too small to be a module, if that ended the search. */
  readonly remainder: readonly ModuleGene[];
  readonly geneSets: GeneSetsUse;
  /** One value per row analysed, in a shuffled order. Holds no identifier. */
  readonly rows: { readonly outcome: Float64Array };
}
