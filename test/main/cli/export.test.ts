import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { awkwardCsv, OUTCOME, PATIENT_PREFIX } from '../../core/report/awkward-run';
import { scratchFolder } from '../../support/scratch-folder';

const CLI = fileURLToPath(new URL('../../../dist/cli.cjs', import.meta.url));
const hasBash = spawnSync('bash', ['-c', 'true']).status === 0;
const path = scratchFolder();
const options = {
  cwd: path(),
  encoding: 'utf8',
  env: { ...process.env, DISPLAY: '', NODE: process.execPath, CLI },
} as const;
const run = (...args: string[]) =>
  spawnSync(
    process.execPath,
    [CLI, 'run', 'my data.csv', '--outcome', OUTCOME, '--threads', '1', ...args],
    options,
  );

let first;
beforeAll(() => {
  writeFileSync(path('my data.csv'), awkwardCsv());
  const settings = [
    '--exclude',
    'relapse',
    '--adjust',
    '<b>x</b>',
    '--seed',
    '5',
    '--step-size',
    '0.03',
    '--missing',
    '1.0000',
  ];
  first = run(...settings, '--json', '--out', 'out', '--format', 'pdf,docx,html,xlsx,csv,svg,png');
}, 120_000);

describe('nvsd run --out', () => {
  it('writes every format without a display, and no row-level file unasked', () => {
    expect(first.status, first.stderr).toBe(0);
    expect(readdirSync(path('out')).sort()).toEqual([
      'figures',
      'report.csv',
      'report.docx',
      'report.html',
      'report.pdf',
      'report.xlsx',
      'tables',
    ]);
    expect(readdirSync(path('out', 'figures'))).toEqual(
      expect.arrayContaining(['path.csv', 'path.png', 'path.svg']),
    );
    expect(readFileSync(path('out', 'report.html'), 'utf8')).not.toContain(PATIENT_PREFIX);
  });

  it.skipIf(!hasBash)('prints a command that gives the same result and report, and runs nothing else', () => {
    const html = readFileSync(path('out', 'report.html'), 'utf8');
    const command = /<code>(.*)<\/code>/.exec(html)[1].replaceAll('&lt;', '<').replaceAll('&gt;', '>');
    const script = `nvsd() { "$NODE" "$CLI" "$@"; }; ${command} --threads 1 --json --out again --format html --export-rows`;
    const again = spawnSync('bash', ['-c', script], options);
    expect(again.stdout).toBe(first.stdout);
    expect(readFileSync(path('again', 'report.html'), 'utf8')).toBe(html);
    expect(existsSync(path('marker'))).toBe(false);
    expect(readFileSync(path('again', 'rows.csv'), 'utf8')).toContain(PATIENT_PREFIX);
  });

  it.each([
    [['--format', 'pdf'], '--format needs --out'],
    [['--out', 'x', '--format', 'pdf,rtf'], 'Give one or more of pdf, docx'],
    [['--out', 'x', '--figure-width', '5'], '--figure-width must be a number of millimetres from 60 to 300'],
    [['--out', 'my data.csv'], 'it is a file'],
  ])('refuses %j before it analyses', (flags, message) => {
    const { status, stdout, stderr } = run(...flags);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(message);
  });
});
