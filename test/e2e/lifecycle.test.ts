import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, describe, expect, it } from 'vitest';
import { appArguments, launchApp, type App } from './support/app';
import { writeCohort } from '../support/cohort';
import { eventually, projectOf, quit, saveAs, selectedIn, startOn, WITH_PLANTED } from './support/machine';

let app: App;
afterAll(() => app?.close());

const windowSize = () =>
  app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize());

// Each test goes on from where the one before it ended, because starting the app is what takes the time.
describe.skipIf(process.platform === 'win32')('from one start of the app to the next', () => {
  let [project, runId, savedNotes] = ['', '', ''];

  /** Starts a save and freezes the app while the file is half-written. Gives false if the save was too quick. */
  async function freezeDuringSave(): Promise<boolean> {
    const group = -app.electron.process().pid;
    const isWriting = () => readdirSync(app.folder).some((name) => name.endsWith('.tmp'));
    const { ino } = statSync(project);
    await app.page.evaluate(() => void window.setTimeout(() => window.nvsd.invoke('project:save'), 50));
    for (const end = Date.now() + 60_000; !isWriting() && statSync(project).ino === ino && Date.now() < end;);
    process.kill(group, 'SIGSTOP');
    await setTimeout(200);
    if (isWriting()) return true;
    process.kill(group, 'SIGCONT');
    await eventually(() => projectOf(app)).toMatchObject({ dirty: false });
    return false;
  }

  it('killed while saving, it leaves the last good save', async () => {
    app = await launchApp();
    project = join(app.folder, 'study.nvsd');
    await startOn(app, writeCohort(app.folder, 'large.csv', { rows: 1000, noise: 600 }));
    await app.call('settings:change', { exclude: Array.from({ length: 597 }, (_, j) => `noise${j}`) });
    ({ runId } = await app.call('job:analyse'));
    await saveAs(app, project);

    let good: Buffer;
    do {
      good = readFileSync(project);
      savedNotes = (await projectOf(app)).report.notes;
      await app.call('report:change', { notes: `${savedNotes}more` });
    } while (!(await freezeDuringSave()));
    await app.kill();
    expect(readFileSync(project).equals(good)).toBe(true);
  });

  it('opens the file that it is started with, as on a double-click', async () => {
    app = await launchApp({ folder: app.folder, args: [writeCohort(app.folder, 'small.csv')] });
    await eventually(() => projectOf(app)).toMatchObject({ name: 'small' });
  });

  it('takes over the file of a second start, and that last good save opens', async () => {
    await app.answerMessage('Open the Last Save');
    const second = spawnSync(process.env.NVSD_TEST_ELECTRON, [...appArguments(app.folder), 'study.nvsd'], {
      cwd: app.folder,
      stdio: 'ignore',
      timeout: 60_000,
    });
    expect(second.status).toBe(0);
    await eventually(() => projectOf(app)).toMatchObject({ name: 'study', report: { notes: savedNotes } });
    expect(await app.dialogsShown()).toEqual([expect.stringMatching(/kept unsaved work on "study\.nvsd"/)]);
  });

  it('offers the unsaved work back', async () => {
    await app.call('project:close');
    expect((await app.state()).recoverable).toMatchObject([{ name: 'study', runs: 1 }]);
    await app.page.getByRole('button', { name: 'Recover', exact: true }).click();
    await eventually(() => projectOf(app)).toMatchObject({
      saved: true,
      dirty: true,
      report: { notes: `${savedNotes}more` },
    });
    expect(await selectedIn(app, runId)).toEqual(WITH_PLANTED);
    await app.menu('save');
    await eventually(() => projectOf(app)).toMatchObject({ dirty: false });
  });

  it('stays open when the prompt about unsaved work is cancelled', async () => {
    await app.call('settings:change', { seed: 2 });
    await app.answerMessage('Cancel');
    await app.electron.evaluate(({ app }) => app.quit());
    await eventually(() => app.dialogsShown()).toContain('Save the changes to "study"?');
    expect(await projectOf(app)).toMatchObject({ dirty: true });
  });

  it('leaves no copy of the data after a proper close, and remembers its size and theme', async () => {
    await app.menu('theme-dark');
    await app.resize(1111, 707);
    const size = await windowSize();
    await app.answerMessage('Don’t Save');
    await quit(app);
    expect(readdirSync(join(app.folder, 'user-data', 'workspaces'))).toEqual([]);

    app = await launchApp({ folder: app.folder });
    expect(await app.state()).toMatchObject({ theme: 'dark', recoverable: [] });
    expect(await app.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
    expect(await windowSize()).toEqual(size);
  });

  it('keeps the project when the window’s own process dies', async () => {
    await app.call('open:example', { id: 'diabetes' });
    const outcome = await app.electron.evaluate(async ({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const reloaded = new Promise((resolve) => webContents.once('did-finish-load', resolve));
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      await reloaded;
      return webContents.executeJavaScript(
        "nvsd.invoke('app:state').then((r) => r.value.project.settings.outcome)",
      );
    });
    expect(outcome).toBe('progression');
  });
});
