import { getContext, setContext } from 'svelte';

const KEY = Symbol('provisional');

/** Tells what is inside this component whether its run still waits for its validation. */
export function provideProvisional(isProvisional: () => boolean): void {
  setContext(KEY, isProvisional);
}

export const provisional = (): (() => boolean) =>
  getContext<(() => boolean) | undefined>(KEY) ?? (() => false);
