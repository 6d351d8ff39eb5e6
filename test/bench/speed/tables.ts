// The simulated data that is timed, and how results are printed.
import { closeSync, openSync, writeSync } from 'node:fs';
import { randomStream } from '../../../src-core/math/random';
import { quantile } from '../../../src-core/math/vectors';
import type { Dataset } from '../../../src-core/prepare/dataset';
import { simulate } from '../../../src-core/study/simulate';
import { alignColumns } from '../../../src-main/cli/output';

export interface Shape {
  readonly rows: number;
  readonly candidates: number;
  readonly missing?: number;
}

export const STANDARD: Shape = { rows: 400, candidates: 1000 };
export const SEEDS = [1, 2, 3];

export function generate({ rows, candidates }: Shape, seed = 1): Dataset {
  return simulate({ rows, candidates, truePredictors: 6, seed }).training;
}

/** With seven decimals, as `nvsd simulate` writes them. The outcome is `y`. */
export function writeCsv(file: string, shape: Shape, seed = 1): void {
  const { candidates, outcome } = generate(shape, seed);
  const random = randomStream(seed, 'gaps');
  const cell = (value: number) => (random() < (shape.missing ?? 0) ? 'NA' : value.toFixed(7));
  const descriptor = openSync(file, 'w');
  writeSync(descriptor, `${candidates.map(({ name }) => name).join(',')},y\n`);
  outcome.values.forEach((y, row) => {
    writeSync(descriptor, `${candidates.map(({ values }) => cell(values[row])).join(',')},${y.toFixed(7)}\n`);
  });
  closeSync(descriptor);
}

export const median = (values: readonly number[]) => quantile(Float64Array.from(values).sort(), 0.5);

export function nameOf({ rows, candidates, missing }: Shape): string {
  const size = `${rows.toLocaleString('en')} × ${candidates.toLocaleString('en')}`;
  return missing ? `${size}, ${100 * missing}% missing` : size;
}

export function printTable(title: string, rows: readonly string[][]): void {
  const numeric = rows[0].map((_, j) => j).slice(1);
  console.log(['', title, ...alignColumns(rows, numeric).map((line) => `  ${line}`)].join('\n'));
}
