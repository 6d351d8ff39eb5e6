// Tasks for the pool's tests. Bundled, this file is also their worker.
import { isMainThread, threadId, workerData } from 'node:worker_threads';
import { InputError } from '../../../src-core/work/errors';
import { serveTasks } from '../../../src-main/threads/serve';

/** Holds each thread until `threads` have arrived, so that a test is sure to have used them all. */
function meet({ arrived, threads }) {
  Atomics.add(arrived, 0, 1);
  Atomics.notify(arrived, 0);
  for (let seen; (seen = Atomics.load(arrived, 0)) < threads;) {
    if (Atomics.wait(arrived, 0, seen, 60_000) === 'timed-out') throw new Error('A thread never came.');
  }
}

export const squareTask = {
  name: 'square',
  run(shared, input) {
    meet(shared);
    return { square: input * input, threadId };
  },
};

export const failTask = {
  name: 'fail',
  run(shared, input) {
    meet(shared);
    if (shared.how === 'always') throw new InputError(`Input ${input} is wrong.`);
    if (threadId === shared.caller) return input;
    if (shared.how === 'exit') process.exit(3);
    if (shared.how === 'hang') for (;;);
    throw shared.how === 'input' ? new InputError('No such column.') : new RangeError('A bug.');
  },
};

if (!isMainThread && !workerData) serveTasks([squareTask, failTask]);
