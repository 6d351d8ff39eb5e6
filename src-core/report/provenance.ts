import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { ReadOptions } from '../table/options';
import type { Source, SourceFile } from '../table/table';

export interface FileRecord {
  /** Without its folder. */
  readonly name: string;
  /** Of the file's bytes, in lower-case hexadecimal. */
  readonly sha256: string;
}

/** Which files a run read, and how. Plain data. */
export interface Provenance {
  readonly data: FileRecord;
  readonly samples?: FileRecord;
  readonly probes?: FileRecord;
  readonly test?: FileRecord;
  readonly options: ReadOptions;
}

/** For a caller that has a faster one. */
type Sha256 = (bytes: Uint8Array) => Uint8Array;

export function recordOf({ name, bytes }: SourceFile, hash: Sha256 = sha256): FileRecord {
  return { name, sha256: bytesToHex(hash(bytes)) };
}

export function provenanceOf(
  { data, samples, probes }: Source,
  options: ReadOptions,
  test?: SourceFile,
  hash?: Sha256,
): Provenance {
  return {
    data: recordOf(data, hash),
    ...(samples && { samples: recordOf(samples, hash) }),
    ...(probes && { probes: recordOf(probes, hash) }),
    ...(test && { test: recordOf(test, hash) }),
    options,
  };
}
