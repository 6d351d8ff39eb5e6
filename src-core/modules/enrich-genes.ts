import { createUniverse, enrich, type Enrichment } from '../enrichment/enrich';
import type { GeneSets } from '../enrichment/gene-sets';
import { InputError } from '../work/errors';
import type { GeneSetsUse } from './result';
import { resolveModulesSettings } from './settings';

export interface EnrichOptions {
  /** The genes that were measured. All genes of the sets, if absent. */
  readonly universe?: readonly string[];
  readonly minTermSize?: number;
  readonly maxTermSize?: number;
}

export interface ListEnrichment extends Enrichment {
  readonly geneSets: Omit<GeneSetsUse, 'unrecognised'>;
}

/** The terms that are over-represented in a list. `nameOf` gives an option's name as the user knows it. */
export function enrichList(
  genes: readonly string[],
  geneSets: GeneSets,
  { universe: measured, ...sizes }: EnrichOptions,
  nameOf: (name: string) => string,
): ListEnrichment {
  const { minTermSize, maxTermSize } = resolveModulesSettings({ outcome: 'none', ...sizes }, nameOf);
  const universe = createUniverse(geneSets, { genes: measured, minTermSize, maxTermSize });
  const enrichment = enrich(genes, universe);
  if (enrichment.recognised === 0) {
    throw new InputError(
      enrichment.outsideUniverse.length > 0
        ? `No gene of ${nameOf('genes')} is in the universe. ${nameOf('universe')} must hold the list.`
        : `No gene of ${nameOf('genes')} is in the gene sets. Give Entrez identifiers or symbols, or choose other sets with ${nameOf('geneSets')}.`,
    );
  }
  if (universe.terms.length === 0) {
    throw new InputError(
      `No term has ${minTermSize} to ${maxTermSize} genes of the universe. Change ${nameOf('minTermSize')} or ${nameOf('maxTermSize')}.`,
    );
  }
  const use = { ...geneSets.source, universe: universe.size, termsTested: universe.terms.length };
  return { geneSets: use, ...enrichment };
}

/** The terms that are over-represented in a list of Entrez identifiers or symbols. */
export function enrichGenes(
  genes: readonly (string | number)[],
  geneSets: GeneSets,
  options: EnrichOptions = {},
): ListEnrichment {
  return enrichList(
    genes.map(String),
    geneSets,
    { ...options, universe: options.universe?.map(String) },
    (name) => (name === 'genes' ? 'the list' : name),
  );
}
