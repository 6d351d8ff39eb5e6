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

export function recordOf({ name, bytes }: SourceFile): FileRecord {
  return { name, sha256: bytesToHex(sha256(bytes)) };
}

export function provenanceOf(
  { data, samples, probes }: Source,
  options: ReadOptions,
  test?: SourceFile,
): Provenance {
  return {
    data: recordOf(data),
    ...(samples && { samples: recordOf(samples) }),
    ...(probes && { probes: recordOf(probes) }),
    ...(test && { test: recordOf(test) }),
    options,
  };
}
