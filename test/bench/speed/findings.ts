// When the findings show, in a run that goes on to validate them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { notesOf, scratch } from './processes';
import { median, nameOf, printTable, STANDARD } from './tables';
import { csvOf } from './whole-runs';

/** Makes the command believe in a terminal, and stamps what it tells one with the milliseconds since its start. */
const AS_TERMINAL = `if (require('node:worker_threads').isMainThread) {
  const write = process.stderr.write.bind(process.stderr);
  Object.assign(process.stderr, { isTTY: true, write: (text) => write('\\n' + performance.now() + ' ' + text) });
  process.on('exit', () => process.stderr.write('Ended'));
}`;

export function benchFindings(): void {
  const [file, preload] = [csvOf(STANDARD), join(scratch, 'terminal.cjs')];
  writeFileSync(preload, AS_TERMINAL);
  const rounds = Array.from({ length: 7 }, () => {
    const lines = notesOf(preload, 'run', file, '--threads', '2').split('\n');
    return ['Preparing', 'Not yet validated', 'Ended'].map(
      (words) => parseFloat(lines.find((line) => line.includes(words))) / 1000,
    );
  });
  const row = (name, from) => [
    name,
    ...[
      (times) => times[1] - from(times),
      (times) => times[2] - from(times),
      (times) => (times[1] - from(times)) / (times[2] - from(times)),
    ].map((figure) => median(rounds.map(figure)).toFixed(2)),
  ];
  printTable(`The findings, ${nameOf(STANDARD)}, two threads`, [
    ['Counted from', 'Seconds to them', 'Seconds to the end', 'Share'],
    row('the start of the analysis', ([begun]) => begun),
    row('the start of the process', () => 0),
  ]);
}
