import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import seedrandom from 'seedrandom';

/** An invented table in which `score` rises with `dose` and is U-shaped in `sodium`. The rest is noise. */
export function cohortCsv({ rows = 120, noise = 3, seed = 'cohort' } = {}): string {
  const random = seedrandom(seed);
  const header = [
    'patient_id',
    'dose',
    'sodium',
    ...Array.from({ length: noise }, (_, j) => `noise${j}`),
    'score',
  ];
  const lines = Array.from({ length: rows }, (_, i) => {
    const [dose, sodium] = [10 * random(), 130 + 20 * random()];
    const score = dose + (sodium - 140) ** 2 / 10 + random();
    const numbers = [dose, sodium, ...Array.from({ length: noise }, () => random()), score];
    return [`PT-${1000 + i}`, ...numbers.map((value) => value.toFixed(4))].join(',');
  });
  return `${[header.join(','), ...lines].join('\n')}\n`;
}

export function writeCohort(
  folder: string,
  name = 'cohort.csv',
  size?: Parameters<typeof cohortCsv>[0],
): string {
  const path = join(folder, name);
  writeFileSync(path, cohortCsv(size));
  return path;
}
