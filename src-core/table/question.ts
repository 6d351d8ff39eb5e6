import { InputError } from '../work/errors';
import { readOptionsToArguments } from './flags';
import { stepToArguments } from './step';
import type { Choice } from './table';

export const choiceArguments = ({ options, steps = [] }: Choice): string[] => [
  ...readOptionsToArguments(options),
  ...steps.flatMap(stepToArguments),
];

function forShell(word: string): string {
  if (/^[\p{L}\p{N}_=,.:/+-]+$/u.test(word)) return word;
  if (word.includes('"')) return `'${word.replaceAll("'", "'\\''")}'`;
  return `"${word.replace(/[$`]/g, '\\$&')}"`;
}

/** A choice as it is typed at a shell. */
export function choiceFlags(choice: Choice): string {
  return choiceArguments(choice).map(forShell).join(' ') || 'leave the flag out';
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
