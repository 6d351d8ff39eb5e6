import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeCohort } from '../support/cohort';
import { answer, button, cards, outcomeOfWork } from './flows/window';
import { launchApp, type App } from './support/app';
import { processOf, projectOf, selectedIn, startOn, WITH_PLANTED } from './support/machine';

let app: App;
beforeAll(async () => {
  app = await launchApp();
  await startOn(app, writeCohort(app.folder, 'cohort.csv', { rows: 500, noise: 150 }));
  await app.call('settings:change', { validate: true });
});
afterAll(() => app.close());

const resultOf = async (runId: string) => (await app.call('run:get', { runId })).result;

describe.skipIf(process.platform === 'win32')('while a run is validated', () => {
  /** Holds the analysis up the moment that its findings reach the main process. Gives its process. */
  async function showFindings(): Promise<number> {
    await app.electron.evaluate(({ app, BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const { send } = webContents;
      webContents.send = (channel, ...values) => {
        if (values.some((value) => value?.job?.runId)) {
          const isAnalysis = ({ name, serviceName }) => [name, serviceName].includes('NVSD analysis');
          process.kill(app.getAppMetrics().find(isAnalysis).pid, 'SIGSTOP');
          webContents.send = send;
        }
        send.call(webContents, channel, ...values);
      };
    });
    await app.menu('run');
    await outcomeOfWork(app.page.getByRole('region', { name: 'The findings so far' }));
    expect(await app.page.getByRole('region', { name: 'Not yet validated' }).isVisible()).toBe(true);
    expect((await cards(app.page)).map(([name]) => name)).toEqual(WITH_PLANTED);
    return processOf(app, 'analysis');
  }

  it('its findings show, and the validation then fills in the same run', async () => {
    const pid = await showFindings();
    const [{ id }] = (await projectOf(app)).runs;
    process.kill(pid, 'SIGCONT');
    await outcomeOfWork(answer(app.page).getByText(/In rows that it had not seen/));
    expect((await projectOf(app)).runs).toMatchObject([{ id }]);
    expect((await resultOf(id)).validation.r2).toBeGreaterThan(0.5);
  });

  it('Stop keeps them, as a run that says it was not validated', async () => {
    const pid = await showFindings();
    await button(app.page, 'Stop').click();
    await answer(app.page)
      .getByText(/This run was not validated/)
      .waitFor();
    process.kill(pid, 'SIGCONT');
    const [, stopped] = (await projectOf(app)).runs;
    expect(stopped.stale).toEqual({ data: false, settings: false });
    expect(await selectedIn(app, stopped.id)).toEqual(WITH_PLANTED);
    expect((await resultOf(stopped.id)).settings.validate).toBe(false);
  });

  it('a crash keeps them too', async () => {
    process.kill(await showFindings(), 'SIGKILL');
    await app.page
      .getByText(/stopped unexpectedly.*The findings are kept/)
      .first()
      .waitFor();
    expect((await projectOf(app)).runs).toHaveLength(3);
    expect(app.errors).toEqual([]);
  });
});
