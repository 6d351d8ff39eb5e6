import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { GeneSets, GeneSetsSource } from '../../src-core/enrichment/gene-sets';
import { type GeneSymbols, parseGmt } from '../../src-core/enrichment/gmt';
import { InputError } from '../../src-core/work/errors';
import { assetPath } from '../assets';

const readAsset = (name: string) => readFile(assetPath(`gene-sets/${name}`));

async function humanSymbols(): Promise<GeneSymbols> {
  const text = gunzipSync(await readAsset('human-symbols.tsv.gz')).toString();
  return Array.from(text.matchAll(/^(\d+)\t(.+)$/gm), ([, entrez, symbol]) => [entrez, symbol]);
}

export async function readText(path: string): Promise<string> {
  try {
    const bytes = await readFile(path);
    return new TextDecoder().decode(bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes);
  } catch (error) {
    throw new InputError(`"${path}" cannot be read: ${String(error)}`);
  }
}

/** A GMT file, plain or gzipped; without one, the human Gene Ontology biological processes that ship with NVSD. */
export async function loadGeneSets(path?: string): Promise<GeneSets> {
  if (path !== undefined) return parseGmt(await readText(path), { name: basename(path) }, await humanSymbols());
  const source: GeneSetsSource = JSON.parse((await readAsset('source.json')).toString());
  const text = gunzipSync(await readAsset('go-biological-process.gmt.gz')).toString();
  return parseGmt(text, source, await humanSymbols());
}
