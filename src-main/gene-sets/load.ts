import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { parseGeneList } from '../../src-core/enrichment/gene-list';
import type { GeneSets, GeneSetsSource } from '../../src-core/enrichment/gene-sets';
import { type GeneSymbols, parseGmt } from '../../src-core/enrichment/gmt';
import { recordOf } from '../../src-core/report/provenance';
import { decodeText } from '../../src-core/table/decode-text';
import type { SourceFile } from '../../src-core/table/table';
import { assetPath } from '../assets';
import { loadFile } from '../files/source';

const readAsset = (name: string) => readFile(assetPath(`gene-sets/${name}`));

async function humanSymbols(): Promise<GeneSymbols> {
  const text = gunzipSync(await readAsset('human-symbols.tsv.gz')).toString();
  return Array.from(text.matchAll(/^(\d+)\t(.+)$/gm), ([, entrez, symbol]) => [entrez, symbol]);
}

/** A GMT file, plain or gzipped; without one, the human Gene Ontology biological processes that ship with NVSD. */
export async function loadGeneSets(from?: string | SourceFile): Promise<GeneSets> {
  if (from !== undefined) {
    const file = typeof from === 'string' ? await loadFile(from) : from;
    return parseGmt(decodeText(file.bytes), recordOf(file), await humanSymbols());
  }
  const source: GeneSetsSource = JSON.parse((await readAsset('source.json')).toString());
  const text = gunzipSync(await readAsset('go-biological-process.gmt.gz')).toString();
  return parseGmt(text, source, await humanSymbols());
}

export async function loadGeneList(path: string): Promise<string[]> {
  const file = await loadFile(path);
  return parseGeneList(decodeText(file.bytes), file.name);
}
