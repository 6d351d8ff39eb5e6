import { refitTask } from './analysis/validate';
import { planningTask } from './study/planning';
import type { Task } from './work/runner';

/** Every task that a worker thread can be asked for by name. */
export const TASKS: readonly Task<never, never, unknown>[] = [refitTask, planningTask];
