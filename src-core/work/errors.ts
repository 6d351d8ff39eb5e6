/** A mistake in the data or the options. The message names the cause and the way out. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

/** The caller's signal stopped the work. */
export class CancelledError extends Error {
  override readonly name = 'CancelledError';

  constructor() {
    super('The analysis was cancelled.');
  }
}
