// A stamp lists the files that a target read and wrote. While none of them has changed, it is up to date.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { inRoot, ROOT } from './root';

const stampPath = (target: string) => inRoot('dist', '.stamps', `${target}.json`);

function fingerprint(file: string): string {
  const stats = statSync(resolve(ROOT, file), { throwIfNoEntry: false });
  return stats ? `${stats.size} ${stats.mtimeMs}` : 'absent';
}

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

export function isUpToDate(target: string): boolean {
  if (!existsSync(stampPath(target))) return false;
  const stamp: Record<string, string> = JSON.parse(readFileSync(stampPath(target), 'utf8'));
  return Object.entries(stamp).every(([file, print]) => fingerprint(file) === print);
}

/** The files of a target's last build, relative to the checkout. */
export const stampedFiles = (target: string): string[] =>
  Object.keys(JSON.parse(readFileSync(stampPath(target), 'utf8')));

export function writeStamp(target: string, files: readonly string[]): void {
  const all = [...files, inRoot('package.json'), ...filesUnder(inRoot('scripts', 'build'))];
  const stamp = Object.fromEntries(all.map((file) => [relative(ROOT, file), fingerprint(file)]));
  mkdirSync(dirname(stampPath(target)), { recursive: true });
  writeFileSync(stampPath(target), JSON.stringify(stamp));
}
