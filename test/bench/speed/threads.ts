// The twenty refits of validation, on one thread and on two.
import { fileURLToPath } from 'node:url';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { runRefits } from '../../../src-core/analysis/validate';
import { quantile } from '../../../src-core/math/vectors';
import { createThreadPool } from '../../../src-main/threads/pool';
import { setV8Flags } from '../../../src-main/threads/v8-flags';
import { runNvsd } from './processes';
import { generate, median, nameOf, printTable, type Shape, STANDARD } from './tables';
import { csvOf } from './whole-runs';

const WORKER = fileURLToPath(new URL('../../../dist/worker.cjs', import.meta.url));
const ROUNDS = 21;
const LARGER = { shape: { rows: 400, candidates: 10_000 }, rounds: 5 };

/** The seconds of one round, on one thread and on two. */
type Round = readonly [number, number];

/** What validation adds to a whole process, in which every thread first has to compile the code. */
function inFreshProcesses(shape: Shape, rounds: number): Round[] {
  const file = csvOf(shape);
  return Array.from({ length: rounds }, () => {
    const rest = runNvsd(file, '--no-validate').seconds;
    const added = (threads: string) => runNvsd(file, '--threads', threads).seconds - rest;
    return [added('1'), added('2')];
  });
}

/** The refits alone, on threads that have run them before. */
async function onWarmThreads(): Promise<Round[]> {
  const job = { dataset: generate(STANDARD), settings: resolveSettings({ outcome: 'y' }) };
  const pools = [1, 2].map((threads) => createThreadPool(threads, WORKER));
  async function time(runner) {
    const start = performance.now();
    await runRefits(job, { runner });
    return (performance.now() - start) / 1000;
  }
  const rounds: Round[] = [];
  while (rounds.length <= ROUNDS) rounds.push([await time(pools[0]), await time(pools[1])]);
  for (const pool of pools) await pool.close();
  return rounds.slice(1);
}

/** Ratios are taken within a round, so that a drift in the machine's speed cancels. */
function row(label: string, rounds: readonly Round[]): string[] {
  const ratios = Float64Array.from(rounds, ([one, two]) => one / two).sort();
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  const seconds = [0, 1].map((i) => median(rounds.map((round) => round[i])).toFixed(2));
  return [label, ...seconds, middle, `${low} to ${high}`];
}

export async function benchThreads(): Promise<void> {
  const asInTheApp = await onWarmThreads();
  setV8Flags();
  printTable('Validation, in seconds', [
    ['Case', 'One thread', 'Two threads', 'Ratio', 'Quartiles'],
    row(`${nameOf(STANDARD)}, on warm threads`, await onWarmThreads()),
    row('the same without our V8 flags, as in the app', asInTheApp),
    row(`${nameOf(STANDARD)}, added to a fresh process`, inFreshProcesses(STANDARD, ROUNDS)),
    row(`${nameOf(LARGER.shape)}, added to a fresh process`, inFreshProcesses(LARGER.shape, LARGER.rounds)),
  ]);
}
