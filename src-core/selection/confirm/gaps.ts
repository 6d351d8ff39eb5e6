import { indices, take } from '../../math/vectors';
import { Design } from '../../models/additive/design';
import { LeastSquares } from '../../models/additive/least-squares';
import { complexityOf, type Criterion } from '../../models/additive/search';
import type { Variable } from '../../prepare/dataset';

/** The share of its price, in proportion to the rows, that a term must earn on the complete rows. */
export const MIN_EARNED_ON_COMPLETE_ROWS = 0.6;

/** With fewer complete rows per coefficient, they cannot judge. */
export const MIN_ROWS_PER_COEFFICIENT = 4;

/** A variable's values before imputation. */
export type Observed = (variable: Variable) => Float64Array;

export function completeRows(
  { design, terms }: { design: Design; terms: readonly { variable: number }[] },
  observed: Observed,
): Int32Array {
  const incomplete = new Uint8Array(design.rows);
  for (const { variable } of terms) {
    const values = observed(design.variables[variable]);
    for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) incomplete[row] = 1;
  }
  return indices(design.rows).filter((row) => incomplete[row] === 0);
}

/** The same terms, fitted to these rows. */
function refit({ design, terms }: LeastSquares, rows: Int32Array, independentRows: number): LeastSquares {
  const variables = terms
    .map(({ variable }) => design.variables[variable])
    .map((v) => ({ ...v, values: take(v.values, rows) }));
  const part = new Design(variables, take(design.values(design.outcome), rows), independentRows);
  return new LeastSquares(
    part,
    terms.map(({ flexibility, cuts }, variable) => ({
      variable,
      flexibility: Math.min(flexibility, part.basis(variable).size),
      cuts,
    })),
  );
}

/**
 * Where a true variable was imputed, its correlates really do add something, but only there. So the terms from
 * `first` on must also hold on the rows in which the model has no gap. These are the variables of those that do not.
 */
export function gapFillers(
  fit: LeastSquares,
  first: number,
  criterion: Criterion,
  observed: Observed,
): number[] {
  const rows = completeRows(fit, observed);
  const share = rows.length / fit.design.rows;
  if (share === 1 || share * criterion.rows < MIN_ROWS_PER_COEFFICIENT * (fit.columns.length + 1)) return [];

  const penalty = criterion.penalty(complexityOf(fit));
  const price = (t: number) => penalty - criterion.penalty(complexityOf(fit, t));
  const fillers: number[] = [];
  for (let part = refit(fit, rows, criterion.rows); part.terms.length > first;) {
    const { terms, rss } = part;
    const earned = terms.map(({ variable: t }, i) =>
      i < first
        ? Infinity
        : (criterion.rows * Math.log(part.rssWithout(i) / Math.max(rss, 1e-12))) / price(t),
    );
    const worst = earned.indexOf(Math.min(...earned));
    if (!(earned[worst] < MIN_EARNED_ON_COMPLETE_ROWS)) break;
    fillers.push(fit.terms[terms[worst].variable].variable);
    part = part.replace(worst);
  }
  return fillers;
}
