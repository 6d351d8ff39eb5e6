import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { cohortCsv, writeCohort } from '../support/cohort';
import { launchApp, type App } from './support/app';
import { projectOf, saveAs, startOn } from './support/machine';

let app: App;
let runId: string;
const inFolder = (...names: string[]) => join(app.folder, ...names);
const text = (...names: string[]) => readFileSync(inFolder(...names), 'utf8');

beforeAll(async () => {
  app = await launchApp();
  await startOn(app, writeCohort(app.folder, 'cohort.csv', { noise: 0 }));
  await app.call('settings:change', { stepSize: 0.05 });
  ({ runId } = await app.call('job:analyse'));
});
afterAll(() => app.close());

describe('exports from the app', () => {
  it('never overwrite the data file, whatever the dialog allowed', async () => {
    await app.answerSave(inFolder('cohort.csv'));
    const { error } = await app.invoke('report:export-rows', { runId });
    expect(error.message).toMatch(/"cohort\.csv" is a file that you gave NVSD to read/);
    expect(text('cohort.csv')).toBe(cohortCsv({ noise: 0 }));
  });

  it('ask before replacing a file that differs from the typed name by its ending', async () => {
    writeFileSync(inFolder('report.html'), 'mine');
    await app.answerSave(inFolder('report'));
    expect(await app.invoke('report:export', { runId, format: 'html' })).toMatchObject({
      error: { kind: 'cancelled' },
    });
    expect(text('report.html')).toBe('mine');
  });

  it('hold identifiers only in the rows', async () => {
    await app.call('report:change', { title: 'Sodium & score' });
    await app.answerSave(inFolder('report.html'));
    await app.call('report:export', { runId, format: 'html' });
    await app.answerSave(inFolder('rows.csv'));
    await app.call('report:export-rows', { runId });
    expect(text('report.html')).toContain('Sodium &amp; score');
    expect([text('report.html').includes('PT-1007'), text('rows.csv').includes('PT-1007')]).toEqual([
      false,
      true,
    ]);
  });

  it('put many files into a new folder each time', async () => {
    mkdirSync(inFolder('tables'));
    for (let time = 0; time < 2; time++) {
      await app.answerOpen(inFolder('tables'));
      await app.call('report:export', { runId, format: 'csv' });
    }
    expect(readdirSync(inFolder('tables'))).toEqual(['cohort Run 1 CSV', 'cohort Run 1 CSV 2']);
  });

  it('save one figure at the width asked for', async () => {
    await app.answerSave(inFolder('path.png'));
    await app.call('figure:save', { runId, figureId: 'path', format: 'png', figureWidth: 85, dpi: 300 });
    expect(readFileSync(inFolder('path.png')).readUInt32BE(16)).toBe(1004);
  });
});

describe('predictions in the app', () => {
  it('ask what is ambiguous in the new file, flag what is out of range, and are saved', async () => {
    writeFileSync(inFolder('new.csv'), 'sodium;dose\n140;1,250\n190;2,500\n');
    await app.answerOpen(inFolder('new.csv'));
    await app.answerMessage('The decimal mark is the comma, so it is 1.25');
    const summary = await app.call('predict:choose-file', { runId });
    expect(summary).toMatchObject({
      rows: 2,
      flaggedRows: 1,
      flags: [{ column: 'sodium', reason: 'out-of-range' }],
    });

    await app.answerSave(inFolder('predicted.csv'));
    await app.call('predict:save');
    const [header, first] = text('predicted.csv').trim().split('\r\n');
    expect(header).toBe('row,sodium,dose,prediction,flags,lower,upper,individual lower,individual upper');
    // The planted truth: the dose, no effect of sodium at 140, and noise with a mean of one half.
    expect(Math.abs(Number(first.split(',')[3]) - 1.75)).toBeLessThan(0.4);
  });
});

describe('the other jobs', () => {
  it('keep a comparison, and modules with the user’s gene sets, in the project', async () => {
    await startOn(app, writeCohort(app.folder, 'few.csv', { rows: 25, noise: 0 }));
    await app.call('settings:change', { stepSize: 0.05 });
    const { runId } = await app.call('job:analyse');
    await app.call('job:compare', { runId });
    await app.answerOpen(writeCohort(app.folder, 'genes.csv', { rows: 40, noise: 20 }));
    await app.call('data:choose-file', { role: 'data' });
    const members = ['dose', 'sodium', ...Array.from({ length: 10 }, (_, j) => `noise${j}`)];
    writeFileSync(inFolder('own.gmt'), `${['planted', '', ...members].join('\t')}\n`);
    await app.answerOpen(inFolder('own.gmt'));
    const { id } = await app.call('gene-sets:choose');
    const settings = { outcome: 'score', minModuleSize: 2, stepSize: 0.05 };
    const modules = await app.call('job:modules', { settings, geneSetsId: id });
    const before = [await app.call('run:get', { runId }), await app.call('run:get', modules)];
    expect(before[0].comparison).toBeDefined();
    expect(before[1].result.geneSets).toMatchObject({ name: 'own.gmt', universe: 12 });

    await saveAs(app, inFolder('both.nvsd'));
    await app.open(inFolder('both.nvsd'));
    expect([await app.call('run:get', { runId }), await app.call('run:get', modules)]).toEqual(before);
    expect((await app.call('run:get', await app.call('job:repeat', modules))).result).toEqual(
      before[1].result,
    );
    expect((await projectOf(app)).runs.map(({ name, stale }) => [name, stale])).toEqual([
      ['Run 1', { data: true, settings: false }],
      ['Modules 2', { data: false, settings: false }],
      ['Modules 3', { data: false, settings: false }],
    ]);
  });
});
