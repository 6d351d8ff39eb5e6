import { randomBytes } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, explainFileError } from './file-error';

async function statIfPresent(path: string) {
  try {
    return await stat(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function replace(target: string, content: Uint8Array | string, mode?: number): Promise<void> {
  const draft = join(dirname(target), `.nvsd-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(draft, 'wx', mode);
  try {
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/**
 * Writes the whole file or leaves the old one as it was. A link is followed, a file that is replaced becomes
 * readable to no one new, and a read-only file is refused. The folder must exist.
 */
export async function writeFileAtomic(path: string, content: Uint8Array | string): Promise<void> {
  try {
    const old = await statIfPresent(path);
    if (!old) return await replace(path, content);
    // Renaming over a pipe or a device would put a plain file in its place.
    if (!old.isFile()) return await writeFile(path, content);
    await access(path, constants.W_OK);
    await replace(await realpath(path), content, old.mode & 0o777);
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}
