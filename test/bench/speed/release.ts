// Three tables of the sizes that strain a laptop, against an earlier release in the same run.
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { normal, randomStream } from '../../../src-core/math/random';
import { runCommand, runRelease, scratch } from './processes';
import { nameOf, printTable, type Shape } from './tables';

const SHAPES: readonly Shape[] = [
  { rows: 500, candidates: 54_675 },
  { rows: 100, candidates: 450_000 },
  { rows: 500_000, candidates: 100 },
];

/** Three true variables among uniform noise, written a row at a time. */
function writeUniform({ rows, candidates }: Shape): string {
  const file = join(scratch, 'uniform.csv');
  const random = randomStream(1, 'uniform table');
  const descriptor = openSync(file, 'w');
  writeSync(descriptor, `${Array.from({ length: candidates }, (_, j) => `x${j}`).join(',')},y\n`);
  for (let row = 0; row < rows; row++) {
    const x = Array.from({ length: candidates }, () => 2 * random() - 1);
    const y = 2 * x[0] + 3 * x[1] ** 2 + Math.sin(3 * x[2]) + normal(random) / 2;
    writeSync(descriptor, `${[...x, y].map((value) => value.toFixed(5)).join(',')}\n`);
  }
  closeSync(descriptor);
  return file;
}

export function benchRelease(): void {
  const release = process.env.NVSD_RELEASE;
  if (!release) return console.log('\nTo compare with a release, set NVSD_RELEASE to its dist/cli.cjs.');
  for (const shape of SHAPES) {
    const words = ['run', writeUniform(shape), '--threads'];
    const usages = {
      'The release, two threads': runRelease(release, ...words, '2'),
      'Two threads': runCommand(...words, '2'),
      'Eight threads': runCommand(...words, '8'),
    };
    printTable(`${nameOf(shape)}: ${((8 * shape.rows * shape.candidates) / 1e6).toFixed(0)} MB as doubles`, [
      ['Process', 'Seconds', 'Peak (MB)'],
      ...Object.entries(usages).map(([name, usage]) => [
        name,
        usage.seconds.toFixed(0),
        usage.peakMegabytes.toFixed(0),
      ]),
    ]);
  }
}
