import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const inRoot = (...parts: string[]): string => join(ROOT, ...parts);

/** What package.json exports, by the name of its bundle. */
export const LIBRARY_ENTRIES = {
  index: inRoot('src-core', 'index.ts'),
  'gene-sets': inRoot('src-main', 'gene-sets', 'index.ts'),
};
