import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { optionsOfFirstVersion } from '../../../src-core/table/earlier-rules';
import { readTable } from '../../../src-core/table/read';
import { readProject } from '../../../src-main/projects/archive';
import { partsInMemory, restoreSource } from '../../../src-main/projects/parts';
import { choose, columnOf, fixture, fixturePath, namesOf, noticeOf } from '../../core/table/reading';

describe('a project of format 1 whose file is now read differently', () => {
  // Saved by 0.1.1: nvsd run cbio.txt --outcome Age --save version-1-annotated.nvsd
  const path = fileURLToPath(new URL('../../fixtures/projects/version-1-annotated.nvsd', import.meta.url));

  test('keeps its table and its outcome, and offers the new reading', async () => {
    const parts = partsInMemory();
    const { data, settings, runs } = await readProject(path, parts);
    const source = await restoreSource(parts, data.files);
    const table = readTable(source, data.options);
    expect(table.rows).toBe(43);
    expect(namesOf(table)).toContain(settings.outcome);
    expect(runs[0].data).toEqual(data);

    const options = choose(noticeOf(table, 'earlier-rules'), /today/, data.options);
    expect([options, readTable(source, options).rows]).toEqual([{}, 40]);
  });

  // As `nvsd inspect` of 0.1.1 shows them.
  test.each([
    ['tcga-not-available.txt', {}, 40, 'ecog', 'categorical'],
    ['duration-categories.xlsx', {}, 150, 'theatre_time', 'categorical'],
    ['geo-packed.txt', {}, 8, 'age', 'text'],
    ['maxquant.txt', { variablesInRows: true }, 16, 'Q10000', 'numeric'],
  ])('%s is read as it was', (name, options, rows, column, kind) => {
    const source = { data: fixture(`exports/${name}`) };
    const table = readTable(source, optionsOfFirstVersion(source, options));
    expect([table.rows, columnOf(table, column).kind]).toEqual([rows, kind]);
  });

  test('a file that is read as before keeps its options', () => {
    for (const name of readdirSync(fixturePath('text'))) {
      expect(optionsOfFirstVersion({ data: fixture(`text/${name}`) }, {})).toEqual({});
    }
  });
});
