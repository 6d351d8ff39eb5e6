import { CancelledError, InputError } from '../../src-core/work/errors';
import type { Failure } from '../app/views';

/** A failure that has crossed from another process, or that is already worded for the user. */
export class FailureError extends Error {
  override readonly name = 'FailureError';

  constructor(readonly failure: Failure) {
    super(failure.message);
  }
}

export const CANCELLED: Failure = { kind: 'cancelled', message: 'Cancelled.' };

export function toFailure(error: unknown): Failure {
  if (error instanceof FailureError) return error.failure;
  if (error instanceof CancelledError) return CANCELLED;
  if (error instanceof InputError) return { kind: 'input', message: error.message };
  const detail = error instanceof Error ? error.message : String(error);
  return {
    kind: 'bug',
    message: `This failed through a fault in NVSD. Your project is as it was. (${detail})`,
  };
}

/** Where an error arose, for the log. Its message may quote the user's data, so it is left out. */
export function traceOf(error: unknown): string {
  if (!(error instanceof Error)) return typeof error;
  const stack = error.stack ?? '';
  const start = stack.indexOf(error.message);
  const frames = start < 0 ? [] : stack.slice(start + error.message.length).split('\n');
  const places = frames.flatMap(
    (frame) => /^ {4}at .*?([\w.-]+\.[cm]?[jt]s:\d+:\d+)\)?$/.exec(frame)?.[1] ?? [],
  );
  return [error.constructor.name, ...places].join(' ');
}
