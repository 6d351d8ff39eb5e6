// The entry of a worker thread, built to dist/worker.cjs.
import { TASKS } from '../../src-core/tasks';
import { serveTasks } from './serve';

serveTasks(TASKS);
