import { normal, type Random, randomStream } from '../../src-core/math/random';
import type { Dataset } from '../../src-core/prepare/dataset';

export const NOISE_KINDS: Record<string, (random: Random) => number> = {
  normal,
  skewed: (random) => Math.exp(1.2 * normal(random)),
  binary: (random) => Number(random() < 0.25),
  tied: (random) => Math.floor(5 * random() ** 2),
};

/** An outcome and candidates that have nothing to do with each other. `mixed` candidates are of every kind in turn. */
export function noiseDataset({ outcome, columns, rows, candidates, seed }): Dataset {
  const random = randomStream(seed, 'noise', outcome, columns, rows, candidates);
  const kinds = columns === 'mixed' ? Object.keys(NOISE_KINDS) : [columns];
  const draw = (kind) => Float64Array.from({ length: rows }, () => NOISE_KINDS[kind](random));
  const y = draw(outcome);
  if (outcome === 'binary') y.fill(1, 0, 5);
  return {
    outcome: { kind: outcome === 'binary' ? 'binary' : 'continuous', values: y },
    covariates: [],
    candidates: Array.from({ length: candidates }, (_, j) => ({
      name: `x${String(j).padStart(5, '0')}`,
      values: draw(kinds[j % kinds.length]),
    })),
  };
}
