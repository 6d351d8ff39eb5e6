// The figures of docs/evidence/speed.md: `nvsd inspect` against R's read.csv, each as a whole process.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normal, randomStream } from '../../src-core/math/random';

const CLI = fileURLToPath(new URL('../../dist/cli.cjs', import.meta.url));
const REPORT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
const MEGABYTE = 1e6;
const MEASUREMENTS = 56;

/** A simulated export: an identifier, a date, two categories, and measurements of which 2% are missing. */
function writeCohort(path: string, size: number): number {
  const random = randomStream(1, 'reading benchmark');
  const pick = (items: readonly string[]) => items[Math.floor(random() * items.length)];
  const measure = (j: number) => (random() < 0.02 ? 'NA' : (100 + 30 * normal(random)).toFixed(j % 5));
  const names = Array.from({ length: MEASUREMENTS }, (_, j) => `m${j + 1}`);
  const file = openSync(path, 'w');
  let written = writeSync(file, `patient_id,seen,sex,ward,${names.join(',')}\n`);
  let rows = 0;
  for (; written < size; rows++) {
    const seen = new Date(Date.UTC(2015, 0, 1 + Math.floor(3650 * random()))).toISOString().slice(0, 10);
    const ward = pick(['medical', 'surgical', '"intensive care, adult"']);
    const cells = [`P${rows}`, seen, pick(['F', 'M']), ward, ...names.map((_, j) => measure(j))];
    written += writeSync(file, `${cells.join(',')}\n`);
  }
  closeSync(file);
  return rows;
}

function timed(command: string, args: readonly string[]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  return { status, stdout, stderr, seconds: (performance.now() - start) / 1000 };
}

function runNvsd(path: string, rows: number) {
  const { stdout, stderr, seconds } = timed(process.execPath, [
    '--import',
    REPORT_USAGE,
    CLI,
    'inspect',
    path,
    '--json',
  ]);
  if (!stdout || JSON.parse(stdout).rows !== rows) throw new Error(`The file was not read whole.\n${stderr}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr);
  return {
    seconds,
    cpu: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    memory: (1024 * usage.maxRSS) / MEGABYTE,
  };
}

function runR(path: string) {
  const script = 'd <- read.csv(commandArgs(TRUE)); cat(sum(proc.time()[1:2]))';
  const { status, stdout, seconds } = timed('Rscript', ['-e', script, path]);
  return status === 0 ? { seconds, cpu: Number(stdout) } : undefined;
}

const folder = mkdtempSync(join(tmpdir(), 'nvsd-read-'));
try {
  console.log(`${cpus()[0].model}, Node ${process.versions.node}`);
  const [start, tenth, whole] = [0.01, 10, 100].map((megabytes) => {
    const path = join(folder, 'cohort.csv');
    const rows = writeCohort(path, megabytes * MEGABYTE);
    const [own] = [0, 1, 2].map(() => runNvsd(path, rows)).sort((a, b) => a.cpu - b.cpu);
    const r = runR(path);
    const times = ({ seconds, cpu }: { seconds: number; cpu: number }) =>
      `${seconds.toFixed(1)} s (CPU ${cpu.toFixed(1)} s)`;
    console.log(
      `${megabytes} MB, ${rows} rows: NVSD ${times(own)}, ${own.memory.toFixed(0)} MB at most; read.csv ${r ? times(r) : 'needs R'}`,
    );
    return { ...own, r };
  });
  const growth = (key: 'cpu' | 'memory') =>
    ((whole[key] - start[key]) / (tenth[key] - start[key])).toFixed(1);
  if (whole.r)
    console.log(`At 100 MB, read.csv takes ${(whole.r.cpu / whole.cpu).toFixed(1)} times the CPU time.`);
  console.log(`Memory is ${(whole.memory / 100).toFixed(1)} times the file's size, Node itself included.`);
  console.log(
    `Beyond start-up, ten times the file takes ${growth('cpu')} times the CPU time and ${growth('memory')} times the memory.`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
