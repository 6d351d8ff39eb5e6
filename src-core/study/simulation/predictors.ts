import { normal, type Random } from '../../math/random';
import { dot } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';
import type { Loadings } from './correlation';
import type { Distribution } from './shapes';

/** 2Φ(z) − 1, by the series of Marsaglia (2004). */
function toUniform(z: number): number {
  let total = z;
  for (let term = z, k = 3; Math.abs(term) > 1e-16; k += 2) total += term *= (z * z) / k;
  return Math.sqrt(2 / Math.PI) * Math.exp((-z * z) / 2) * total;
}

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
