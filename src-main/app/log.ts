import { app } from 'electron';
import { appendFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { FailureError, toFailure, traceOf } from '../jobs/failure';
import type { Failure } from './views';

const MOST_BYTES = 2 ** 18;

export const logPath = (): string => join(app.getPath('userData'), 'nvsd.log');

/** `event` must hold nothing of the user's: no value, column name, file name or error message. */
export function log(event: string): void {
  try {
    const size = statSync(logPath(), { throwIfNoEntry: false })?.size ?? 0;
    if (size > MOST_BYTES) renameSync(logPath(), `${logPath()}.old`);
    appendFileSync(logPath(), `${new Date().toISOString()} ${event}\n`);
  } catch {
    // A full disk must not turn a log line into a second failure.
  }
}

/** The failure to show for an error of the main process. A fault is logged. */
export function noteFailure(error: unknown): Failure {
  const failure = toFailure(error);
  if (failure.kind === 'bug' && !(error instanceof FailureError)) log(`Fault: ${traceOf(error)}`);
  return failure;
}
