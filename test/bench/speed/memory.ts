// Peak memory beside the estimate by which the threads are chosen.
import { readFileSync } from 'node:fs';
import { readTable } from '../../../src-core/table/read';
import { MEGABYTE, needsOf, type TableJob } from '../../../src-main/threads/needs';
import { runCommand } from './processes';
import { nameOf, printTable, type Shape } from './tables';
import { csvOf } from './whole-runs';

const WORDS: Record<TableJob, string[]> = {
  analysis: ['run'],
  comparison: ['run', '--compare'],
  modules: ['modules', '--permutations', '19', '--max-modules', '2', '--alpha', '0.001'],
};

const CASES: readonly [TableJob, Shape][] = [
  ['analysis', { rows: 400, candidates: 1000 }],
  ['analysis', { rows: 500, candidates: 20_000 }],
  ['analysis', { rows: 500, candidates: 20_000, missing: 0.05 }],
  ['analysis', { rows: 1000, candidates: 4000 }],
  ['analysis', { rows: 500, candidates: 3000, missing: 0.05 }],
  ['analysis', { rows: 100, candidates: 60_000 }],
  ['analysis', { rows: 100_000, candidates: 100 }],
  ['analysis', { rows: 50_000, candidates: 50, missing: 0.05 }],
  ['comparison', { rows: 200, candidates: 100 }],
  ['modules', { rows: 200, candidates: 20_000 }],
];

export function benchMemory(): void {
  const rows = CASES.map(([job, shape]) => {
    const file = csvOf(shape);
    const table = readTable({ data: { name: 'table.csv', bytes: readFileSync(file) } });
    const { once, perThread } = needsOf(job, table);
    const cells = [1, 4].flatMap((threads) => [
      runCommand(
        ...WORDS[job],
        file,
        '--threads',
        String(threads),
        '--memory',
        '99000',
      ).peakMegabytes.toFixed(0),
      ((once + threads * perThread) / MEGABYTE).toFixed(0),
    ]);
    return [`${job}, ${nameOf(shape)}`, ...cells];
  });
  printTable('Peak memory in MB', [['Job', 'One thread', 'Estimate', 'Four threads', 'Estimate'], ...rows]);
}
