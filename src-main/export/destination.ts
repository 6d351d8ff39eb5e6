import { access, constants, mkdir, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-core/work/errors';
import { writeFileAtomic } from '../files/atomic';
import { errorCode, explainFileError } from '../files/file-error';

/** The same for every name of one file: through links, and where capitals do not count. */
async function identity(path: string): Promise<string> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  // Some network drives number no file.
  return found?.ino ? `${found.dev}:${found.ino}` : resolve(path);
}

export async function refuseInputs(targets: readonly string[], inputs: readonly string[]): Promise<void> {
  const protectedFiles = new Set(await Promise.all(inputs.map(identity)));
  for (const target of targets) {
    if (protectedFiles.has(await identity(target))) {
      throw new InputError(
        `Cannot write ${target}: it is one of the files that were read. Choose another name or folder.`,
      );
    }
  }
}

/** Throws what making this folder and writing into it would, and makes nothing. */
export async function checkFolder(folder: string): Promise<void> {
  for (let path = resolve(folder); ; path = dirname(path)) {
    try {
      if (!(await stat(path)).isDirectory()) {
        throw new InputError(`Cannot write into ${folder}: it is a file. Name a folder.`);
      }
      return await access(path, constants.W_OK);
    } catch (error) {
      if (errorCode(error) !== 'ENOENT' || path === dirname(path))
        throw explainFileError(error, 'write', folder);
    }
  }
}

export interface Output {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Writes nothing if any of the files is an input. Each file is written whole or not at all. */
export async function writeOutputs(
  outputs: readonly Output[],
  inputs: readonly string[] = [],
): Promise<string[]> {
  const paths = outputs.map(({ path }) => path);
  await refuseInputs(paths, inputs);
  for (const { path, bytes } of outputs) {
    await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
      throw explainFileError(error, 'write', path);
    });
    await writeFileAtomic(path, bytes);
  }
  return paths;
}
