import { existsSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';
import { CancelledError } from '../../src-core/work/errors';
import { throwIfCancelled, type MapOptions, type Runner, type Task } from '../../src-core/work/runner';
import { largeGarbageCollector } from './collect';
import { claim, fromFailure, withdraw, type Assignment, type Reply } from './messages';

export interface ThreadPool extends Runner {
  /** Starts the workers that a `map` of so many inputs would, so that they have loaded their code by then. */
  start(inputs: number): void;
  /** Changes the number of threads, between maps. Workers beyond it end, and give their memory back. */
  resize(threads: number): void;
  /** Ends the workers, and cancels any `map` that is still running. */
  close(): Promise<void>;
}

/** How often a `map` that only waits for workers looks at its signal. */
const CANCEL_POLL_MS = 25;

/** The built worker stands beside the entry, whose chunks are one folder down. Unbundled sources have none. */
function builtWorker(): string | undefined {
  const here = import.meta.url;
  if (here.endsWith('.ts')) return undefined;
  const places = ['./', '../'].map((folder) => fileURLToPath(new URL(`${folder}worker.cjs`, here)));
  return places.find(existsSync) ?? places[0];
}

/**
 * Runs tasks on this many threads, the calling one included. Workers start with `start` or the first `map` that has
 * work for them, and nothing waits for that: every thread takes the next input from a shared counter as soon as it is
 * free.
 */
export function createThreadPool(threads: number, workerFile = builtWorker()): ThreadPool {
  const workers: Worker[] = [];
  const listeners = new Map<number, (reply: Reply) => void>();
  const waiting = new Set<() => void>();
  let lastId = 0;
  /** Why the pool can do no more work. */
  let ended: Error | undefined;

  const wake = () => waiting.forEach((resume) => resume());
  const end = (reason: Error) => {
    ended ??= reason;
    wake();
  };

  /** Resolves at the next reply, or when it is time to look at the signal. */
  const news = () =>
    new Promise<void>((resolve) => {
      const resume = () => {
        clearTimeout(timer);
        waiting.delete(resume);
        resolve();
      };
      const timer = setTimeout(resume, CANCEL_POLL_MS);
      waiting.add(resume);
    });

  function hireFor(inputs: number): Worker[] {
    const count = Math.min(threads, inputs) - 1;
    while (workerFile !== undefined && workers.length < count) {
      const worker = new Worker(workerFile);
      worker.on('message', (reply: Reply) => {
        listeners.get(reply.id)?.(reply);
        wake();
      });
      worker.on('error', end);
      worker.on('messageerror', end);
      worker.on('exit', (code) => {
        if (workers.includes(worker))
          end(new Error(`A worker thread ended unexpectedly, with status ${code}.`));
      });
      worker.unref();
      workers.push(worker);
    }
    return workers.slice(0, count);
  }

  async function map<Shared, Input, Output>(
    task: Task<Shared, Input, Output>,
    shared: Shared,
    inputs: readonly Input[],
    { onOutput, signal }: MapOptions<Output> = {},
  ): Promise<Output[]> {
    if (ended) throw ended;
    if (inputs.length === 0) return [];
    const next = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
    const assignment: Assignment = { id: ++lastId, task: task.name, shared, inputs, next };
    const outputs = new Array<Output>(inputs.length);
    const errors = new Map<number, unknown>();
    const finished = new Set<number>();
    const unreported: number[] = [];
    const collectLargeGarbage = largeGarbageCollector();
    const succeed = (index: number, output: Output) => {
      outputs[index] = output;
      finished.add(index);
      unreported.push(index);
    };
    listeners.set(assignment.id, (reply) => {
      if ('failure' in reply) errors.set(reply.index, fromFailure(reply.failure));
      else succeed(reply.index, reply.output as Output);
    });

    try {
      for (const worker of hireFor(inputs.length)) worker.postMessage(assignment);
      // A caller may have work of its own to do while the workers begin.
      await nextTurn();
      for (let done = 0; ;) {
        if (ended) throw ended;
        throwIfCancelled(signal);
        for (const index of unreported.splice(0)) onOutput?.(outputs[index], index);
        while (finished.has(done)) done++;
        // Only the error of the first failing input is thrown, as it would be on one thread.
        if (errors.has(done)) throw errors.get(done);
        if (done === inputs.length) return outputs;

        throwIfCancelled(signal);
        const index = claim(assignment);
        if (index === undefined) {
          await news();
          continue;
        }
        try {
          collectLargeGarbage();
          succeed(index, task.run(shared, inputs[index]));
        } catch (error) {
          withdraw(assignment);
          errors.set(index, error);
        }
        await nextTurn();
      }
    } finally {
      withdraw(assignment);
      listeners.delete(assignment.id);
    }
  }

  return {
    map,
    start: (inputs) => void hireFor(inputs),
    resize(count) {
      threads = count;
      for (const worker of workers.splice(count - 1)) void worker.terminate();
    },
    async close() {
      end(new CancelledError());
      await Promise.all(workers.splice(0).map((worker) => worker.terminate()));
    },
  };
}
