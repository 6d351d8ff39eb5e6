import { bendSurcharge, type Criterion } from '../../models/additive/search';

/** In units of `rows · ln RSS`, where an unrelated straight line gains 1 on average. */
export const PRICE = {
  coefficient: 2.2,
  curve: 1,
  /** Times ln of the rows, so that a large table does not confirm every trace of misfit. */
  variable: 0.55,
  /** The same on a deviance, whose tails need less margin than those of least squares. */
  variableByLikelihood: 0.35,
  /** Times ln of the rows, for the choice of a jump's place. */
  jump: 1.5,
  /** Times ln of the candidates left per variable chosen. */
  search: 2.2,
};

export interface CriterionScope {
  /** The number of independent rows. */
  readonly rows: number;
  readonly candidates: number;
  readonly covariates: number;
  readonly maxVariables: number;
  readonly byLikelihood?: boolean;
}

/**
 * An extended BIC (Chen and Chen 2008). Beside its coefficients, a model pays for the search that found it: the
 * k-th of p variables for ln((p − k + 1) / k), which sums to ln C(p, k). Prices rise as the coefficients use up the
 * rows. `strictness` below 1 lets more in.
 */
export function extendedBic(scope: CriterionScope, strictness = 1): Criterion {
  const { rows, candidates, covariates, maxVariables } = scope;
  const search = [0];
  for (let k = 1; k <= Math.min(maxVariables, candidates); k++) {
    search.push(
      search[k - 1] +
        (scope.byLikelihood ? PRICE.variableByLikelihood : PRICE.variable) * Math.log(rows) +
        PRICE.search * Math.log(Math.max((candidates - k + 1) / k, 1)),
    );
  }
  const jumpPrice = PRICE.jump * Math.log(rows);
  return {
    rows,
    penalty({ variables, coefficients, curves, bends, jumps }) {
      const k = Math.max(variables - covariates, 0);
      if (k >= search.length) return Infinity;
      const smallSample = rows / Math.max(rows - coefficients - 2, 0.5);
      const size = PRICE.coefficient * coefficients + strictness * search[k];
      return smallSample * size + PRICE.curve * curves + bendSurcharge(rows) * bends + jumpPrice * jumps;
    },
  };
}
