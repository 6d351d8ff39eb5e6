import { access, constants, mkdir, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../src-core/work/errors';
import { writeFileAtomic } from '../files/atomic';
import { errorCode, explainFileError } from '../files/file-error';
import { isAmong } from '../files/identity';

export async function refuseInputs(targets: readonly string[], inputs: readonly string[]): Promise<void> {
  for (const target of targets) {
    if (await isAmong(target, inputs)) {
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

/** Windows refuses to make a drive's root, even though it exists. */
async function makeFolder(folder: string): Promise<void> {
  const found = await stat(folder).catch(() => undefined);
  if (!found?.isDirectory()) await mkdir(folder, { recursive: true });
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
    await makeFolder(dirname(path)).catch((error: unknown) => {
      throw explainFileError(error, 'write', path);
    });
    await writeFileAtomic(path, bytes);
  }
  return paths;
}
