import {
  chmod,
  lstat,
  mkdtemp,
  readdir,
  readFile,
  rm,
  stat,
  symlink,
  truncate,
  writeFile,
} from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { InputError } from '../../../src-core/work/errors';
import { writeFileAtomic } from '../../../src-main/files/atomic';
import { explainFileError } from '../../../src-main/files/file-error';
import { loadSource } from '../../../src-main/files/source';

let folder;
const at = (name) => join(folder, name);
beforeEach(async () => void (folder = await mkdtemp(join(tmpdir(), 'nvsd-files-'))));
afterEach(() => rm(folder, { recursive: true }));

describe('writing', () => {
  test.skipIf(process.platform === 'win32')(
    'a link is followed, and a private file stays private',
    async () => {
      await writeFile(at('old'), 'old', { mode: 0o600 });
      await symlink(at('old'), at('link'));
      await writeFileAtomic(at('link'), 'new');
      expect(await readFile(at('old'), 'utf8')).toBe('new');
      expect((await lstat(at('link'))).isSymbolicLink()).toBe(true);
      expect((await stat(at('old'))).mode & 0o777).toBe(0o600);
    },
  );

  test('a write that fails leaves the old file and no draft', async () => {
    await writeFileAtomic(at('project'), 'old');
    async function* failing() {
      yield 'half';
      throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
    }
    await expect(writeFileAtomic(at('project'), failing())).rejects.toThrow('the disk is full');
    expect(await readFile(at('project'), 'utf8')).toBe('old');
    expect(await readdir(folder)).toEqual(['project']);
  });

  test.skipIf(process.getuid?.() === 0)('a read-only file is not replaced', async () => {
    await writeFile(at('kept'), 'old');
    await chmod(at('kept'), 0o444);
    await expect(writeFileAtomic(at('kept'), 'new')).rejects.toThrow('permission');
  });

  test('a wrong path is explained', async () => {
    await expect(writeFileAtomic(at('no/file'), '')).rejects.toThrow('its folder does not exist');
    await expect(writeFileAtomic(folder, '')).rejects.toThrow('it is a folder');
  });

  test('a fault of the program is not blamed on the user', () => {
    expect(explainFileError(new TypeError('bug'), 'write', 'x')).not.toBeInstanceOf(InputError);
  });
});

describe('reading', () => {
  test('a source has the names of its files, and not their folders', async () => {
    await writeFile(at('a.csv'), 'ab');
    expect(await loadSource({ data: at('a.csv') })).toEqual({
      data: { name: 'a.csv', bytes: Uint8Array.of(97, 98) },
    });
  });

  test('an absent file, a folder and a file past the limit are refused', async () => {
    await expect(loadSource({ data: at('none.csv') })).rejects.toThrow(/none.csv: there is no such file/);
    await expect(loadSource({ data: folder })).rejects.toThrow('it is a folder');
    await writeFile(at('huge.csv'), '');
    await truncate(at('huge.csv'), 2 ** 31);
    await expect(loadSource({ data: at('huge.csv') })).rejects.toThrow(
      'the most that can be read is 1,536 MB',
    );
  });
});
