import type { Reply, RunContent } from '../../src-main/app/contract';
import { ask } from './bridge.svelte';

/** A result holds every row analysed, so only the last few are kept. */
const MOST_KEPT = 4;

const kept = new Map<string, Promise<Reply<RunContent>>>();

/** A run's content changes only when its validation or a comparison of methods is added to it. */
export function fetchRun(runId: string, compared: boolean, validating: boolean): Promise<Reply<RunContent>> {
  const key = `${runId} ${compared} ${validating}`;
  const reply = kept.get(key) ?? ask('run:get', { runId });
  kept.delete(key);
  kept.set(key, reply);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(old);
  void reply.then(({ ok }) => ok || kept.delete(key));
  return reply;
}

export function forgetRuns(): void {
  kept.clear();
}
