import { type BigIntStats, realpathSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';

/** With its links followed. The system's own way fails on some virtual drives, where Node's slower one works. */
export async function realPath(path: string): Promise<string> {
  try {
    return await realpath(path).catch(() => realpathSync(path));
  } catch {
    return resolve(path);
  }
}

/** Network and virtual drives that number no file give all bits clear, or all set. */
const isNumbered = ({ ino }: BigIntStats) => ino !== 0n && BigInt.asIntN(64, ino) !== -1n;

const folded = (name: string) => name.normalize().toLowerCase();

/**
 * Whether two paths name one existing file. Where the drive does not number its files, names decide, without regard
 * to capitals, since to refuse another file does less harm than to overwrite this one.
 */
export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all(
    [a, b].map((path) => stat(path, { bigint: true }).catch(() => {})),
  );
  if (!first || !second) return false;
  if (isNumbered(first) && isNumbered(second)) return first.dev === second.dev && first.ino === second.ino;

  const [one, other] = (await Promise.all([a, b].map(realPath))).map(folded);
  // One share can be reached by a drive's letter and by its network name.
  const alike =
    basename(one) === basename(other) && first.size === second.size && first.mtimeNs === second.mtimeNs;
  return one === other || alike;
}

export async function isAmong(path: string, files: Iterable<string>): Promise<boolean> {
  return (await Promise.all([...files].map((file) => isSameFile(path, file)))).includes(true);
}
