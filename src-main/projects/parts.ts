import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Source, SourceFile } from '../../src-core/table/table';
import { InputError } from '../../src-core/work/errors';
import { writeFileAtomic } from '../files/atomic';
import { patiently } from '../files/patience';
import type { StoredData, StoredFile } from './project';

/** Bytes kept under their SHA-256, so that data which many runs share is kept once. */
export interface Parts {
  put(bytes: Uint8Array): Promise<string>;
  get(name: string): Promise<Uint8Array>;
}

export const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

const lost = () =>
  new InputError('The working copy of this project is incomplete. Open the project file or the data again.');

export function partsInMemory(): Parts {
  const kept = new Map<string, Uint8Array>();
  return {
    async put(bytes) {
      const name = sha256(bytes);
      kept.set(name, bytes);
      return name;
    },
    async get(name) {
      const bytes = kept.get(name);
      if (!bytes) throw lost();
      return bytes;
    },
  };
}

export function partsInFolder(folder: string): Parts {
  return {
    async put(bytes) {
      const name = sha256(bytes);
      if (existsSync(join(folder, name))) return name;
      await writeFileAtomic(join(folder, name), bytes).catch((error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`NVSD cannot keep its working copy of the project. ${error.message}`);
      });
      return name;
    },
    async get(name) {
      const bytes = await patiently(() => readFile(join(folder, name))).catch(() => undefined);
      if (!bytes || sha256(bytes) !== name) throw lost();
      return bytes;
    },
  };
}

export async function storeFile(parts: Parts, { name, bytes }: SourceFile): Promise<StoredFile> {
  return { name, size: bytes.length, part: await parts.put(bytes) };
}

export async function storeSource(parts: Parts, source: Source): Promise<StoredData['files']> {
  return {
    data: await storeFile(parts, source.data),
    ...(source.samples && { samples: await storeFile(parts, source.samples) }),
    ...(source.probes && { probes: await storeFile(parts, source.probes) }),
  };
}

export async function restoreFile(parts: Parts, { name, part }: StoredFile): Promise<SourceFile> {
  return { name, bytes: await parts.get(part) };
}

export async function restoreSource(parts: Parts, files: StoredData['files']): Promise<Source> {
  return {
    data: await restoreFile(parts, files.data),
    ...(files.samples && { samples: await restoreFile(parts, files.samples) }),
    ...(files.probes && { probes: await restoreFile(parts, files.probes) }),
  };
}
