import { describe, expect, test } from 'vitest';
import { analyse, predict } from '../../../src-core';
import { fitFull, fitProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { correlation, indices } from '../../../src-core/math/vectors';
import { PACKED_BEYOND, packedIfWide } from '../../../src-core/prepare/packed';
import { assignRoles } from '../../../src-core/prepare/roles';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { draws, plainTable } from '../../support/plain-table';

const ROWS = 120;
const { normal, uniform, noise, random, column, bystanders } = draws(3, ROWS);
const many = bystanders(PACKED_BEYOND.candidates);
const namesOf = (items) => items.map(({ name }) => name);

describe('among very many candidates', () => {
  test('one that shows only beside another is found, each has its evidence, and the report says how', async () => {
    const [level, bias] = [normal(), normal()];
    // The assay reads the level plus a bias, which is itself unrelated to the outcome.
    const assay = level.map((x, row) => x + 0.6 * bias[row]);
    const y = level.map((x) => x + 0.2 * noise());
    const table = plainTable({ y, assay, bias, ...many });
    const result = await analyse(table, { outcome: 'y', validate: false });

    expect(namesOf(result.candidates).indexOf('bias')).toBeGreaterThan(result.pathCandidates);
    expect(namesOf(result.selected)).toEqual(['assay', 'bias']);
    expect(result.candidates).toHaveLength(PACKED_BEYOND.candidates + 2);
    for (const name of ['noise0', 'noise7777', 'noise9999'])
      expect(result.candidates.find((each) => each.name === name).correlation).toBeCloseTo(
        correlation(many[name], y),
        12,
      );
    expect(correlation(predict(result, table, { model: 'full' }).values, y)).toBeGreaterThan(0.95);

    const provenance = { data: { name: 'wide.csv', sha256: '' }, options: {} };
    const { blocks } = analysisReport({ result, notices: [], provenance });
    expect(JSON.stringify(blocks.filter((block) => !('figure' in block)))).toContain(
      `the ${result.pathCandidates.toLocaleString('en')} candidates`,
    );
  });

  const settings = resolveSettings({ outcome: 'y', adjust: ['age'] });
  const [bend, partner, age] = [uniform(), normal(), normal()];
  const ward = column(() => 'ABC'[Math.floor(3 * random())]);
  const { dataset } = assignRoles(
    plainTable({
      y: column(
        (row) =>
          9 * bend[row] ** 2 +
          4 * Number(ward[row] === 'B') +
          age[row] +
          2 * bend[row] * partner[row] +
          0.2 * noise(),
      ),
      bend,
      partner,
      ward,
      age,
      constant: column(() => 1),
      sparse: normal().map((x, row) => (row % 2 ? null : x)),
      gaps: normal().map((x, row) => (row % 20 ? x : null)),
      ...many,
    }),
    settings,
  );
  const rows = indices(ROWS).filter((row) => row % 8 > 0);
  const fit = (data) => {
    const fitted = fitProcedure(data, rows, settings, { seed: 1, possible: true });
    const { selection, model, usable } = fitted;
    return { selection, model, usable, curves: fitFull(fitted, data, rows, 1).curves };
  };

  test('a bend, a category and a partner in an interaction are found, and no other row has a say', () => {
    // As a thread gets it.
    const own = fit(structuredClone(packedIfWide(dataset)));
    expect([...own.selection.selected].sort()).toEqual(['bend', 'partner', 'ward']);
    const usable = new Set(own.usable);
    expect(namesOf(dataset.candidates.filter((_, j) => !usable.has(j)))).toEqual(['constant', 'sparse']);

    const changed = (variable) => ({
      ...variable,
      values: variable.values.map((x, row) =>
        row % 8 > 0 ? x : variable.levels ? 0 : row % 16 ? NaN : 50 * random(),
      ),
    });
    const other = fit({
      ...dataset,
      candidates: dataset.candidates.map(changed),
      outcome: changed(dataset.outcome),
    });
    expect(JSON.stringify(other)).toBe(JSON.stringify(own));
  });
});
