import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A file in the optional folder of public data and reference values beside the checkout. */
export const sharedPath = (name: string) =>
  fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url));

/** For `describe.skipIf(noShared)`. */
export const noShared = !existsSync(sharedPath('README.md'));
