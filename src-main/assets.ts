import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder with package.json, whether this code runs from its source, from dist/ or inside the app's archive. */
function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json'))) {
    const parent = dirname(folder);
    if (parent === folder) throw new Error('NVSD is not installed completely: its package.json is missing.');
    folder = parent;
  }
  return folder;
}

/** A file under assets/, such as `examples/diabetes.csv`. */
export const assetPath = (name: string): string => join(packageRoot(), 'assets', name);

/** A built file under dist/, such as `worker.cjs`. */
export const builtPath = (name: string): string => join(packageRoot(), 'dist', name);
