import { expect, it } from 'vitest';
import { analyseModules } from '../../../src-core/modules/analyse';
import { parseGmt } from '../../../src-core/enrichment/gmt';
import { cellText } from '../../../src-core/figures/data-table';
import { LIGHT } from '../../../src-core/figures/figure';
import { modulesFigure } from '../../../src-core/modules/figures/figures';
import { mean } from '../../../src-core/math/vectors';
import { figuresOf } from '../../../src-core/report/document';
import { modulesReport } from '../../../src-core/modules/report/report';
import { draws, plainTable } from '../../support/plain-table';
import { plantedModules } from '../../support/planted-modules';

const { data, gmt } = plantedModules({ seed: 1, rows: 80, bystanders: 200 });
const provenance = { data: { name: 'genes.csv', sha256: '0'.repeat(64) }, options: {} };

async function reportOn(changes, settings = {}, sets = gmt) {
  const result = await analyseModules(
    plainTable({ ...data, ...changes }),
    { outcome: 'y', permutations: 19, stepSize: 0.05, minModuleSize: 2, ...settings },
    parseGmt(sets, { name: 'sets' }),
  );
  const report = modulesReport({ result, notices: [], provenance });
  const figures = figuresOf(report).map(({ figure }) => figure);
  const tables = [
    ...report.blocks.flatMap(({ table }) => table ?? []),
    ...figures.map(({ data }) => data),
    ...report.supplements,
  ];
  const text = [
    ...report.blocks.flatMap((block) => block.text ?? block.items ?? []),
    ...figures.flatMap(({ caption, alt }) => [caption, alt]),
    ...tables.flatMap(({ rows, note = '' }) => [note, ...rows.flat().map(cellText)]),
  ].join('\n');
  expect(text).not.toMatch(/undefined|NaN|Infinity|\[object/);
  for (const figure of figures) expect(figure.config(LIGHT).data.datasets.length).toBeGreaterThan(0);
  return { result, report, text, ids: figures.map(({ id }) => id) };
}

const noise = draws(7, 80).normal();

it('says that the modules of noise are no larger than chance, and plots none of their genes', async () => {
  const { text, ids } = await reportOn({ y: noise }, { alpha: 0.03 });
  expect(text).toMatch(/for y (is|are) no larger than chance\./);
  expect(text).toContain('Lists like these arise from noise alone');
  expect(ids.filter((id) => id.startsWith('gene'))).toEqual([]);
});

it('makes a result of finding no module', async () => {
  const { text, ids } = await reportOn({ y: noise }, { alpha: 1e-6 });
  expect(text).toContain('No module was found for y.\nNo gene entered the search.');
  expect(text).not.toContain('whole search was repeated');
  expect(ids).toEqual([]);
});

it('keeps strong genes in sight when they are too few for a module', async () => {
  const { text, ids } = await reportOn({}, { minModuleSize: 100 });
  expect(text).toMatch(/No module was found for y, but \d+ genes stand out on their own/);
  expect(ids).toContain('gene-1');
});

it('warns of genes that the sets do not know, and lists them all', async () => {
  const { text, report } = await reportOn({}, {}, 'other\tna\tA\tB');
  expect(text).toContain('100% of the genes are in none of the gene sets');
  expect(report.supplements.find(({ id }) => id === 'unrecognised-genes').rows).toHaveLength(280);
});

it('plots a gene by the categories of a binary outcome, without its missing values', async () => {
  const y = data.rising0.map((value) => (value > 0 ? 'yes' : 'no'));
  const rising0 = data.rising0.map((value, row) => (row < 3 ? null : value));
  const { result, ids } = await reportOn({ y, rising0 });
  const number = result.modules.flatMap(({ genes }) => genes).findIndex(({ name }) => name === 'rising0') + 1;
  const expected = ['no', 'yes'].map((level) => {
    const values = rising0.filter((value, row) => value !== null && y[row] === level);
    return [level, values.length, expect.closeTo(mean(values), 10)];
  });
  expect(modulesFigure(result, `gene-${number}`).data.rows).toEqual(expected);
  expect(ids.map((id) => modulesFigure(result, id)?.id)).toEqual(ids);
});
