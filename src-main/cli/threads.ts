import { type Command, InvalidArgumentError } from 'commander';
import { countOf } from '../../src-core/figures/format';
import type { JobContext } from '../../src-core/work/runner';
import { type Allowance, mostThreads, threadsFor } from '../threads/budget';
import { collectAfterReading } from '../threads/collect';
import type { Needs } from '../threads/needs';
import { createThreadPool } from '../threads/pool';
import { clearProgress, printNote, showProgress } from './output';

export interface Threads {
  /** Starts workers while the table is read, unless a limit on memory may leave no room for them. */
  warmUp(): void;
  /** The context for a job with these needs. Throws if it cannot fit. */
  fitted(needs: Needs): JobContext;
}

export function addThreadOptions(command: Command): Command {
  return command
    .option('--threads <number>', 'The most threads to use. It changes no result.', (text) => {
      if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999.');
      return Number(text);
    })
    .option(
      '--memory <MB>',
      'The memory to stay within, by using fewer threads. Default: in proportion to the table, and at most half of the machine’s.',
      (text) => {
        if (!/^[1-9]\d{0,7}$/.test(text))
          throw new InvalidArgumentError('Give whole megabytes, such as 4000 for 4 GB.');
        return Number(text);
      },
    );
}

/** Runs jobs on worker threads, with their progress on the terminal. */
export async function withThreads<T>(
  allowance: Allowance,
  work: (threads: Threads) => Promise<T>,
): Promise<T> {
  const most = mostThreads(allowance);
  const runner = createThreadPool(most);
  try {
    return await work({
      warmUp() {
        if (allowance.memory === undefined) runner.start(Infinity);
      },
      fitted(needs) {
        const threads = threadsFor(needs, allowance, '--memory');
        if (threads < most)
          printNote(
            `Using ${countOf(threads, 'thread')} of ${most}, to save memory. A higher --memory allows more.`,
          );
        runner.resize(threads);
        collectAfterReading();
        return { runner, onProgress: showProgress };
      },
    });
  } finally {
    clearProgress();
    await runner.close();
  }
}
