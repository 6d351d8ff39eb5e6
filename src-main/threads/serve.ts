import { parentPort } from 'node:worker_threads';
import type { Task } from '../../src-core/work/runner';
import { largeGarbageCollector } from './collect';
import { claim, toFailure, withdraw, type Assignment, type Reply } from './messages';

/** Makes this worker thread answer a pool with these tasks. */
export function serveTasks(tasks: readonly Task<never, never, unknown>[]): void {
  const reply = (message: Reply) => parentPort?.postMessage(message);
  parentPort?.on('message', (assignment: Assignment) => {
    const { id, shared, inputs } = assignment;
    const task = tasks.find(({ name }) => name === assignment.task);
    const collectLargeGarbage = largeGarbageCollector();
    for (let index = claim(assignment); index !== undefined; index = claim(assignment)) {
      try {
        if (!task) throw new Error(`The task "${assignment.task}" is not listed in src-core/tasks.ts.`);
        collectLargeGarbage();
        reply({ id, index, output: task.run(shared as never, inputs[index] as never) });
      } catch (error) {
        withdraw(assignment);
        reply({ id, index, failure: toFailure(error) });
      }
    }
  });
}
