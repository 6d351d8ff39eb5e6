import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, it } from 'vitest';
import { createUniverse, enrich } from '../../../src-core/enrichment/enrich';
import { findGene } from '../../../src-core/enrichment/gene-sets';
import { loadGeneList, loadGeneSets } from '../../../src-main/gene-sets/load';
import { noShared, sharedPath } from '../../support/shared';

describe('the shipped gene sets', () => {
  let go;
  beforeAll(async () => {
    go = await loadGeneSets();
  });

  it('hold each gene under the ancestors of its terms', () => {
    // R: length(unique(get(id, org.Hs.egGO2ALLEGS))). Only 49 and 39 genes are annotated to these directly.
    const size = (id) => go.sets.find((set) => set.id === id).members.length;
    expect([size('GO:0042110'), size('GO:0030217'), go.genes.length]).toEqual([548, 296, 18903]);
  });

  it('find a gene by identifier and by symbol', () => {
    expect(['7157', 'TP53', 'tp53'].map((gene) => go.genes[findGene(go, gene)])).toEqual([
      'TP53',
      'TP53',
      'TP53',
    ]);
  });

  it.skipIf(noShared)('give R’s terms for the paper’s first module', async () => {
    const { terms } = enrich(
      await loadGeneList(sharedPath('reference/paper-module-1.txt')),
      createUniverse(go),
    );
    const lines = readFileSync(sharedPath('reference/paper-module-1-enrichment.tsv'), 'utf8')
      .trim()
      .split('\n')
      .slice(1);
    expect(lines).toHaveLength(25);
    lines.forEach((line, i) => {
      const [id, name, hits, size, p] = line.split('\t');
      expect(terms[i]).toMatchObject({ id, name, hits: Number(hits), size: Number(size) });
      expect(terms[i].p / p).toBeCloseTo(1, 6);
    });
    expect(terms.slice(0, 5).map(({ id }) => id)).toContain('GO:0032645');
  });
});

it('reads a gzipped GMT of symbols, and matches identifiers to it', async () => {
  const sets = await loadGeneSets({ name: 'own.gmt.gz', bytes: gzipSync('\uFEFFmine\tna\tCD4\tTP53\n') });
  expect(sets).toMatchObject({ source: { name: 'own.gmt.gz' }, sets: [{ id: 'mine' }] });
  expect(findGene(sets, '7157')).toBe(1);
});
