// The window's only way to the machine.
import type {
  Arguments,
  Bridge,
  Failure,
  Reply,
  Saved,
  Value,
  WindowChannel,
} from '../../src-main/app/contract';
import { messages } from './messages.svelte';

declare global {
  interface Window {
    readonly nvsd: Bridge;
  }
}

/** For a caller that shows a failure in its own place. */
export function ask<Name extends WindowChannel>(
  name: Name,
  ...payload: Arguments<Name>
): Promise<Reply<Value<Name>>> {
  // Reactive proxies cannot cross to another process.
  return window.nvsd.invoke(name, ...($state.snapshot(payload as unknown) as Arguments<Name>));
}

export function showFailure({ kind, message }: Failure): void {
  if (kind !== 'cancelled') messages.fail(message);
}

/** Shows a failure as a message, and then gives undefined. */
export async function attempt<Name extends WindowChannel>(
  name: Name,
  ...payload: Arguments<Name>
): Promise<Value<Name> | undefined> {
  const reply = await ask(name, ...payload);
  if (reply.ok) return reply.value;
  showFailure(reply.error);
  return undefined;
}

/** Says that a file was written, if one was: `confirmSaved(await attempt('predict:save'))`. */
export function confirmSaved(saved: Saved | undefined): void {
  if (!saved) return;
  messages.confirm(`Saved ${saved.name}`, { label: 'Show in folder', run: () => attempt('file:reveal') });
}
