import { CancelledError, InputError } from '../../src-core/work/errors';

/** One `map`, sent whole to every worker. */
export interface Assignment {
  readonly id: number;
  readonly task: string;
  readonly shared: unknown;
  readonly inputs: readonly unknown[];
  /** In shared memory: the index of the first input that no thread has taken. */
  readonly next: Int32Array;
}

/** Cloning an error would lose its class. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
}

export type Reply = { readonly id: number; readonly index: number } & (
  { readonly output: unknown } | { readonly failure: Failure }
);

/** Takes the next input for the calling thread, if any is left. */
export function claim({ next, inputs }: Assignment): number | undefined {
  const index = Atomics.add(next, 0, 1);
  return index < inputs.length ? index : undefined;
}

/** Leaves no input for any thread to take. */
export function withdraw({ next, inputs }: Assignment): void {
  Atomics.store(next, 0, inputs.length);
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  return {
    name: error instanceof InputError ? 'InputError' : error.name,
    message: error.message,
    stack: error.stack,
  };
}

export function fromFailure({ name, message, stack }: Failure): Error {
  if (name === 'InputError') return new InputError(message);
  if (name === 'CancelledError') return new CancelledError();
  return Object.assign(new Error(message), { name, stack });
}
