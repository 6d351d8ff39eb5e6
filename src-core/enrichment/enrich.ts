import { compareNames } from '../prepare/variables';
import { findGene, type GeneName, type GeneSet, type GeneSets } from './gene-sets';
import { adjustFalseDiscovery, hypergeometricTail, type HypergeometricTail } from './statistics';

export const MIN_TERM_SIZE = 10;
export const MAX_TERM_SIZE = 1000;

export interface Term {
  readonly id: string;
  readonly name: string;
  /** The list's genes in the term. */
  readonly hits: number;
  /** The universe's genes in the term. */
  readonly size: number;
  /** The hits that a random list of this length has on average. */
  readonly expected: number;
  readonly p: number;
  /** Benjamini-Hochberg, over all terms tested, those without a hit too. */
  readonly adjustedP: number;
  /** The hits, named as in the list. */
  readonly genes: readonly string[];
}

export interface Enrichment {
  /** The distinct genes of the list that are in the universe. */
  readonly recognised: number;
  /** The names in the list that are in no set. */
  readonly unrecognised: readonly string[];
  /** The names that are in some set, but not in the universe that was given. */
  readonly outsideUniverse: readonly string[];
  /** The terms with a hit, smallest p first. */
  readonly terms: readonly Term[];
}

export interface UniverseOptions {
  /** The genes that could have been on a list. All genes of the sets, if absent. */
  readonly genes?: readonly (string | GeneName)[];
  readonly minTermSize?: number;
  readonly maxTermSize?: number;
}

/** The genes that a list is compared with, and the terms that have a testable number of them. */
export interface Universe {
  readonly geneSets: GeneSets;
  readonly size: number;
  /** 1 for each of `geneSets.genes` that belongs. */
  readonly contains: Uint8Array;
  readonly terms: readonly GeneSet[];
  readonly unrecognised: readonly string[];
  readonly tail: HypergeometricTail;
}

const nameOf = (gene: string | GeneName) => (typeof gene === 'string' ? gene : gene.name);

/** A gene that is in no set could never be a hit, so it counts neither here nor in a list. */
export function createUniverse(geneSets: GeneSets, options: UniverseOptions = {}): Universe {
  const { genes, minTermSize = MIN_TERM_SIZE, maxTermSize = MAX_TERM_SIZE } = options;
  const contains = new Uint8Array(geneSets.genes.length).fill(genes ? 0 : 1);
  const unrecognised = new Set<string>();
  for (const gene of genes ?? []) {
    const found = findGene(geneSets, gene);
    if (found === undefined) unrecognised.add(nameOf(gene));
    else contains[found] = 1;
  }
  const terms = geneSets.sets
    .filter(({ members }) => members.length >= minTermSize)
    .map((set) => (genes ? { ...set, members: set.members.filter((gene) => contains[gene]) } : set))
    .filter(({ members }) => members.length >= minTermSize && members.length <= maxTermSize);
  const size = contains.reduce((total, flag) => total + flag, 0);
  return { geneSets, size, contains, terms, unrecognised: [...unrecognised], tail: hypergeometricTail(size) };
}

/** Over-representation of each term in a list of genes, by the one-sided hypergeometric test. */
export function enrich(genes: readonly (string | GeneName)[], universe: Universe): Enrichment {
  const listed = new Array<string | undefined>(universe.contains.length).fill(undefined);
  const unrecognised = new Set<string>();
  const outsideUniverse = new Set<string>();
  let recognised = 0;
  for (const gene of genes) {
    const found = findGene(universe.geneSets, gene);
    if (found === undefined) unrecognised.add(nameOf(gene));
    else if (!universe.contains[found]) outsideUniverse.add(nameOf(gene));
    else if (listed[found] === undefined) {
      listed[found] = nameOf(gene);
      recognised++;
    }
  }

  const tested = universe.terms.map(({ id, name, members }) => {
    const found: string[] = [];
    for (const member of members) {
      const gene = listed[member];
      if (gene !== undefined) found.push(gene);
    }
    const [hits, size] = [found.length, members.length];
    const expected = (recognised * size) / universe.size;
    return { id, name, hits, size, expected, p: universe.tail(hits, size, recognised), found };
  });
  const adjusted = adjustFalseDiscovery(tested.map(({ p }) => p));
  const terms = tested
    .map(({ found, ...term }, i) => ({ ...term, adjustedP: adjusted[i], genes: found.sort(compareNames) }))
    .filter(({ hits }) => hits > 0)
    .sort((a, b) => a.p - b.p || compareNames(a.id, b.id));
  return { recognised, unrecognised: [...unrecognised], outsideUniverse: [...outsideUniverse], terms };
}
