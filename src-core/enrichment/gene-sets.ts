export interface GeneSetsSource {
  readonly name: string;
  readonly release?: string;
  readonly credit?: string;
  /** Of the user's own file, whose name is `name`. */
  readonly sha256?: string;
}

export interface GeneSet {
  readonly id: string;
  readonly name: string;
  /** Distinct indices into `GeneSets.genes`. */
  readonly members: Int32Array;
}

export interface GeneSets {
  readonly source: GeneSetsSource;
  /** Every gene that is in some set: its symbol where one is known, or else as the file spells it. */
  readonly genes: readonly string[];
  /** From `geneKey` of each identifier and symbol to an index into `genes`. */
  readonly index: ReadonlyMap<string, number>;
  readonly sets: readonly GeneSet[];
}

/** A gene as the user names it. The Entrez identifier is tried first, since symbols change. */
export interface GeneName {
  readonly name: string;
  readonly entrez?: string;
}

export const geneKey = (name: string) => name.trim().toUpperCase();

export function findGene({ index }: GeneSets, gene: string | GeneName): number | undefined {
  if (typeof gene === 'string') return index.get(geneKey(gene));
  return (gene.entrez === undefined ? undefined : index.get(gene.entrez)) ?? index.get(geneKey(gene.name));
}
