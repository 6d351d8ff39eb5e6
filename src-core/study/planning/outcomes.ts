// How the effects of a planned study become its outcome.
import { logistic } from '../../math/logistic';
import { mean } from '../../math/vectors';
import type { Outcome } from '../../outcomes/outcome';
import { STATUS } from '../../outcomes/survival/types';
import type { PlanningDesign } from './design';

interface OutcomeModel {
  /** What one standard deviation of an effect adds to a row's score. */
  readonly size: number;
  /** The standard deviation of the normal noise in the score. */
  readonly noise: number;
  observe(scores: Float64Array, random: () => number): Outcome;
}

/** Patients enter evenly during the first half of the study, and are followed until it ends at time 1. */
const SHORTEST_FOLLOW_UP = 0.5;

/** By bisection: what must be added to every score for the mean risk to be `eventShare`. */
function interceptFor(
  scores: Float64Array,
  risk: (score: number, row: number) => number,
  eventShare: number,
): number {
  let [low, high] = [-100, 100];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (mean(scores.map((score, row) => risk(middle + score, row))) < eventShare) low = middle;
    else high = middle;
  }
  return low;
}

export const OUTCOME_MODELS: Readonly<
  Record<PlanningDesign['outcome'], (design: PlanningDesign) => OutcomeModel>
> = {
  continuous: ({ effects, varianceShare }) => ({
    size: Math.sqrt(varianceShare),
    noise: Math.sqrt(1 - effects * varianceShare),
    observe: (values) => ({ kind: 'continuous', values }),
  }),
  binary: ({ oddsRatio, eventShare }) => ({
    size: Math.log(oddsRatio),
    noise: 0,
    observe(scores, random) {
      const intercept = interceptFor(scores, logistic, eventShare);
      return {
        kind: 'binary',
        values: scores.map((score) => Number(random() < logistic(intercept + score))),
      };
    },
  }),
  survival: ({ hazardRatio, eventShare }) => ({
    size: Math.log(hazardRatio),
    noise: 0,
    observe(scores, random) {
      const followUp = scores.map(() => 1 - (1 - SHORTEST_FOLLOW_UP) * random());
      const intercept = interceptFor(
        scores,
        (score, row) => -Math.expm1(-Math.exp(score) * followUp[row]),
        eventShare,
      );
      const waits = scores.map((score) => -Math.log1p(-random()) / Math.exp(intercept + score));
      return {
        kind: 'survival',
        values: waits.map((wait, row) => (wait <= followUp[row] ? STATUS.event : STATUS.censored)),
        times: waits.map((wait, row) => Math.min(wait, followUp[row])),
        horizon: SHORTEST_FOLLOW_UP,
      };
    },
  }),
};
