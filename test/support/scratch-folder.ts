import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Gives paths in a new folder, which goes after the file's tests. */
export function scratchFolder(): (...names: string[]) => string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nvsd-test-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}
