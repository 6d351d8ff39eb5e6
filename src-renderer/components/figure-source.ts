import { getContext, setContext } from 'svelte';

const KEY = Symbol('figure source');

/** Tells the figures inside this component which run they belong to, so that they can be saved. */
export function provideFigureRun(runId: () => string): void {
  setContext(KEY, runId);
}

/** Outside any run, the figures are those of the latest study plan. */
export function figureRun(): () => string | undefined {
  return getContext<(() => string) | undefined>(KEY) ?? (() => undefined);
}
