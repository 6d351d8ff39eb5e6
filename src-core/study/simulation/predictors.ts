import { normal, type Random } from '../../math/random';
import { logNormalTail } from '../../math/special';
import { dot } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';
import type { Loadings } from './correlation';
import type { Distribution } from './shapes';

/** 2Φ(z) − 1 */
const toUniform = (z: number) => 1 - 2 * Math.exp(logNormalTail(z));

export interface Population {
  readonly candidates: number;
  readonly loadings: Loadings | undefined;
  readonly distribution: Distribution;
}

/** X001, X002, …: padded, so that the order of the names is the order of the variables. */
export function candidateName(index: number, candidates: number): string {
  return `X${String(index + 1).padStart(String(candidates).length, '0')}`;
}

/** Draws row by row, so that a smaller sample is the start of a larger one from the same stream. */
export function drawPredictors(population: Population, rows: number, random: Random): Variable[] {
  const { candidates, loadings, distribution } = population;
  const columns = Array.from({ length: candidates }, () => new Float64Array(rows));
  const factors = new Float64Array(loadings?.[0].length ?? 0);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < factors.length; k++) factors[k] = normal(random);
    for (let j = 0; j < candidates; j++) {
      const z = loadings ? dot(loadings[j], factors) : normal(random);
      columns[j][i] = distribution === 'uniform' ? toUniform(z) : z / Math.sqrt(3);
    }
  }
  return columns.map((values, j) => ({ name: candidateName(j, candidates), values }));
}
