import { expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { WORKING_SET } from '../../../src-core/selection/working-set';
import { draws, plainTable } from '../../support/plain-table';

test('among very many candidates, one that shows only beside another is still found, and the report says how', async () => {
  const { normal, noise, bystanders } = draws(3, 100);
  const [level, bias] = [normal(), normal()];
  // The assay reads the level plus a bias, which is itself unrelated to the outcome.
  const assay = level.map((x, row) => x + 0.6 * bias[row]);
  const y = level.map((x) => x + 0.2 * noise());
  const table = plainTable({ y, assay, bias, ...bystanders(WORKING_SET.beyond) });
  const result = await analyse(table, { outcome: 'y', validate: false });

  expect(result.candidates.findIndex(({ name }) => name === 'bias')).toBeGreaterThan(WORKING_SET.size);
  expect(result.path.entered).not.toContain('bias');
  expect(result.selected.map(({ name }) => name)).toEqual(['assay', 'bias']);
  const provenance = { data: { name: 'wide.csv', sha256: '' }, options: {} };
  const { blocks } = analysisReport({ result, notices: [], provenance });
  expect(JSON.stringify(blocks.filter((block) => !('figure' in block)))).toContain('the 2,000 candidates');
});
