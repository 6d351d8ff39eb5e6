import { availableParallelism, totalmem } from 'node:os';
import { formatCount } from '../../src-core/figures/format';
import { InputError } from '../../src-core/work/errors';
import { MEGABYTE, type Needs } from './needs';

/** What the user has allowed. */
export interface Allowance {
  /** In megabytes. */
  readonly memory?: number;
  readonly threads?: number;
}

export interface Machine {
  readonly bytes: number;
  readonly cores: number;
}

/** The rest is left to the system and to other programs. */
const USUAL_SHARE = 0.5;
/** Without a limit, a job that is too large for the usual share still runs on one thread, up to this share. */
const UTMOST_SHARE = 0.85;
/** Nor do threads beyond the second take a job past so many times its table and a little more, or past the least. */
const IN_PROPORTION = { times: 4, more: 300 * MEGABYTE, least: 1000 * MEGABYTE, threads: 2 };
/** Twenty refits are the most work that there is to share. */
const MOST_USUAL_THREADS = 10;

export function thisMachine(): Machine {
  // The limit of a container or of a cluster's job. Without one, Node answers 0, nothing or 2⁶⁴.
  const limit = process.constrainedMemory?.() || Infinity;
  return { bytes: Math.min(totalmem(), limit), cores: availableParallelism() };
}

export const mostThreads = ({ threads }: Allowance, { cores } = thisMachine()): number =>
  threads ?? Math.min(cores, MOST_USUAL_THREADS);

const inMegabytes = (bytes: number) => `${formatCount(Math.round(bytes / MEGABYTE))} MB`;

/**
 * As many threads as the allowance and the machine have room for. Throws if there is none for even one; `setting`
 * says where the user sets the limit.
 */
export function threadsFor(
  needs: Needs,
  allowance: Allowance,
  setting: string,
  machine = thisMachine(),
): number {
  const limit = allowance.memory === undefined ? undefined : allowance.memory * MEGABYTE;
  const least = Math.ceil((needs.once + needs.perThread) / (10 * MEGABYTE)) * 10 * MEGABYTE;
  if (least > (limit ?? UTMOST_SHARE * machine.bytes)) {
    const smaller = 'leave out columns or rows that the question does not need';
    throw new InputError(
      `This needs about ${inMegabytes(least)} of memory, even on one thread, and ${
        limit === undefined
          ? `this computer has ${inMegabytes(machine.bytes)} for all of its programs. Use a larger computer, or ${smaller}. To try all the same, raise ${setting}.`
          : `the limit is ${inMegabytes(limit)}. Raise ${setting}, or ${smaller}.`
      }`,
    );
  }
  const within = (bytes: number) => Math.floor((bytes - needs.once) / needs.perThread);
  const proportionate = Math.max(
    IN_PROPORTION.times * (needs.table ?? Infinity) + IN_PROPORTION.more,
    IN_PROPORTION.least,
  );
  const fitting =
    limit === undefined
      ? Math.min(within(USUAL_SHARE * machine.bytes), Math.max(within(proportionate), IN_PROPORTION.threads))
      : within(limit);
  return Math.max(1, Math.min(fitting, mostThreads(allowance, machine)));
}
