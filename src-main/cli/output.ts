import { isDoubt } from '../../src-core/table/doubts';
import { choiceFlags } from '../../src-core/table/question';
import type { Notice } from '../../src-core/table/table';
import type { Progress } from '../../src-core/work/runner';

const MOST_CHOICES = 4;

/** Text from a file must not be able to drive the terminal. Line ends and tabs stay. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** To standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

const ITEMS_AT_ONCE = 2000;

/** The same text, for a record whose lists may be too long to hold once more as text. */
export async function printJsonInParts(record: object): Promise<void> {
  const write = (text: string) => new Promise((resolve) => process.stdout.write(text, resolve));
  const member = (key: string, value: unknown) => JSON.stringify({ [key]: value }, null, 2).slice(1, -2);
  let before = '{';
  for (const [key, value] of Object.entries(record)) {
    if (value === undefined) continue;
    const long = Array.isArray(value) && value.length > ITEMS_AT_ONCE;
    await write(before + (long ? member(key, []).slice(0, -1) : member(key, value)));
    for (let first = 0; long && first < value.length; first += ITEMS_AT_ONCE) {
      const some = member(key, value.slice(first, first + ITEMS_AT_ONCE));
      await write((first > 0 ? ',' : '') + some.slice(member(key, []).length - 1, -'\n  ]'.length));
    }
    before = long ? '\n  ],' : ',';
  }
  await write(`${before.slice(0, -1)}\n}\n`);
}

let progressShown = false;

export function clearProgress(): void {
  if (progressShown) process.stderr.write('\r\x1b[K');
  progressShown = false;
}

/** To standard error. */
export function printNote(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}

/** One line on standard error that rewrites itself, if that is a terminal. It goes when the job is done. */
export function showProgress({ stage, fraction }: Progress): void {
  clearProgress();
  if (!process.stderr.isTTY || fraction >= 1) return;
  process.stderr.write(`${printable(stage)}… ${Math.round(100 * fraction)}%`);
  progressShown = true;
}

/** Lines of aligned columns. Those whose index is in `right` are set flush right. */
export function alignColumns(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, j) => (widths[j] = Math.max(widths[j] ?? 0, cell.length)));
  return rows.map((row) =>
    row
      .map((cell, j) => (right.includes(j) ? cell.padStart(widths[j]) : cell.padEnd(widths[j])))
      .join('  ')
      .trimEnd(),
  );
}

/** Breaks a paragraph into lines of at most 100 characters. */
export function wrap(text: string, indent = '', hanging = indent): string {
  const lines = [indent];
  for (const word of text.split(' ')) {
    const line = lines[lines.length - 1];
    const empty = lines.length === 1 && line === indent;
    if (!empty && line.length + word.length >= 100) lines.push(hanging + word);
    else lines[lines.length - 1] += empty ? word : ` ${word}`;
  }
  return lines.join('\n');
}

/** The other ways to decide, each with its flags. */
export function printChoices({ choices = [] }: Notice): void {
  for (const choice of choices.slice(0, MOST_CHOICES))
    printNote(`        ${choice.label}: ${choiceFlags(choice)}`);
}

/** Only what is left to the user comes with its choices. `nvsd inspect` shows those of every notice. */
export function printNotices(notices: readonly Notice[]): void {
  for (const notice of notices) {
    printNote(`Note: ${notice.message}`);
    if (isDoubt(notice)) printChoices(notice);
  }
}
