import { refitTask } from './analysis/validate';
import type { Task } from './work/runner';

/** Every task that a worker thread can be asked for by name. */
export const TASKS: readonly Task<never, never, unknown>[] = [refitTask];
