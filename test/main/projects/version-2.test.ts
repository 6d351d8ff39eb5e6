import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { reportOf } from '../../../src-core/runs/registry';
import { applySteps } from '../../../src-core/steps/apply';
import { readTable } from '../../../src-core/table/read';
import { stepSchema } from '../../../src-core/table/step';
import { readProject, writeProject } from '../../../src-main/projects/archive';
import { predictNewRows } from '../../../src-main/projects/new-rows';
import { partsInMemory, restoreSource } from '../../../src-main/projects/parts';
import type { Project } from '../../../src-main/projects/project';
import { loadRun } from '../../../src-main/projects/runs';
import { scratchFolder } from '../../support/scratch-folder';
import { fileOf } from './finished-run';

// Made by make-version-2.ts. The JSON file holds what was predicted then.
const fixture = (name: string) => fileURLToPath(new URL(`../../fixtures/projects/${name}`, import.meta.url));
const { rows, newRows, predictions } = JSON.parse(readFileSync(fixture('version-2.json'), 'utf8'));
const inScratch = scratchFolder();

describe('a project in format version 2', () => {
  const parts = partsInMemory();
  let project: Project;
  beforeAll(async () => void (project = await readProject(fixture('version-2.nvsd'), parts)));

  it('gives its table, after a step of every kind', async () => {
    const { files, options, steps } = project.data;
    expect(new Set(steps.map(({ kind }) => kind))).toEqual(
      new Set(stepSchema.options.map(({ shape }) => shape.kind.value)),
    );
    expect(applySteps(readTable(await restoreSource(parts, files), options), steps).rows).toBe(rows);
  });

  it.each(Object.keys(predictions))('predicts raw rows with its %s run as it did', async (name) => {
    const run = project.runs.find((run) => run.name === name);
    const { values } = await predictNewRows(parts, run, { data: fileOf(newRows) }, {});
    expect([...values]).toEqual(predictions[name].map((value) => expect.closeTo(value, 9)));
  });

  it('gives a report of every run', async () => {
    for (const stored of project.runs) {
      const text = JSON.stringify(reportOf(await loadRun(parts, stored)).blocks);
      expect(text).toContain('Data steps');
      expect(text).not.toMatch(/undefined|NaN|PT-1001/);
    }
  });

  // Version 0.1 would drop the steps as an unknown key. It refuses any file whose format is above 1.
  it('is saved with a header that version 0.1 refuses', async () => {
    await writeProject(inScratch('again.nvsd'), project, parts);
    const header = JSON.parse(strFromU8(unzipSync(readFileSync(inScratch('again.nvsd')))['nvsd.json']));
    expect(header.formatVersion).toBeGreaterThan(1);
    expect(await readProject(inScratch('again.nvsd'), partsInMemory())).toEqual(project);
  });
});
