import { fitLogistic } from '../../math/logistic';
import { normalScores } from '../../math/normal-scores';
import { dot, mean } from '../../math/vectors';
import type { LeastSquares } from '../../models/additive/least-squares';
import { complexityOf, type Criterion } from '../../models/additive/search';
import type { Dataset } from '../../prepare/dataset';

/** The share of its price that a term must still earn. Below 1, since the second weighing has noise of its own. */
const MIN_EARNED = 0.8;

/** With a binary outcome, a term that gains this much, and this many times its price, owes that to more than a few rows. */
const BEYOND_DOUBT = { gain: 400, ratio: 10 };

/** The term's gain in ln RSS once `before`, the residuals without it, are made normal. */
function normalScoreGain(fit: LeastSquares, without: LeastSquares, before: Float64Array): number {
  const scores = normalScores(before);
  const total = dot(scores, scores);
  return Math.log((total - without.explains(scores)) / Math.max(total - fit.explains(scores), 1e-12));
}

/** The term's gain per row in logistic deviance, with the other terms' fitted sum as one predictor. */
function devianceGain(
  fit: LeastSquares,
  before: Float64Array,
  after: Float64Array,
  outcome: Float64Array,
): number {
  const constant = new Float64Array(outcome.length).fill(1);
  const centred = fit.design.values(fit.design.outcome);
  const others = before.map((residual, row) => centred[row] - residual);
  const own = before.map((residual, row) => residual - after[row]);
  const deviance = (...columns: Float64Array[]) => fitLogistic([constant, ...columns], outcome).deviance;
  return (deviance(others) - deviance(others, own)) / outcome.length;
}

/**
 * By what factor least squares overstates a term's evidence because the outcome scatters more where the term has its
 * leverage: White's (1980) sandwich variance over the usual one, less its standard error, and at least 1.
 */
function varianceInflation(before: Float64Array, after: Float64Array): number {
  const own = before.map((residual, row) => residual - after[row]);
  const scale = dot(own, own) * dot(after, after);
  const parts = own.map((value, row) => (own.length ** 2 * (value * after[row]) ** 2) / scale);
  // Under equal variances each part has the variance 2·own⁴, in these units.
  const noise = Math.sqrt(2 * own.reduce((total, value) => total + value ** 4, 0)) / dot(own, own);
  return Math.max(mean(parts) - noise, 1) || 1;
}

/**
 * Least squares is easily impressed: among thousands of candidates, one extreme outcome that meets one extreme value
 * looks like a finding. So each term is weighed again, in ways that need no normal errors of equal variance. This is the index
 * of the term that falls furthest short of its price, if any does.
 */
export function leastRobustTerm(fit: LeastSquares, set: Dataset, criterion: Criterion): number | undefined {
  const { rows } = criterion;
  const penalty = criterion.penalty(complexityOf(fit));
  const after = fit.residuals();
  let worst: { t?: number; earned: number } = { earned: MIN_EARNED };
  for (let t = set.covariates.length; t < fit.terms.length; t++) {
    const price = penalty - criterion.penalty(complexityOf(fit, t));
    const plainGain = Math.log(fit.rssWithout(t) / Math.max(fit.rss, 1e-12));
    if (set.binary && rows * plainGain > Math.max(BEYOND_DOUBT.gain, BEYOND_DOUBT.ratio * price)) continue;
    const without = fit.replace(t);
    const before = without.residuals();
    const gain = set.binary
      ? devianceGain(fit, before, after, set.outcome)
      : Math.min(normalScoreGain(fit, without, before), plainGain / varianceInflation(before, after));
    const earned = (rows * gain) / price;
    if (earned < worst.earned) worst = { t, earned };
  }
  return worst.t;
}
