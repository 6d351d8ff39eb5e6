import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A folder outside the checkout, which goes when the script ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nvsd-check-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Gives the standard output of a command that must succeed. */
export function run(cwd: string, command: string, args: readonly string[], env = process.env): string {
  // On Windows, npm and the commands that it installs are batch files.
  const shell = process.platform === 'win32' && !command.endsWith('.exe');
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    shell,
    encoding: 'utf8',
    timeout: 480_000,
  });
  assert.ok(status === 0, `${command} ${args.join(' ')} failed.\n${error ?? ''}${stdout}${stderr}`);
  return stdout;
}

export function assertReport(path: string): void {
  const pdf = readFileSync(path, 'latin1');
  assert.match(pdf, /^%PDF-[^]*%%EOF\s*$/);
  assert.ok((pdf.match(/\/Type \/Page\b/g) ?? []).length >= 3, 'The report has fewer than three pages.');
}
