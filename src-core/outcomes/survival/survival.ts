import { indices } from '../../math/vectors';
import { FEW_EVENTS } from '../categories';
import type { Caution, OutcomeKind } from '../kind';
import { listNames } from '../phrases';
import { encodeSurvival, statusValues, timesOf, toStatus } from './encoding';
import { statusAtHorizon } from './incidence';
import { baselineHazards, coxLikelihood, predictRisk } from './likelihood';
import { scoreRisks, weightedErrors } from './metrics';
import { duration, riskPhrase } from './phrases';
import { testProportionalHazards } from './proportional';
import { STATUS, type SurvivalDescription } from './types';

/** Fewer rows than this at the horizon get a caution. */
const FEW_AT_RISK = 10;

function cautions(description: SurvivalDescription): Caution[] {
  const { events, atRisk, horizon } = description;
  const fewEvents = `Only ${events} rows had the event. That number, not the number of rows, limits what can be found and how well performance is known.`;
  const fewLeft = `Only ${atRisk} rows were followed until the horizon, ${duration(description, horizon)}, so risks by then are imprecise. An earlier horizon rests on more.`;
  return [
    ...(events < FEW_EVENTS ? [{ code: 'few-events', message: fewEvents }] : []),
    ...(atRisk < FEW_AT_RISK ? [{ code: 'late-horizon', message: fewLeft }] : []),
  ];
}

export const survival: OutcomeKind<'survival'> = {
  noun: 'a time to an event',
  settings: ['event', 'time', 'competing', 'censored', 'horizon', 'threshold'],
  encode: encodeSurvival,
  categories: ({ censored, event, competing }) => [
    censored.join(' or ') || 'censored',
    event,
    ...(competing.length > 0 ? [competing.join(' or ')] : []),
  ],
  recorded: statusValues,
  encodeLike: (description, source) => ({
    kind: 'survival',
    values: toStatus(source.outcome, description),
    times: timesOf(source).values,
    horizon: description.horizon,
  }),

  strata: ({ values, times, horizon }) =>
    values.map((status, row) => 2 * status + Number(times[row] > horizon)),
  information: ({ values }) =>
    Math.min((2 * values.filter((status) => status === STATUS.event).length) / values.length, 1),
  eventOrder({ values, times }) {
    const events = Uint8Array.from(values, (status) => Number(status === STATUS.event));
    return {
      order: indices(times.length).sort((a, b) => times[a] - times[b] || events[b] - events[a]),
      events,
    };
  },
  cautions: (_, description) => cautions(description),

  decidedBy: 'likelihood',
  focus: (outcome) => ({
    ...outcome,
    values: outcome.values.map((status) => (status === STATUS.competing ? STATUS.censored : status)),
  }),
  likelihood: coxLikelihood,
  // No variable was selected for the competing events, which may be few, so their model is held back more.
  priorSpread: (score) => (score === 0 ? 2 : 0.5),
  workingResiduals: ([event]) => [event],
  baseline: baselineHazards,
  predict: predictRisk,
  effect: () => ({ measure: 'hazard-ratio' }),
  quantities: (description) => [{ subject: `the ${riskPhrase(description)}`, probability: true }],
  assumption: {
    test: testProportionalHazards,
    caution: (name, { grows }) => ({
      code: 'non-proportional-hazards',
      message: `The effect of ${listNames([name])} is not the same throughout follow-up: it is ${grows ? 'weaker early on, and grows' : 'strongest early on, and fades'} with time. Its curve shows an average, and would differ at another horizon.`,
      columns: [name],
    }),
  },

  rowLoss: (outcome, predicted) => weightedErrors(outcome, predicted),
  error: { metric: 'brier', root: false },
  skill: { metric: 'concordance', chance: 0.5 },
  events: (outcome) =>
    outcome.times.some((time) => time >= outcome.horizon) ? statusAtHorizon(outcome) : undefined,
  score: scoreRisks,
};
