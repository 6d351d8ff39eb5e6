import { spawnSync } from 'node:child_process';
import { strToU8, unzipSync, zipSync } from 'fflate';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchApp, type App } from './support/app';
import { writeCohort } from '../support/cohort';
import {
  discardProject,
  processOf,
  projectOf,
  saveAs,
  selectedIn,
  startOn,
  WITH_PLANTED,
} from './support/machine';

let app: App;
let cohort: string;
const inFolder = (...names: string[]) => join(app.folder, ...names);

beforeAll(async () => {
  app = await launchApp({ obeysPermissions: true });
  cohort = writeCohort(app.folder);
});
afterAll(() => app.close());

describe('a project', () => {
  it('holds its data, settings, report and runs, and needs the data file no more', async () => {
    await startOn(app, writeCohort(app.folder, 'gone.csv'));
    await app.call('data:change-options', { options: { columns: { noise0: { kind: 'text' } } } });
    const { runId } = await app.call('job:analyse');
    await app.call('run:rename', { runId, name: 'Первый <b>run</b>' });
    await app.call('report:change', { title: 'Sodium and score' });
    await saveAs(app, inFolder('study'));
    const before = await projectOf(app);
    const content = await app.call('run:get', { runId });
    expect(before).toMatchObject({ name: 'study', saved: true, dirty: false });

    await app.call('project:close');
    rmSync(inFolder('gone.csv'));
    expect(readdirSync(inFolder('user-data', 'workspaces'))).toEqual([]);
    const [recent] = (await app.state()).recent;
    expect(recent).toMatchObject({ name: 'study.nvsd', kind: 'project' });
    await app.call('open:recent', { id: recent.id });

    const { settings, runs, report, data } = before;
    expect(await projectOf(app)).toMatchObject({
      settings,
      runs,
      report,
      dirty: false,
      data: { options: data.options },
    });
    expect(await app.call('run:get', { runId })).toEqual(content);
    expect(await selectedIn(app, runId)).toEqual(WITH_PLANTED);
  });

  it('undoes and redoes changes of data and settings, and says which runs they leave behind', async () => {
    await startOn(app, cohort);
    await app.call('job:analyse');
    const stale = async () => (await projectOf(app)).runs[0].stale;
    const kindOfDose = async () => (await app.call('data:headings'))[1].kind;

    await app.call('settings:change', { alpha: 0.05 });
    expect(await stale()).toEqual({ data: false, settings: true });
    await app.call('data:change-options', { options: { columns: { dose: { kind: 'identifier' } } } });
    expect([await stale(), await kindOfDose()]).toEqual([{ data: true, settings: true }, 'identifier']);

    await app.call('history:undo');
    expect([await stale(), await kindOfDose()]).toEqual([{ data: false, settings: true }, 'numeric']);
    await app.call('history:undo');
    expect(await stale()).toEqual({ data: false, settings: false });
    await app.call('history:redo');
    expect(await projectOf(app)).toMatchObject({ settings: { alpha: 0.05 }, redo: 'Change a column' });
  });

  it('repeats a run on newer data, while the old run keeps the data that it ran on', async () => {
    await startOn(app, cohort);
    const first = await app.call('job:analyse');
    await app.call('settings:change', { exclude: ['noise2', 'dose'] });
    await app.answerOpen(writeCohort(app.folder, 'later.csv', { rows: 150, noise: 2 }));
    await app.call('data:choose-file', { role: 'data' });
    expect((await projectOf(app)).settings.exclude).toEqual(['dose']);

    const second = await app.call('job:repeat', first);
    const [old, repeated] = [await app.call('run:get', first), await app.call('run:get', second)];
    expect([old.provenance.data.name, old.result.flow.rowsRead]).toEqual(['cohort.csv', 120]);
    expect([repeated.provenance.data.name, repeated.result.flow.rowsRead]).toEqual(['later.csv', 150]);
    expect(await selectedIn(app, second.runId)).toEqual(WITH_PLANTED);

    await app.call('run:restore', first);
    expect((await projectOf(app)).data.table.rows).toBe(120);
    await app.call('run:delete', first);
    expect((await projectOf(app)).runs.map(({ name }) => name)).toEqual(['Run 2']);
  });

  it('asks before unsaved work is closed, and keeps it if the user backs out at any point', async () => {
    await startOn(app, cohort);
    await app.answerMessage('Cancel');
    expect(await app.invoke('project:close')).toMatchObject({ error: { kind: 'cancelled' } });
    await app.answerMessage('Save');
    expect(await app.invoke('project:close')).toMatchObject({ error: { kind: 'cancelled' } });
    expect(await projectOf(app)).toMatchObject({ dirty: true });

    await app.answerMessage('Save');
    await app.answerSave(inFolder('kept.nvsd'));
    await app.call('project:close');
    await app.open(inFolder('kept.nvsd'));
    expect((await projectOf(app)).settings.outcome).toBe('score');
  });
});

describe('a project file that cannot be opened', () => {
  let good: Buffer;
  beforeAll(async () => {
    await startOn(app, cohort);
    await saveAs(app, inFolder('good.nvsd'));
    good = readFileSync(inFolder('good.nvsd'));
  });

  const newer = () =>
    zipSync({
      ...unzipSync(good),
      'nvsd.json': strToU8('{"format":"nvsd","formatVersion":2,"writtenBy":"3.0.0"}'),
    });

  it.each([
    ['cut short', () => good.subarray(0, good.length / 2), /is damaged/],
    [
      'changed in one bit',
      () => good.map((byte, i) => (i === good.length >> 1 ? byte ^ 4 : byte)),
      /is damaged/,
    ],
    ['from a newer version', newer, /newer NVSD \(3\.0\.0\).*Update/],
  ])('is named as %s and left untouched, and the open project stays', async (_, make, message) => {
    const bytes = Buffer.from(make());
    writeFileSync(inFolder('bad.nvsd'), bytes);
    await app.drop(inFolder('bad.nvsd'));
    await app.page.getByText(message).last().waitFor();
    await app.answerOpen(inFolder('bad.nvsd'));
    expect(await app.invoke('open:dialog')).toMatchObject({
      error: { kind: 'input', message: expect.stringMatching(message) },
    });
    expect(readFileSync(inFolder('bad.nvsd'))).toEqual(bytes);
    expect((await projectOf(app)).name).toBe('good');
    expect(readdirSync(inFolder('user-data', 'workspaces'))).toHaveLength(1);
  });
});

describe('a project file that someone else has saved meanwhile', () => {
  it('is replaced only if the user says so', async () => {
    await startOn(app, cohort);
    await saveAs(app, inFolder('joint.nvsd'));
    await app.call('project:save');
    writeFileSync(inFolder('joint.nvsd'), 'theirs');
    expect(await app.invoke('project:save')).toMatchObject({ error: { kind: 'cancelled' } });
    expect(readFileSync(inFolder('joint.nvsd'), 'utf8')).toBe('theirs');
    await app.answerMessage('Replace');
    await app.call('project:save');
    expect(readFileSync(inFolder('joint.nvsd'), 'latin1')).toMatch(/^PK/);
  });
});

describe('a save that fails', () => {
  const failsAndLosesNothing = async (message: RegExp) => {
    expect(await app.invoke('project:save-as')).toMatchObject({
      error: { kind: 'input', message: expect.stringMatching(message) },
    });
    expect(await projectOf(app)).toMatchObject({ dirty: true });
    await saveAs(app, inFolder('elsewhere.nvsd'));
    expect(await projectOf(app)).toMatchObject({ dirty: false, name: 'elsewhere' });
  };

  it.skipIf(!existsSync('/dev/full'))('says that the disk is full', async () => {
    await startOn(app, cohort);
    symlinkSync('/dev/full', inFolder('full.nvsd'));
    await app.answerSave(inFolder('full.nvsd'));
    await failsAndLosesNothing(/disk is full/);
  });

  it.skipIf(process.platform === 'win32')('says that the folder is read-only', async () => {
    await startOn(app, cohort);
    mkdirSync(inFolder('locked'));
    chmodSync(inFolder('locked'), 0o555);
    await app.answerSave(inFolder('locked', 'study.nvsd'));
    await failsAndLosesNothing(/permission/);
  });

  it.skipIf(spawnSync('prlimit', ['--version']).status !== 0)(
    'half-way leaves the last good save',
    async () => {
      await startOn(app, cohort);
      await saveAs(app, inFolder('limited.nvsd'));
      const good = readFileSync(inFolder('limited.nvsd'));
      await app.call('job:analyse');
      spawnSync('prlimit', [`--pid=${await processOf(app, 'files')}`, '--fsize=2000', '--core=0']);

      expect((await app.invoke('project:save')).ok).toBe(false);
      expect(readFileSync(inFolder('limited.nvsd'))).toEqual(good);
      expect(await projectOf(app)).toMatchObject({ dirty: true, runs: [{ name: 'Run 1' }] });
      await discardProject(app);
    },
  );
});
