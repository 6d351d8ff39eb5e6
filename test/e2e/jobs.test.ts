import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { noShared, sharedPath } from '../support/shared';
import { launchApp, type App } from './support/app';
import { writeCohort } from '../support/cohort';
import {
  discardProject,
  eventually,
  isRunning,
  processOf,
  projectOf,
  selectedIn,
  startOn,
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

  it('is cancelled within a second, and its process ends', async () => {
    const { reply, pid } = await startSlowRun();
    expect(await app.invoke('job:analyse')).toMatchObject({
      error: { message: expect.stringMatching(/Another analysis/) },
    });
    expect(await app.call('data:cells', { firstRow: 799, rows: 5, columns: [0] })).toEqual([['PT-1799']]);

    const start = Date.now();
    await app.call('job:cancel');
    expect(await reply).toMatchObject({ error: { kind: 'cancelled' } });
    expect(Date.now() - start).toBeLessThan(1000);
    await expect.poll(() => isRunning(pid), { timeout: 5000, interval: 10 }).toBe(false);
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

describe.skipIf(noShared)('the 12,625-probe matrix', () => {
  /** A timer in the window and one in the main process each note the longest that they were kept waiting. */
  const watchPauses = () => {
    const watch = { longest: 0, last: performance.now() };
    setInterval(() => {
      watch.longest = Math.max(watch.longest, performance.now() - watch.last);
      watch.last = performance.now();
    }, 10);
    return watch;
  };

  it('leaves the window and the main process responsive while it is read and analysed', async () => {
    await discardProject(app);
    const watches = [
      await app.page.evaluateHandle(watchPauses),
      await app.electron.evaluateHandle(watchPauses),
    ];
    const start = Date.now();

    await app.open(sharedPath('data/leukaemia-expression.tsv.gz'));
    await app.call('data:change-options', { options: { variablesInRows: true } });
    await app.answerOpen(sharedPath('data/leukaemia-samples.csv'));
    await app.call('data:choose-file', { role: 'samples' });
    await app.call('settings:change', { outcome: 'lineage', validate: false });
    const { runId } = await app.call('job:analyse');
    expect((await selectedIn(app, runId)).length).toBeGreaterThan(0);
    expect((await projectOf(app)).data.table.columns).toBeGreaterThan(12_625);

    // A share of the whole, so that a slow or busy machine does not fail it.
    const elapsed = Date.now() - start;
    const pauses = await Promise.all(watches.map((watch) => watch.evaluate(({ longest }) => longest)));
    console.log(
      `Longest pauses in ${elapsed} ms: window ${pauses[0].toFixed()} ms, main ${pauses[1].toFixed()} ms`,
    );
    for (const pause of pauses) expect(pause).toBeLessThan(Math.max(400, elapsed / 10));
  });
});
