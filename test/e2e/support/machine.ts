// For tests of what the app does with files and processes. They drive it through the bridge, as the window does.
import { expect } from 'vitest';
import type { App } from './app';

export const eventually = <Value>(read: () => Value | Promise<Value>) =>
  expect.poll(read, { timeout: 60_000, interval: 25 });

/** Matches a selection that holds the true variables of `cohortCsv`. */
export const WITH_PLANTED = expect.arrayContaining(['dose', 'sodium']);

export const projectOf = async (app: App) => (await app.state()).project;

/** Opens a table in place of whatever is open, and chooses `score` as the outcome, without validation. */
export async function startOn(app: App, path: string): Promise<void> {
  await discardProject(app);
  await app.open(path);
  await app.call('settings:change', { outcome: 'score', validate: false });
}

export async function discardProject(app: App): Promise<void> {
  if ((await projectOf(app))?.dirty) await app.answerMessage('Don’t Save');
  await app.call('project:close');
}

export async function saveAs(app: App, path: string): Promise<void> {
  await app.answerSave(path);
  await app.call('project:save-as');
}

export async function selectedIn(app: App, runId: string): Promise<string[]> {
  return app.page.evaluate(async (runId) => {
    const { value } = await window.nvsd.invoke('run:get', { runId });
    return value.result.selected.map(({ name }) => name).sort();
  }, runId);
}

/** The id of the utility process of that name, if it is running. */
export function processOf(app: App, name: 'table' | 'analysis' | 'files'): Promise<number | undefined> {
  return app.electron.evaluate(
    ({ app }, name) =>
      app.getAppMetrics().find((metric) => [metric.name, metric.serviceName].includes(name))?.pid,
    `NVSD ${name}`,
  );
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Runs `meanwhile` with a process suspended, so that its work cannot end first. Windows has no such signal. */
export async function whileSuspended<Value>(pid: number, meanwhile: () => Promise<Value>): Promise<Value> {
  if (process.platform === 'win32') return meanwhile();
  process.kill(pid, 'SIGSTOP');
  try {
    return await meanwhile();
  } finally {
    if (isRunning(pid)) process.kill(pid, 'SIGCONT');
  }
}

/** Ends the app as its close button does, and waits until it has gone. */
export async function quit(app: App): Promise<void> {
  const exited = new Promise((resolve) => app.electron.process().once('exit', resolve));
  await app.electron.evaluate(
    ({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close()),
  );
  await exited;
}
