import { CancelledError } from './errors';

/**
 * Work that any thread can do. What goes in and out is plain data and typed arrays, and the output depends on
 * nothing else, so the number of threads changes no result. Every task is listed in `src-core/tasks.ts`.
 */
export interface Task<Shared, Input, Output> {
  readonly name: string;
  /** `shared` is one object for all inputs that a thread takes from a `map`, and is never written to. */
  run(shared: Shared, input: Input): Output;
}

/** An `AbortSignal` fits. */
export interface CancelSignal {
  readonly aborted: boolean;
}

export interface MapOptions<Output> {
  /** Called as each input finishes, in any order. */
  readonly onOutput?: (output: Output, index: number) => void;
  readonly signal?: CancelSignal;
}

export interface Runner {
  /** The outputs, in the order of the inputs. */
  map<Shared, Input, Output>(
    task: Task<Shared, Input, Output>,
    shared: Shared,
    inputs: readonly Input[],
    options?: MapOptions<Output>,
  ): Promise<Output[]>;
}

export interface Progress {
  /** What is being done, in words for the user. */
  readonly stage: string;
  /** The share of the whole job that is done, from 0 to 1. */
  readonly fraction: number;
}

/** How a long job runs. Nothing here changes its result. */
export interface JobContext {
  readonly runner?: Runner;
  readonly signal?: CancelSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export function throwIfCancelled(signal: CancelSignal | undefined): void {
  if (signal?.aborted) throw new CancelledError();
}

/** Runs tasks on the calling thread, and lets timers and signals through between them. */
export const inlineRunner: Runner = {
  async map(task, shared, inputs, { onOutput, signal } = {}) {
    const outputs = [];
    // The caller may have work of its own to do first.
    await Promise.resolve();
    for (const [index, input] of inputs.entries()) {
      if (signal) await new Promise((resolve) => setTimeout(resolve));
      throwIfCancelled(signal);
      const output = task.run(shared, input);
      outputs.push(output);
      onOutput?.(output, index);
    }
    return outputs;
  },
};

/** The same context for one part of a job, from one share of it to another. */
export function during<Context extends JobContext>(context: Context, from: number, to: number): Context {
  return {
    ...context,
    onProgress: ({ stage, fraction }) =>
      context.onProgress?.({ stage, fraction: from + fraction * (to - from) }),
  };
}
