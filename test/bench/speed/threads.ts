// The twenty refits of validation, on one thread and on two.
import { fileURLToPath } from 'node:url';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { runRefits } from '../../../src-core/analysis/validate';
import { createThreadPool } from '../../../src-main/threads/pool';
import { inTurns, runNvsd } from './processes';
import { generate, median, nameOf, printTable, STANDARD } from './tables';
import { csvOf } from './whole-runs';

const WORKER = fileURLToPath(new URL('../../../dist/worker.cjs', import.meta.url));
const ROUNDS = 3;

/** What validation adds to a whole process, in which every thread first has to compile the code. */
function inFreshProcesses(): number[] {
  const file = csvOf(STANDARD);
  const flags = [['--no-validate'], ['--threads', '1'], ['--threads', '2']];
  const [rest, ...validated] = inTurns(
    flags.map((each) => () => runNvsd(file, ...each)),
    ROUNDS,
  );
  return validated.map(({ seconds }) => seconds - rest.seconds);
}

/** The refits alone, on threads that have run them before. */
async function onWarmThreads(): Promise<number[]> {
  const job = { dataset: generate(STANDARD), settings: resolveSettings({ outcome: 'y' }) };
  const pools = [1, 2].map((threads) => ({
    runner: createThreadPool(threads, WORKER),
    seconds: [] as number[],
  }));
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { runner, seconds } of pools) {
      const start = performance.now();
      await runRefits(job, { runner });
      if (round > 0) seconds.push((performance.now() - start) / 1000);
    }
  }
  for (const { runner } of pools) await runner.close();
  return pools.map(({ seconds }) => median(seconds));
}

export async function benchThreads(): Promise<void> {
  const row = (label: string, [one, two]: number[]) => [
    label,
    ...[one, two, one / two].map((x) => x.toFixed(2)),
  ];
  printTable(`Validation, ${nameOf(STANDARD)}`, [
    ['Seconds', 'One thread', 'Two threads', 'Ratio'],
    row('added to a fresh process', inFreshProcesses()),
    row('on warm threads', await onWarmThreads()),
  ]);
}
