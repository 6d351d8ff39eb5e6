import { fitLogistic } from '../../math/logistic';
import { normalScores } from '../../math/normal-scores';
import { dot } from '../../math/vectors';
import type { LeastSquares } from '../../models/additive/least-squares';
import { complexityOf, type Criterion } from '../../models/additive/search';
import type { Dataset } from '../../prepare/dataset';
import { TUNE } from './criterion';

/** A term that gains this much, and this many times its price, owes that to more than a few rows. */
const BEYOND_DOUBT = { gain: 400, ratio: 10 };

/** The term's gain in `rows · ln RSS` once the residuals without it are made normal. */
function normalScoreGain(fit: LeastSquares, without: LeastSquares, rows: number): number {
  const scores = normalScores(without.residuals());
  const total = dot(scores, scores);
  return rows * Math.log((total - without.explains(scores)) / Math.max(total - fit.explains(scores), 1e-12));
}

/** The term's gain in logistic deviance, with the other terms' fitted sum as one predictor. */
function devianceGain(fit: LeastSquares, without: LeastSquares, outcome: Float64Array): number {
  const constant = new Float64Array(outcome.length).fill(1);
  const centred = fit.design.values(fit.design.outcome);
  const before = without.residuals();
  const after = fit.residuals();
  const others = before.map((residual, row) => centred[row] - residual);
  const own = before.map((residual, row) => residual - after[row]);
  return (
    fitLogistic([constant, others], outcome).deviance - fitLogistic([constant, others, own], outcome).deviance
  );
}

/**
 * Least squares is easily impressed: one extreme outcome that meets one extreme value among thousands of candidates
 * looks like a finding. So each term is weighed again, in a way that bounds what one row can give. This is the index
 * of the term that falls furthest short of its price, if any does.
 */
export function leastRobustTerm(fit: LeastSquares, set: Dataset, criterion: Criterion): number | undefined {
  const { rows } = criterion;
  const penalty = criterion.penalty(complexityOf(fit));
  let worst: { t?: number; ratio: number } = { ratio: TUNE.veto };
  for (let t = set.covariates.length; t < fit.terms.length; t++) {
    const price = penalty - criterion.penalty(complexityOf(fit, t));
    const plainGain = rows * Math.log(fit.rssWithout(t) / Math.max(fit.rss, 1e-12));
    if (set.binary && plainGain > Math.max(BEYOND_DOUBT.gain, BEYOND_DOUBT.ratio * price)) continue;
    const without = fit.replace(t);
    const gain = set.binary
      ? (devianceGain(fit, without, set.outcome) * rows) / set.outcome.length
      : normalScoreGain(fit, without, rows);
    if (gain / price < worst.ratio) worst = { t, ratio: gain / price };
  }
  return worst.t;
}
