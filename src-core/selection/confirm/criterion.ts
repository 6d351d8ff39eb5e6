import type { Criterion } from '../../models/additive/search';

export const TUNE = {
  variable: 2.5,
  logRows: 0,
  coefficient: 2.2,
  curve: 1,
  jump: 1.5,
  small: 1,
  search: 2,
  relax: 0.5,
  screen: 10,
  adds: 5,
  swaps: 2,
  near: 3,
  veto: 0.85,
  passes: 8,
  kicks: 0,
  total: 0,
  replace: 3,
  relaxPasses: 3,
  beamRounds: 0,
  beam: 10,
  hetero: 1,
};

export interface CriterionScope {
  /** The number of independent rows. */
  readonly rows: number;
  readonly candidates: number;
  readonly covariates: number;
  readonly maxVariables: number;
}

/**
 * An extended BIC (Chen and Chen 2008). Beside its coefficients, a model pays for the search that found it: the
 * k-th variable costs 2·ln((p − k + 1) / k), which sums to 2·ln C(p, k), and a jump pays for its place.
 * `strictness` below 1 lets more in.
 */
export function extendedBic(scope: CriterionScope, strictness = 1): Criterion {
  const { rows, candidates, covariates, maxVariables } = scope;
  const search = [0];
  for (let k = 1; k <= Math.min(maxVariables, candidates); k++) {
    search.push(
      search[k - 1] +
        TUNE.variable +
        TUNE.logRows * Math.log(rows) +
        TUNE.search * Math.log(Math.max((candidates - k + 1) / k, 1)),
    );
  }
  const jumpCost = TUNE.jump * Math.log(rows);
  return {
    rows,
    penalty({ variables, coefficients, curves, jumps }) {
      const k = variables - covariates;
      if (k >= search.length) return Infinity;
      const smallSample = rows / Math.max(rows - TUNE.small * coefficients - 2, 0.5);
      const shapes = TUNE.coefficient * coefficients * smallSample + TUNE.curve * curves + jumpCost * jumps;
      return shapes + strictness * search[Math.max(k, 0)] * smallSample ** TUNE.total;
    },
  };
}
