import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { LIMITS, megabytes } from '../../src-core/table/limits';
import type { Source, SourceFile } from '../../src-core/table/table';
import { InputError } from '../../src-core/work/errors';
import { explainFileError } from './file-error';

export interface SourcePaths {
  readonly data: string;
  readonly samples?: string;
  readonly probes?: string;
}

export async function loadFile(path: string): Promise<SourceFile> {
  try {
    const { size } = await stat(path);
    if (size > LIMITS.bytes) {
      throw new InputError(
        `${path} takes ${megabytes(size)}, and the most that can be read is ${megabytes(LIMITS.bytes)}. Save fewer rows or variables.`,
      );
    }
    const { buffer, byteOffset, byteLength } = await readFile(path);
    return { name: basename(path), bytes: new Uint8Array(buffer, byteOffset, byteLength) };
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

export async function loadSource({ data, samples, probes }: SourcePaths): Promise<Source> {
  return {
    data: await loadFile(data),
    ...(samples !== undefined && { samples: await loadFile(samples) }),
    ...(probes !== undefined && { probes: await loadFile(probes) }),
  };
}
