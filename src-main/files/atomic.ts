import { randomBytes } from 'node:crypto';
import { access, constants, type FileHandle, open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode, explainFileError } from './file-error';
import { realPath } from './identity';
import { patiently } from './patience';

/** What drives answer that have no way to flush a file. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR'];

async function statIfPresent(path: string) {
  try {
    return await stat(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function flush(file: FileHandle): Promise<void> {
  try {
    await file.sync();
  } catch (error) {
    if (!CANNOT_FLUSH.includes(errorCode(error) ?? '')) throw error;
  }
}

async function replace(target: string, content: Uint8Array | string, mode?: number): Promise<void> {
  const draft = join(dirname(target), `.nvsd-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(draft, 'wx', mode);
  try {
    try {
      await file.writeFile(content);
      await flush(file);
    } finally {
      await file.close();
    }
    await patiently(() => rename(draft, target));
  } catch (error) {
    await patiently(() => rm(draft, { force: true })).catch(() => {});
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
    await replace(await realPath(path), content, old.mode & 0o777);
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}
