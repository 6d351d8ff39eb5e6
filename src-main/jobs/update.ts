import type { JobProgress } from '../app/views';

/** What an operation reports while it runs. */
export type Update = Omit<JobProgress, 'jobId'>;
