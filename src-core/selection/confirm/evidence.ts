// Second looks at what a likelihood has accepted.
import { addScaled, dot, sum, take } from '../../math/vectors';
import { Design } from '../../models/additive/design';
import { TermFit } from '../../models/additive/term-fit';
import { type Regression, selectionProblem } from '../../models/regression';
import { type Outcome, takeOutcome } from '../../outcomes/outcome';
import { penaltyOf, type Scope } from './descent';
import { completeRows, MIN_EARNED_ON_COMPLETE_ROWS, MIN_ROWS_PER_COEFFICIENT, type Observed } from './gaps';
import { MIN_EARNED } from './robustness';

/**
 * What the larger model gains over the smaller, less where the outcome scatters more than the likelihood supposes: the
 * gain is divided by the sandwich variance of the added effect over the model's own, less that ratio's standard error.
 */
export function robustGain(smaller: Regression, larger: Regression): number {
  const { residuals, weights } = larger.slopes;
  const { rows } = larger.problem.likelihood;
  const [pulls, expected, scatter] = Array.from({ length: 3 }, () => new Float64Array(rows));
  larger.scores.forEach((score, k) => {
    const added = score.slice();
    addScaled(added, -1, smaller.scores[k]);
    const centre = dot(added, weights[k]) / sum(weights[k]);
    for (let row = 0; row < rows; row++) {
      pulls[row] += (added[row] - centre) * residuals[k][row];
      expected[row] += (added[row] - centre) ** 2 * weights[k][row];
    }
  });
  const information = sum(expected);
  pulls.forEach((pull, row) => (scatter[row] = pull ** 2 / Math.max(1 - expected[row] / information, 1e-6)));
  const standardError = Math.sqrt(2 * dot(expected, expected)) / information;
  return (smaller.loss - larger.loss) / (Math.max(sum(scatter) / information - standardError, 1) || 1);
}

const priceOf = (fit: TermFit, t: number, scope: Scope) =>
  penaltyOf(fit, scope) - penaltyOf(fit.replace(t), scope);

/** The variable of the term that earns the least share of its price, if that is under `least`. */
function weakest(fit: TermFit, scope: Scope, least: number, earned: (t: number) => number): number[] {
  const shares = fit.terms.map((_, t) =>
    t < scope.floors.length ? Infinity : (scope.weight * earned(t)) / priceOf(fit, t, scope),
  );
  const worst = shares.indexOf(Math.min(...shares));
  return shares[worst] < least ? [fit.terms[worst].variable] : [];
}

export function overstatedTerm(fit: TermFit, scope: Scope): number[] {
  return weakest(fit, scope, MIN_EARNED, (t) => robustGain(fit.replace(t).regression, fit.regression));
}

/** As in gaps.ts: a term that adds something only where the model has imputed values. */
export function gapFiller(fit: TermFit, outcome: Outcome, scope: Scope, observed: Observed): number[] {
  const { design, terms } = fit;
  const rows = completeRows(fit, observed);
  const share = rows.length / design.rows;
  const coefficients = fit.regression.columns.length * fit.problem.likelihood.scores;
  if (share === 1 || share * scope.criterion.rows < MIN_ROWS_PER_COEFFICIENT * (coefficients + 1)) return [];

  const variables = terms
    .map(({ variable }) => design.variables[variable])
    .map((v) => ({ ...v, values: take(v.values, rows) }));
  const part = new Design(variables, take(design.values(design.outcome), rows), scope.criterion.rows);
  const same = terms.map(({ flexibility, cuts }, variable) => ({
    variable,
    flexibility: Math.min(flexibility, part.basis(variable).size),
    cuts,
  }));
  const complete = new TermFit(part, selectionProblem(takeOutcome(outcome, rows)), same);
  return weakest(
    fit,
    scope,
    MIN_EARNED_ON_COMPLETE_ROWS,
    (t) => (complete.replace(t).loss - complete.loss) / share,
  );
}
