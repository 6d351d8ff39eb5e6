// Times whole processes. Each reports its own CPU time and peak memory as its last line on standard error.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './tables';

export interface Usage {
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** NaN where the system does not say. */
  readonly peakMegabytes: number;
}

export const scratch = mkdtempSync(join(tmpdir(), 'nvsd-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const CLI = fileURLToPath(new URL('../../../dist/cli.cjs', import.meta.url));

// Linux hands a child its parent's maxRSS, so the peak is read from /proc where that exists.
const NODE_REPORT = join(scratch, 'report.cjs');
writeFileSync(
  NODE_REPORT,
  `const fs = require('node:fs');
  if (require('node:worker_threads').isMainThread) process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
    console.error((userCPUTime + systemCPUTime) / 1e6, Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? maxRSS));
  });`,
);

const R_REPORT = `status <- if (file.exists("/proc/self/status")) readLines("/proc/self/status")
message(sum(proc.time()[1:2]), " ", gsub("[^0-9]", "", grep("VmHWM", status, value = TRUE)))`;

function measure(command: string, parameters: readonly string[]): Usage {
  const start = performance.now();
  const { status, stderr } = spawnSync(command, parameters, {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command} failed.\n${stderr}`);
  const [cpuSeconds, kibibytes = NaN] = (stderr.trim().split('\n').at(-1) ?? '').split(' ').map(Number);
  return { seconds, cpuSeconds, peakMegabytes: (kibibytes * 1024) / 1e6 };
}

export function runRelease(cli: string, ...words: string[]): Usage {
  return measure(process.execPath, ['--require', NODE_REPORT, cli, ...words, '--outcome', 'y']);
}

/** What the command writes to standard error, with a script loaded before it. */
export const notesOf = (preload: string, ...words: string[]) =>
  spawnSync(process.execPath, ['--require', preload, CLI, ...words, '--outcome', 'y'], { encoding: 'utf8' })
    .stderr;

export const runCommand = (...words: string[]) => runRelease(CLI, ...words);
export const runNvsd = (file: string, ...flags: string[]) => runCommand('run', file, ...flags);

export function hasRPackage(name: string): boolean {
  return (
    spawnSync('Rscript', ['-e', `quit(status = !nzchar(system.file(package = "${name}")))`]).status === 0
  );
}

/** `call` sees the predictors as the matrix x, and the outcome as y. */
export function runR(file: string, call: string): Usage {
  const script = join(scratch, 'peer.R');
  const read =
    'd <- read.csv(commandArgs(TRUE)[1], colClasses = "numeric"); y <- d$y; x <- as.matrix(d[names(d) != "y"])';
  writeFileSync(script, [read, 'set.seed(1)', `fit <- ${call}`, R_REPORT].join('\n'));
  return measure('Rscript', [script, file]);
}

/** The median usage of each contender. They take turns, so that a drift in the machine's speed hits all alike. */
export function inTurns(contenders: readonly (() => Usage)[], rounds: number): Usage[] {
  const results = Array.from({ length: rounds }, () => contenders.map((run) => run()));
  return contenders.map((_, i) => {
    const middle = (key: keyof Usage) => median(results.map((round) => round[i][key]));
    return {
      seconds: middle('seconds'),
      cpuSeconds: middle('cpuSeconds'),
      peakMegabytes: middle('peakMegabytes'),
    };
  });
}
