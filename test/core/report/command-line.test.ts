import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { commandBlock, commandWords, quoteArgument } from '../../../src-core/report/command-line';

const hasBash = spawnSync('bash', ['-c', 'true']).status === 0;

/** The words that bash makes of a command. */
function wordsIn(command: string): string[] {
  const { stdout } = spawnSync('bash', ['-c', `printf '%s\\0' ${command}`], { encoding: 'utf8' });
  return stdout.split('\0').slice(0, -1);
}

const NAMES = [
  'IL-1β <5 µg/L',
  '$(echo x)',
  '`echo x`',
  "O'Neil",
  '*',
  '~',
  '=1+1',
  '#x',
  'a\\b',
  '{a,b}',
  '!!',
  '',
  'two\nlines',
  "a\u202eb'c",
  '长'.repeat(90),
];

describe('the printed command line', () => {
  it.skipIf(!hasBash).each(['text', 'wrapped'])('gives bash the same words back, as %s', (form) => {
    const unit = fc.constantFrom(...' \t\n\'"\\$`!*?~;&|<>(){}[]#=,-aé中');
    const words = [
      ...NAMES,
      ...fc.sample(fc.string({ unit, maxLength: 120, size: 'max' }), { seed: 1, numRuns: 200 }),
    ];
    expect(wordsIn(commandBlock(words)[form])).toEqual(words);
  });

  it('is one line, or lines that fit a page', () => {
    const { text, wrapped } = commandBlock(['nvsd', 'run', '--exclude', 'a name,'.repeat(60), ...NAMES]);
    expect(text).not.toMatch(/[\n\u202e]/);
    expect(Math.max(...wrapped.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(82);
  });

  it('quotes nothing that is plain', () => {
    expect(['--step-size', '0.01', 'data_2.csv', 'age,sex'].map(quoteArgument).join(' ')).toBe(
      '--step-size 0.01 data_2.csv age,sex',
    );
  });

  it('names every file and reading option, and takes no file for a flag', () => {
    const file = (name: string) => ({ name, sha256: '' });
    const provenance = {
      data: file('-a.csv'),
      samples: file('s.csv'),
      test: file('t.csv'),
      options: { decimal: 'comma' as const },
    };
    expect(commandWords('run', provenance, ['--outcome', 'y']).join(' ')).toBe(
      'nvsd run ./-a.csv --outcome y --samples s.csv --test t.csv --decimal comma',
    );
  });
});
