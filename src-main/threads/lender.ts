import type { ThreadPool } from './pool';

/** A process that holds more than this after a job gives its workers' memory back. */
const MOST_BYTES = 2 ** 30;

/**
 * Lends each job a pool of its own, and keeps one for the next job, whose workers then have nothing to compile.
 * After a failure a worker may still be busy, or dead, so that pool is closed.
 */
export function poolLender(create: () => ThreadPool, bytesHeld = () => process.memoryUsage.rss()) {
  let idle: ThreadPool | undefined;
  return async function withPool<Result>(job: (pool: ThreadPool) => Promise<Result>): Promise<Result> {
    const pool = idle ?? create();
    idle = undefined;
    try {
      const result = await job(pool);
      if (bytesHeld() < MOST_BYTES) idle ??= pool;
      return result;
    } finally {
      if (idle !== pool) await pool.close();
    }
  };
}
