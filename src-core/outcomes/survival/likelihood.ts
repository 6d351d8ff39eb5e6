// A Cox model for the event and, if there are competing events, a second for those.
import { type Likelihood, times as product } from '../../math/likelihood';
import { sum } from '../../math/vectors';
import type { Baseline } from '../kind';
import type { Predicted } from '../outcome';
import { CauseHazard } from './cox';
import { lifeTable, riskSets } from './risk-sets';
import { STATUS, type SurvivalOutcome } from './types';

/** The time up to the horizon is cut into so many stretches, within which the two hazards keep their ratio. */
const STRETCHES = 64;
const NONE = new Float64Array(0);
/** Stands for a cumulative hazard of 0, which has no logarithm. */
const NEVER = 1e-30;

/** For each cause, a 1 for the rows that ended by it. */
export function causesOf({ values }: SurvivalOutcome): Uint8Array[] {
  const causes = values.includes(STATUS.competing) ? [STATUS.event, STATUS.competing] : [STATUS.event];
  return causes.map((cause) => Uint8Array.from(values, (status) => Number(status === cause)));
}

/** Its residuals are the martingale residuals. */
export function coxLikelihood(outcome: SurvivalOutcome): Likelihood {
  const sets = riskSets(outcome.times);
  const causes = causesOf(outcome);
  const hazardsAt = (scores: readonly Float64Array[]) =>
    causes.map((ends, k) => new CauseHazard(sets, ends, scores[k]));
  return {
    rows: outcome.times.length,
    scores: causes.length,
    start: NONE,
    deviance: (scores) => sum(hazardsAt(scores).map(({ deviance }) => deviance)),
    slopes(scores) {
      const hazards = hazardsAt(scores);
      const weights = hazards.map((hazard) => hazard.expected());
      return {
        residuals: weights.map((expected, k) => expected.map((count, row) => causes[k][row] - count)),
        weights,
        ownGradient: NONE,
        ownInformation: NONE,
        curvature: ({ score, column }) => ({
          rows: [{ score, column: hazards[score].curvature(column, weights[score]) }],
          own: NONE,
        }),
      };
    },
  };
}

/** The parameters are ln of each cause's cumulative hazard at the horizon; `fixed` has each stretch's share of it. */
export function baselineHazards(outcome: SurvivalOutcome, scores: readonly Float64Array[]): Baseline {
  const { times, horizon } = outcome;
  const sets = riskSets(times);
  // All who end at one time leave the risk set together, whatever the cause, and each cause gets its share of the step.
  const anyCause = Uint8Array.from(outcome.values, (status) => Number(status !== STATUS.censored));
  const table = lifeTable(outcome);
  const hazards = scores.map((score, k) => {
    const { steps, stepVariances, shift } = new CauseHazard(sets, anyCause, score);
    const shares = Float64Array.from(
      table,
      ({ events, competing }) => [events, competing][k] / (events + competing || 1),
    );
    return { steps: product(steps, shares), stepVariances: product(stepVariances, shares), shift };
  });
  const reached = table.filter(({ time }) => time <= horizon).length;
  const totals = hazards.map(({ steps }) => sum(steps.subarray(0, reached)) || NEVER);

  const stretches = hazards.length > 1 ? STRETCHES : 1;
  const fixed = hazards.map(() => new Float64Array(stretches));
  for (let g = 0, passed = 0; g < reached; g++) {
    const stretch = Math.min(Math.floor(passed * stretches + 1e-9), stretches - 1);
    hazards.forEach(({ steps }, k) => {
      fixed[k][stretch] += steps[g] / totals[k];
      passed += steps[g] / totals[k] / hazards.length;
    });
  }
  return {
    parameters: Float64Array.from(hazards, ({ shift }, k) => Math.log(totals[k]) - shift),
    variances: Float64Array.from(
      hazards,
      ({ stepVariances }, k) => sum(stepVariances.subarray(0, reached)) / totals[k] ** 2,
    ),
    fixed,
  };
}

/** The cumulative incidence of the event by the horizon: whoever has had a competing event can no longer have it. */
export function predictRisk(
  { parameters, fixed = [] }: Baseline,
  scores: readonly Float64Array[],
): Predicted {
  const [own, other] = scores.map((score, k) =>
    score.map((value) => Math.exp(Math.min(parameters[k] + value, 30))),
  );
  const values = own.map((hazard, row) => {
    let [free, risk] = [1, 0];
    for (let stretch = 0; stretch < fixed[0].length; stretch++) {
      const event = hazard * fixed[0][stretch];
      const either = event + (other ? other[row] * fixed[1][stretch] : 0);
      if (either === 0) continue;
      const ending = -Math.expm1(-either) * free;
      risk += (ending * event) / either;
      free -= ending;
    }
    return risk;
  });
  return { values };
}
