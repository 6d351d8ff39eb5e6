import { siteTask } from './analysis/sites';
import { refitTask } from './analysis/validate';
import { chanceSizesTask, chanceStrengthTask } from './modules/search';
import { compareTask } from './study/compare/task';
import { trialTask } from './study/grid/trial';
import { planningTask } from './study/planning';
import type { Task } from './work/runner';

/** Every task that a worker thread can be asked for by name. */
export const TASKS: readonly Task<never, never, unknown>[] = [
  refitTask,
  siteTask,
  chanceSizesTask,
  chanceStrengthTask,
  compareTask,
  trialTask,
  planningTask,
];
