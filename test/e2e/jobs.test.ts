import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { noShared, sharedPath } from '../support/shared';
import { answer, button, goToStep, outcomeOfWork } from './flows/window';
import { launchApp, type App } from './support/app';
import { writeCohort } from '../support/cohort';
import {
  eventually,
  isRunning,
  processOf,
  projectOf,
  selectedIn,
  startOn,
  whileSuspended,
  WITH_PLANTED,
} from './support/machine';

let app: App;
beforeAll(async () => void (app = await launchApp()));
afterAll(() => app.close());

describe('an analysis that does not finish', () => {
  const QUICK = { stepSize: 0.05, alpha: 0.001, maxVariables: 5, validate: false };
  const SLOW = { stepSize: 0.0005, alpha: 0.5, maxVariables: 200, validate: true };
  let first: string;

  beforeAll(async () => {
    await startOn(app, writeCohort(app.folder, 'wide.csv', { rows: 800, noise: 300 }));
    await app.call('settings:change', QUICK);
    first = (await app.call('job:analyse')).runId;
  });

  /** Returns once the path is drawing itself. */
  async function startSlowRun() {
    await app.call('settings:change', SLOW);
    const drawing = app.page.evaluate(
      () =>
        new Promise<void>((resolve) =>
          window.nvsd.on('progress', ({ steps }) => steps.length > 0 && resolve()),
        ),
    );
    const reply = app.invoke('job:analyse');
    await drawing;
    return { reply, pid: await processOf(app, 'analysis') };
  }

  async function earlierRunsStandAndTheNextWorks(runs: number) {
    expect((await app.state()).job).toBeUndefined();
    expect((await projectOf(app)).runs).toHaveLength(runs);
    expect(await selectedIn(app, first)).toEqual(WITH_PLANTED);
    await app.call('settings:change', QUICK);
    expect(await selectedIn(app, (await app.call('job:analyse')).runId)).toEqual(WITH_PLANTED);
  }

  it('is cancelled without waiting for its process, which then ends', async () => {
    const { reply, pid } = await startSlowRun();
    expect(await app.invoke('job:analyse')).toMatchObject({
      error: { message: expect.stringMatching(/Another analysis/) },
    });
    expect(await app.call('data:cells', { firstRow: 799, rows: 5, columns: [0] })).toEqual([['PT-1799']]);

    await whileSuspended(pid, async () => {
      await app.call('job:cancel');
      // The very next thing that the window hears is that no job is running.
      expect((await app.state()).job).toBeUndefined();
      expect(await reply).toMatchObject({ error: { kind: 'cancelled' } });
    });
    await eventually(() => isRunning(pid)).toBe(false);
    await earlierRunsStandAndTheNextWorks(1);
  });

  it('gives a message when its process is killed', async () => {
    await app.call('settings:change', SLOW);
    await app.menu('run');
    await eventually(async () => (await app.state()).job).toBeDefined();
    process.kill(await processOf(app, 'analysis'), 'SIGKILL');
    await app.page
      .getByText(/The analysis stopped unexpectedly/)
      .first()
      .waitFor();
    await earlierRunsStandAndTheNextWorks(2);
  });

  it('reads the table again when the process that held it is killed', async () => {
    const pid = await processOf(app, 'table');
    process.kill(pid, 'SIGKILL');
    await eventually(() => app.invoke('data:cells', { firstRow: 0, rows: 1, columns: [0] })).toEqual({
      ok: true,
      value: [['PT-1000']],
    });
    expect(await processOf(app, 'table')).not.toBe(pid);
  });
});

it('refuses a job beyond the limit on memory, until the menu lifts the limit', async () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nvsd-e2e-')));
  mkdirSync(join(folder, 'user-data'));
  writeFileSync(join(folder, 'user-data', 'preferences.json'), '{ "memory": 100 }');
  const limited = await launchApp({ folder });
  onTestFinished(() => limited.close());
  await startOn(limited, writeCohort(folder, 'small.csv', { rows: 60, noise: 1 }));
  expect(await limited.invoke('job:analyse')).toMatchObject({
    error: { kind: 'input', message: expect.stringMatching(/limit is 100 MB.*Analysis › Memory/) },
  });
  await limited.menu('memory-usual');
  expect(await limited.invoke('job:analyse')).toMatchObject({ ok: true });
});

describe.skipIf(noShared || process.platform === 'win32')('the 12,625-probe matrix', () => {
  /** Holds up the process that should do the work, and uses the window while that work is still under way. */
  async function answersDuring(name: 'table' | 'analysis', start: () => Promise<unknown>) {
    const underWay = async () => (await app.state())[name === 'table' ? 'busy' : 'job'];
    const { work } = await whileSuspended(await processOf(app, name), async () => {
      const work = start();
      await eventually(underWay).toBeDefined();
      await app.menu('help');
      await button(app.page, 'Close the help').click();
      expect(await underWay()).toBeDefined();
      return { work };
    });
    await work;
  }

  /** What would stall the window itself is anything drawn for each probe. */
  async function expectFewElements() {
    expect(await app.page.locator('*').count()).toBeLessThan(12_625 / 4);
  }

  it('is read and analysed in other processes while the window answers', async () => {
    const { page } = app;
    // A small table first, so that the process that reads tables exists.
    await startOn(app, writeCohort(app.folder, 'small.csv', { rows: 60, noise: 1 }));
    await app.answerMessage('Don’t Save');
    await answersDuring('table', () => app.open(sharedPath('data/leukaemia-expression.tsv.gz')));
    await answersDuring('table', () =>
      app.call('data:change-options', { options: { variablesInRows: true } }),
    );
    await app.answerOpen(sharedPath('data/leukaemia-samples.csv'));
    await answersDuring('table', () => app.call('data:choose-file', { role: 'samples' }));
    expect((await projectOf(app)).data.table.columns).toBeGreaterThan(12_625);
    await page.getByRole('gridcell').first().waitFor();
    await expectFewElements();

    // A run that is refused starts the process that analyses, which can then be held up from the outset.
    await app.call('settings:change', { outcome: 'no such column' });
    expect(await app.invoke('job:analyse')).toMatchObject({ error: { kind: 'input' } });
    await app.call('settings:change', { outcome: 'lineage', validate: false });
    await goToStep(page, 'Question');
    await page.getByText(/^[\d,]+ candidates$/).waitFor();
    await expectFewElements();

    await answersDuring('analysis', () => app.menu('run'));
    await outcomeOfWork(answer(page));
    await expectFewElements();
    const [{ id }] = (await projectOf(app)).runs;
    expect((await selectedIn(app, id)).length).toBeGreaterThan(0);
  });
});
