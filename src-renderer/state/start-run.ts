import type { Reply } from '../../src-main/app/contract';
import { withQuestion } from '../screens/modules/request';
import { app } from './app.svelte';
import { ask } from './bridge.svelte';
import { messages } from './messages.svelte';
import { question } from './question.svelte';
import { view } from './view.svelte';

async function start(request: () => Promise<Reply<{ runId: string }>>): Promise<void> {
  if (view.awaitingRun || app.job)
    return messages.fail('Something is still running. Wait for it, or cancel it.');
  const [origin, projectId] = [view.screen, app.project?.id];
  messages.dismissErrors();
  view.awaitingRun = true;
  view.followNewestRun();

  const earlier = new Set(app.project?.runs.map(({ id }) => id));
  const reply = await request();
  const kept = app.project?.runs.find(({ id }) => !earlier.has(id));
  const watched = view.screen === 'results' && view.watchingRun;
  view.awaitingRun = false;
  if (app.project?.id !== projectId) return;

  if (reply.ok) {
    const run = () => view.showRun(reply.value.runId);
    const inView = view.screen === 'results' && view.run?.id === reply.value.runId;
    if (!inView) messages.confirm('The run has finished', { label: 'Show', run });
  } else if (kept) {
    const note = 'The findings are kept, marked as not validated.';
    if (reply.error.kind === 'cancelled') messages.confirm(`Stopped. ${note}`);
    else messages.fail(`${reply.error.message} ${note}`);
  } else if (reply.error.kind === 'cancelled') {
    // An earlier run's results must not appear where this one's were awaited.
    if (watched) view.show(origin === 'results' ? 'question' : origin);
    messages.confirm('Cancelled. Earlier runs are unchanged.');
  } else if (watched) view.failedRun = { failure: reply.error, retry: () => start(request) };
  else messages.fail(reply.error.message);
}

/** Whatever the Question step now asks. */
export function startRun(): Promise<void> {
  return start(() =>
    view.goal === 'modules'
      ? ask('job:modules', withQuestion(question.modulesRequest, question.settings))
      : ask('job:analyse'),
  );
}

export function repeatRun(runId: string): Promise<void> {
  return start(() => ask('job:repeat', { runId }));
}
