import { expect, test } from 'vitest';
import { parseGmt } from '../../../src-core/enrichment/gmt';
import { analyseModules } from '../../../src-core/modules/analyse';
import { searchCautions } from '../../../src-core/modules/cautions';
import { draws, plainTable } from '../../support/plain-table';

const { normal, bystanders } = draws(1, 100);
const genes = bystanders(40);
const table = plainTable({ y: normal(), ...genes });

/** A search in which one gene set holds the first so many of the 40 genes. */
function search(known: number, settings = {}) {
  const gmt = ['set', 'a set', ...Object.keys(genes).slice(0, known)].join('\t');
  const sets = parseGmt(gmt, { name: 'one.gmt' });
  return analyseModules(table, { outcome: 'y', permutations: 19, ...settings }, sets);
}
const only = (code: string, words: string) => [{ code, message: expect.stringContaining(words) }];

test('more than half of the genes in no gene set is a caution', async () => {
  expect((await search(20)).cautions).toEqual([]);
  expect((await search(16)).cautions).toMatchObject(only('genes-unrecognised', '60% of the genes'));
});

test('so is having no gene set of a size to test', async () => {
  const { cautions } = await search(20, { minTermSize: 25, maxTermSize: 30 });
  expect(cautions).toMatchObject(only('no-terms', 'No gene set has 25 to 30'));
});

test('so are fewer shuffles than were asked for', async () => {
  const result = await search(20, { permutations: 99 });
  const after = (shuffles: number) =>
    searchCautions({ ...result, total: { ...result.total, chanceSizes: Array(shuffles).fill(0) } });
  expect(after(99)).toEqual([]);
  expect(after(39)).toMatchObject(only('fewer-shuffles', 'only 39 of the 99'));
});
