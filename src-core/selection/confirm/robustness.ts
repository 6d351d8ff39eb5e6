import { fitLikelihood } from '../../fitting/newton';
import { normalScores } from '../../kernels/ranks';
import { inEveryScore, type Likelihood } from '../../math/likelihood';
import { dot } from '../../math/vectors';
import { width } from '../../models/additive/design';
import type { LeastSquares } from '../../models/additive/least-squares';
import { complexityOf, type Criterion } from '../../models/additive/search';
import { kindOf } from '../../outcomes/kinds';
import type { Dataset } from '../../prepare/dataset';

/** The share of its price that a term must still earn. Below 1, since the second weighing has noise of its own. */
export const MIN_EARNED = 0.85;

const MAX_ROW_SHARE = 0.4;

/** The term's gain in ln RSS once `before`, the residuals without it, are made normal. */
function normalScoreGain(fit: LeastSquares, without: LeastSquares, before: Float64Array): number {
  const scores = normalScores(before);
  const total = dot(scores, scores);
  return Math.log((total - without.explains(scores)) / Math.max(total - fit.explains(scores), 1e-12));
}

/** The term's gain per row in deviance, with the other terms' fitted sum as one predictor. */
function devianceGain(fit: LeastSquares, without: LeastSquares, likelihood: Likelihood): number {
  const [before, after] = [without.residuals(), fit.residuals()];
  const centred = fit.design.values(fit.design.outcome);
  const others = before.map((residual, row) => centred[row] - residual);
  const own = before.map((residual, row) => residual - after[row]);
  const deviance = (...columns: Float64Array[]) =>
    fitLikelihood(likelihood, inEveryScore(columns, 1)).deviance;
  return (deviance(others) - deviance(others, own)) / likelihood.rows;
}

/** With a rare event least squares buys too flexible a curve, and a plainer one may earn its lower price. */
function withPlainerShapes(fit: LeastSquares, t: number): LeastSquares[] {
  const { variable } = fit.terms[t];
  const { whole, size } = fit.design.basis(variable);
  const plainer = [1, 2, 3].filter(
    (flexibility) => !whole && flexibility < width(fit.terms[t]) && flexibility <= size,
  );
  return [fit, ...plainer.map((flexibility) => fit.replace(t, { variable, flexibility, cuts: [] }))];
}

/**
 * By what factor least squares overstates a term's evidence because the outcome scatters more where the term has its
 * leverage: the sandwich variance (HC2 of MacKinnon and White 1985) over the usual one, less the ratio's standard
 * error under equal variances, and at least 1.
 */
function varianceInflation(before: Float64Array, after: Float64Array): number {
  const own = before.map((residual, row) => residual - after[row]);
  const size = dot(own, own);
  let sandwich = 0;
  let squaredLeverage = 0;
  own.forEach((value, row) => {
    const leverage = (value * value) / size;
    sandwich += (leverage * after[row] ** 2) / Math.max(1 - leverage, 1e-6);
    squaredLeverage += leverage ** 2;
  });
  const standardError = Math.sqrt(2 * squaredLeverage);
  return Math.max((sandwich * own.length) / dot(after, after) - standardError, 1) || 1;
}

/** The residual sum of squares of the same terms fitted without one row (Cook and Weisberg 1982). */
function rssWithoutRow(fit: LeastSquares, residuals: Float64Array, row: number): number {
  const leverage =
    1 / residuals.length + fit.explains(new Float64Array(residuals.length).fill(1, row, row + 1));
  return Math.max(fit.rss - residuals[row] ** 2 / Math.max(1 - leverage, 1e-9), 1e-12);
}

/** The row that makes much of what a term fits, if there is one. */
function dominantRow(before: Float64Array, after: Float64Array): number | undefined {
  const own = before.map((residual, row) => residual - after[row]);
  const most = MAX_ROW_SHARE * dot(own, own);
  const row = own.findIndex((value) => value * value > most);
  return row < 0 ? undefined : row;
}

/** A term's gain in ln RSS by the least favourable of these views. */
function leastFavourableGain(fit: LeastSquares, without: LeastSquares, after: Float64Array): number {
  const before = without.residuals();
  const row = dominantRow(before, after);
  return Math.min(
    normalScoreGain(fit, without, before),
    Math.log(without.rss / Math.max(fit.rss, 1e-12)) / varianceInflation(before, after),
    row === undefined
      ? Infinity
      : Math.log(rssWithoutRow(without, before, row) / rssWithoutRow(fit, after, row)),
  );
}

/**
 * Least squares is easily impressed: among thousands of candidates, one extreme outcome that meets one extreme value
 * looks like a finding. So each term is weighed again, in ways that need no normal errors of equal variance.
 * This is the index of the weakest term that falls short of its price, if any does.
 */
export function leastRobustTerm(fit: LeastSquares, set: Dataset, criterion: Criterion): number | undefined {
  const { rows } = criterion;
  const kind = kindOf(set.outcome);
  const likelihood = kind.decidedBy === 'least-squares' ? undefined : kind.likelihood(set.outcome);
  const after = fit.residuals();
  let worst: { t?: number; standing: number } = { standing: Infinity };
  for (let t = set.covariates.length; t < fit.terms.length; t++) {
    const without = fit.replace(t);
    const price = (model: LeastSquares) =>
      criterion.penalty(complexityOf(model)) - criterion.penalty(complexityOf(without));
    const earned = likelihood
      ? Math.max(
          ...withPlainerShapes(fit, t).map(
            (model) => (rows * devianceGain(model, without, likelihood)) / price(model),
          ),
        )
      : (rows * leastFavourableGain(fit, without, after)) / price(fit);
    // Once the classes are separated every term gains no deviance, and only least squares can rank them.
    const standing = likelihood ? without.rss : earned;
    if (earned < MIN_EARNED && standing < worst.standing) worst = { t, standing };
  }
  return worst.t;
}
