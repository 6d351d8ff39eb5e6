import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { type Loadings, loadingsFromColumns } from '../../src-core/study/simulate';
import { sharedPath } from './shared';

/** The correlation of the 4,381 genes of Spellman et al. (1998), as the second argument of `simulate`. */
export function spellmanLoadings(): Loadings {
  const text = gunzipSync(readFileSync(sharedPath('data/spellman.csv.gz'))).toString();
  const [header, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';'));
  // The first column is the time.
  return loadingsFromColumns(
    header.slice(1).map((_, j) => Float64Array.from(rows, (row) => Number(row[j + 1]))),
  );
}
