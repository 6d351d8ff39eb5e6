import { InputError } from '../work/errors';
import { geneKey, type GeneSet, type GeneSets, type GeneSetsSource } from './gene-sets';

/** Entrez identifiers with their symbols, so that sets written in either can be matched by both. */
export type GeneSymbols = readonly (readonly [entrez: string, symbol: string])[];

const LAYOUT = 'A GMT file has one set per line: its name, a description, then its genes, separated by tabs.';

/** Numbers the genes of a file as they appear. */
function geneRegister(symbols: GeneSymbols) {
  const symbolOf = new Map(symbols);
  const entrezOf = new Map<string, string[]>();
  for (const [entrez, symbol] of symbols) {
    entrezOf.set(geneKey(symbol), [...(entrezOf.get(geneKey(symbol)) ?? []), entrez]);
  }
  const genes: string[] = [];
  const index = new Map<string, number>();

  function numberOf(name: string): number {
    const known = index.get(name) ?? index.get(geneKey(name));
    if (known !== undefined) return known;
    const key = geneKey(name);
    const symbol = symbolOf.get(key);
    const aliases = symbol === undefined ? (entrezOf.get(key) ?? []) : [geneKey(symbol)];
    for (const alias of [key, ...aliases]) if (!index.has(alias)) index.set(alias, genes.length);
    return genes.push(symbol ?? name) - 1;
  }
  return { genes, index, numberOf };
}

/** The second field is a readable name in some collections, and a link or a filler in others. */
const isName = (description: string) => !/^(|na|n\/a|null|-|(https?|ftp):\/\/.*)$/i.test(description);

/** Reads the text of a GMT (gene matrix transposed) file. */
export function parseGmt(text: string, source: GeneSetsSource, symbols: GeneSymbols = []): GeneSets {
  const refuse = (cause: string) => new InputError(`"${source.name}" cannot be read as gene sets. ${cause}`);
  if (text.includes('\0')) throw refuse(`It is not a text file. ${LAYOUT}`);

  const { genes, index, numberOf } = geneRegister(symbols);
  const sets: GeneSet[] = [];
  const lineOf = new Map<string, number>();
  for (const [i, line] of text.split(/\r\n?|\n/).entries()) {
    if (line.trim() === '' || line.startsWith('#')) continue;
    const fields = line.split('\t').map((field) => field.trim());
    if (fields.length < 2 || fields[0] === '') {
      throw refuse(`Line ${i + 1} has no ${fields.length < 2 ? 'tab' : 'name'}. ${LAYOUT}`);
    }
    const [id, description] = fields;
    if (lineOf.has(id)) {
      throw refuse(
        `Lines ${lineOf.get(id)} and ${i + 1} are both named "${id}". Give each set its own name.`,
      );
    }
    lineOf.set(id, i + 1);

    const members = new Set<number>();
    for (let k = 2; k < fields.length; k++) {
      // Some libraries write a weight after each gene, as in "TP53,1.0".
      const name = fields[k].includes(',') ? fields[k].replace(/,[\d.]+$/, '') : fields[k];
      if (name !== '') members.add(numberOf(name));
    }
    sets.push({ id, name: isName(description) ? description : id, members: Int32Array.from(members) });
  }
  if (genes.length === 0) throw refuse(`It names no gene. ${LAYOUT}`);
  return { source, genes, index, sets };
}
