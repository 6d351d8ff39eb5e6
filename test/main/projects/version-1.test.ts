import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { figuresOf } from '../../../src-core/report/document';
import { modulesReport } from '../../../src-core/modules/report/report';
import { readTable } from '../../../src-core/table/read';
import { readProject } from '../../../src-main/projects/archive';
import { predictNewRows } from '../../../src-main/projects/new-rows';
import { partsInMemory, restoreSource } from '../../../src-main/projects/parts';
import type { Project } from '../../../src-main/projects/project';
import { loadRun } from '../../../src-main/projects/runs';
import { fileOf } from './finished-run';

// Saved by the app at version 0.1.0, from invented data. The JSON file holds what that version predicted.
const fixture = (name: string) => fileURLToPath(new URL(`../../fixtures/projects/${name}`, import.meta.url));
const { newRows, predictions } = JSON.parse(readFileSync(fixture('version-1.json'), 'utf8'));

describe('a project in format version 1', () => {
  const parts = partsInMemory();
  let project: Project;
  beforeAll(async () => void (project = await readProject(fixture('version-1.nvsd'), parts)));

  it('gives its data, import decisions and notes', async () => {
    const table = readTable(await restoreSource(parts, project.data.files), project.data.options);
    expect([table.rows, project.data.options.missing, project.report.title]).toEqual([
      60,
      ['-99'],
      'Version 1',
    ]);
    expect(project.runs.map(({ name }) => name)).toEqual([...Object.keys(predictions), 'modules']);
  });

  it.each(Object.keys(predictions))('predicts with its %s model as it did', async (name) => {
    const run = project.runs.find((run) => run.name === name);
    const { values } = await predictNewRows(parts, run, { data: fileOf(newRows) }, {});
    expect([...values]).toEqual(predictions[name].map((value) => expect.closeTo(value, 9)));
  });

  it('gives a report of every run', async () => {
    for (const stored of project.runs) {
      const run = await loadRun(parts, stored);
      const report = run.kind === 'analysis' ? analysisReport(run) : modulesReport(run);
      expect(figuresOf(report).length).toBeGreaterThan(0);
      expect(JSON.stringify(report.blocks)).not.toMatch(/undefined|NaN/);
    }
  });
});
