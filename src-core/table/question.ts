import { InputError } from '../work/errors';
import { readOptionsToArguments } from './flags';
import type { Choice } from './table';

/** A choice as it is typed at a shell. */
export function choiceFlags({ options }: Choice): string {
  return readOptionsToArguments(options)
    .map((word) => (/^[\p{L}\p{N}_=,.:/+-]+$/u.test(word) ? word : `"${word.replace(/["$`]/g, '\\$&')}"`))
    .join(' ');
}

/**
 * The file can be read in more than one way, and only the user knows which. A window shows `question` and
 * `choices`; `message` adds the flag for each choice.
 */
export class AmbiguousInputError extends InputError {
  override readonly name = 'AmbiguousInputError';

  constructor(
    readonly question: string,
    readonly choices: readonly Choice[],
  ) {
    super([question, ...choices.map((choice) => `  ${choice.label}: ${choiceFlags(choice)}`)].join('\n'));
  }
}
