import { readOptionsToArguments } from '../table/flags';
import type { Block } from './document';
import type { FileRecord, Provenance } from './provenance';

/** Control characters, and those that would reorder or hide a part of the printed line. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/u;

const LINE_LENGTH = 80;

function asBytes(character: string): string {
  return Array.from(
    new TextEncoder().encode(character),
    (byte) => `\\x${byte.toString(16).padStart(2, '0')}`,
  ).join('');
}

/** One argument for bash or zsh, in which nothing expands or runs. */
export function quoteArgument(text: string): string {
  if (/^[\w./-][\w./,=:+-]*$/.test(text)) return text;
  if (!UNPRINTABLE.test(text)) return `'${text.replaceAll("'", "'\\''")}'`;
  // Even the quote is spelled in bytes, so the text stays inert in a shell that does not know $'…'.
  return `$'${Array.from(text, (character) => (UNPRINTABLE.test(character) || /['\\!]/.test(character) ? asBytes(character) : character)).join('')}'`;
}

/** A long argument in parts that a line continuation joins again. */
function quotedParts(text: string): string[] {
  const whole = quoteArgument(text);
  const characters = [...text];
  // Characters beyond the European scripts may be twice as wide.
  const width = whole.length + characters.filter((character) => character > '\u2e00').length;
  if (width <= LINE_LENGTH - 4 || characters.length < 2) return [whole];
  const middle = Math.ceil(characters.length / 2);
  return [characters.slice(0, middle), characters.slice(middle)].flatMap((half) =>
    quotedParts(half.join('')),
  );
}

function wrapCommand(words: readonly string[]): string {
  const phrases: string[] = [];
  for (const word of words) {
    const quoted = quotedParts(word).join('\\\n');
    const last = phrases.at(-1) ?? '';
    const staysWithFlag =
      /^--[\w-]+$/.test(last) && !word.startsWith('--') && last.length + quoted.length < LINE_LENGTH - 4;
    if (staysWithFlag) phrases[phrases.length - 1] += ` ${quoted}`;
    else phrases.push(quoted);
  }
  const lines: string[] = [];
  for (const phrase of phrases) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + phrase.length < LINE_LENGTH)
      lines[lines.length - 1] += ` ${phrase}`;
    else lines.push(phrase);
  }
  return lines.join(' \\\n');
}

export function commandBlock(words: readonly string[]): Block {
  return { kind: 'code', text: words.map(quoteArgument).join(' '), wrapped: wrapCommand(words) };
}

/** The words of a command that reads these files in this way, from the folder that holds them. */
export function commandWords(command: string, provenance: Provenance, settings: readonly string[]): string[] {
  const path = ({ name }: FileRecord) => (name.startsWith('-') ? `./${name}` : name);
  const files = (['samples', 'probes', 'test'] as const).flatMap((role) => {
    const file = provenance[role];
    return file ? [`--${role}`, path(file)] : [];
  });
  return [
    'nvsd',
    command,
    path(provenance.data),
    ...settings,
    ...files,
    ...readOptionsToArguments(provenance.options),
  ];
}
