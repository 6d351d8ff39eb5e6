import { fitLikelihood } from '../../fitting/newton';
import { inEveryScore } from '../../math/likelihood';
import { dot, sum } from '../../math/vectors';
import { departureOf } from '../departure';
import type { Departure } from '../kind';
import { CauseHazard } from './cox';
import { causesOf, coxLikelihood } from './likelihood';
import { lifeTable, riskSets } from './risk-sets';
import type { SurvivalOutcome } from './types';

/** For each distinct time, 1 − Kaplan-Meier just before it, centred over the events. */
function timeScale(outcome: SurvivalOutcome): Float64Array {
  const table = lifeTable(outcome);
  let free = 1;
  const passed = Float64Array.from(table, ({ atRisk, events }) => {
    const before = 1 - free;
    free *= 1 - events / atRisk;
    return before;
  });
  const events = Float64Array.from(table, (moment) => moment.events);
  const centre = dot(passed, events) / sum(events);
  return passed.map((share) => share - centre);
}

/**
 * For each column of a Cox model, the score test of a coefficient that changes with time (Grambsch and Therneau 1994),
 * as R's cox.zph makes it. The outcome has no competing events.
 */
export function testProportionalHazards(
  outcome: SurvivalOutcome,
  columns: readonly Float64Array[],
): Departure[] {
  const fit = fitLikelihood(coxLikelihood(outcome), inEveryScore(columns, 1), { tolerance: 1e-11 });
  const sets = riskSets(outcome.times);
  const [ends] = causesOf(outcome);
  const hazard = new CauseHazard(sets, ends, fit.scores[0]);
  const scale = timeScale(outcome);
  const squares = scale.map((value) => value * value);
  const [expected, expectedSquares] = [hazard.expected(scale), hazard.expected(squares)];

  const residuals = expected.map((value) => -value);
  scale.forEach((value, g) => {
    for (const row of sets.order.subarray(sets.starts[g], sets.starts[g + 1]))
      residuals[row] += ends[row] * value;
  });
  return columns.map((column) => {
    const curved = hazard.curvature(column, expected, scale);
    return departureOf(fit.information, {
      gradient: dot(column, residuals),
      cross: Float64Array.from(columns, (other) => dot(other, curved)),
      information: dot(column, hazard.curvature(column, expectedSquares, squares)),
    });
  });
}
