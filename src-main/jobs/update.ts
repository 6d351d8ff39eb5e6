import type { JobProgress } from '../app/views';
import type { StoredRun } from '../projects/project';

export type ProgressUpdate = Omit<JobProgress, 'jobId'>;

/** A run without its validation, with the bytes of its content: a process that is computing cannot wait for the disk. */
export interface Findings {
  readonly run: Pick<StoredRun, 'kind' | 'found' | 'content'>;
  readonly bytes: Uint8Array;
}

/** What an operation reports while it runs. */
export type Update = ProgressUpdate | { readonly findings: Findings };
