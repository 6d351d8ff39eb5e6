// `nvsd run` as a whole process, reading the CSV included.
import { join } from 'node:path';
import { hasRPackage, inTurns, runNvsd, runR, scratch, type Usage } from './processes';
import { nameOf, printTable, STANDARD, writeCsv, type Shape } from './tables';

const HEADINGS = ['Seconds', 'CPU seconds', 'Peak (MB)'];
const TWO_THREADS = ['--threads', '2'];

const PEERS = [
  { name: 'glmnet', label: 'R: cv.glmnet', call: 'glmnet::cv.glmnet(x, y)' },
  { name: 'earth', label: 'R: earth', call: 'earth::earth(x, y)' },
  {
    name: 'ranger',
    label: 'R: ranger, one forest',
    call: 'ranger::ranger(x = x, y = y, num.trees = 500, mtry = ncol(x) %/% 3, num.threads = 2)',
  },
];

const cells = ({ seconds, cpuSeconds, peakMegabytes }: Usage) => [
  seconds.toFixed(2),
  cpuSeconds.toFixed(2),
  Number.isNaN(peakMegabytes) ? 'unknown' : peakMegabytes.toFixed(0),
];

export function csvOf(shape: Shape): string {
  const file = join(scratch, 'table.csv');
  writeCsv(file, shape);
  return file;
}

export function benchPeers(): void {
  const file = csvOf(STANDARD);
  const peers = PEERS.filter(({ name }) => hasRPackage(name));
  const labels = ['nvsd run --no-validate', 'nvsd run', ...peers.map(({ label }) => label)];
  const usages = inTurns(
    [
      () => runNvsd(file, ...TWO_THREADS, '--no-validate'),
      () => runNvsd(file, ...TWO_THREADS),
      ...peers.map((peer) => () => runR(file, peer.call)),
    ],
    3,
  );
  printTable(`Whole processes, ${nameOf(STANDARD)}, two threads`, [
    ['Process', ...HEADINGS, '÷ --no-validate', '÷ full run'],
    ...usages.map((usage, i) => [
      labels[i],
      ...cells(usage),
      ...usages.slice(0, 2).map(({ seconds }) => (usage.seconds / seconds).toFixed(2)),
    ]),
  ]);
  for (const { name } of PEERS.filter((peer) => !peers.includes(peer)))
    console.log(`  R's ${name} is not installed.`);
}

export function benchLarge(): void {
  const shapes = [
    { rows: 500, candidates: 20_000 },
    { rows: 500, candidates: 20_000, missing: 0.05 },
    { rows: 100_000, candidates: 50, missing: 0.05 },
  ];
  printTable('The full analysis of large tables, two threads', [
    ['Table', ...HEADINGS],
    ...shapes.map((shape) => [nameOf(shape), ...cells(runNvsd(csvOf(shape), ...TWO_THREADS))]),
  ]);
}
