import type { AppState } from '../../src-main/app/contract';
import { DEFAULT_REQUEST } from '../screens/modules/request';
import { app } from './app.svelte';
import { attempt, showFailure } from './bridge.svelte';
import { carryOut } from './commands';
import { forgetRuns } from './fetch-run';
import { messages } from './messages.svelte';
import { question } from './question.svelte';
import { view } from './view.svelte';

function receive(state: AppState): void {
  const otherProject = state.project?.id !== app.project?.id;
  // New work with a file makes the last failure old news.
  if (state.busy && !app.state?.busy) messages.dismissErrors();
  app.state = state;
  if (app.validating) view.awaitingRun = false;
  if (!otherProject) return;
  forgetRuns();
  messages.dismissErrors();
  question.modulesRequest = DEFAULT_REQUEST;
  view.reset();
}

/** Starts to follow the main process. */
export async function connect(): Promise<void> {
  window.nvsd.on('state', receive);
  window.nvsd.on('progress', (progress) => app.receiveProgress(progress));
  window.nvsd.on('failure', showFailure);
  window.nvsd.on('command', carryOut);
  const state = await attempt('app:state');
  if (state) receive(state);
}
