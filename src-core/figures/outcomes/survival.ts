import type { DescriptionOf } from '../../outcomes/outcome';
import { countOf, formatCount, formatInterval, formatPercent, formatRecorded, listOf } from '../format';
import { formatMetric } from '../metrics';
import { BY_LIKELIHOOD, extension } from './extension';
import type { OutcomeView } from './view';

const quoted = (values: readonly string[]) => listOf(values.map((value) => `“${value}”`));
const byHorizon = ({ time, horizon }: DescriptionOf<'survival'>) => `by ${time} ${formatRecorded(horizon)}`;

export const survival: OutcomeView<'survival'> = {
  words(outcome, rows) {
    const { name, time, event, competing, censored, events, competingEvents, medianFollowUp, risk } = outcome;
    const lost = rows - events - competingEvents;
    const tally = listOf([
      countOf(events, 'event'),
      ...(competingEvents > 0 ? [countOf(competingEvents, 'competing event')] : []),
      `${formatCount(lost)} censored`,
    ]);
    const followUp =
      medianFollowUp === undefined
        ? ''
        : ` over a median follow-up of ${formatRecorded(medianFollowUp)} (${time})`;
    return {
      fact: `Time (${time}) until ${name} is “${event}”`,
      counts: `${tally}. The event is “${event}”, and risks are ${byHorizon(outcome)}.`,
      population: `there were ${tally}${followUp}, and the risk of the event ${byHorizon(outcome)} was ${formatPercent(risk.estimate)} (95% interval ${formatInterval(risk, formatPercent)})`,
      contrast: `the time, ${time}, until it was ${event}; ${tally}`,
      coding: `The event is ${name} “${event}”, at the time in ${time}.${competing.length > 0 ? ` Counted as competing events: ${quoted(competing)}.` : ''}${censored.length > 0 ? ` Counted as censored: ${quoted(censored)}.` : ''}`,
      prediction: `the risk that ${name} is “${event}” ${byHorizon(outcome)}`,
      event,
      groups: ['Censored', 'Event', ...(competing.length > 0 ? ['Competing event'] : [])],
    };
  },
  methods: (outcome) => ({
    search: extension('the martingale residuals of a Cox model'),
    check: BY_LIKELIHOOD,
    model: `a penalised additive Cox model with Efron’s rule for ties${outcome.competing.length > 0 ? ' (one for the cause-specific hazard of the event and one for that of competing events, from which risks follow as cumulative incidences)' : ''}`,
    scale: 'log-hazard',
    assumption:
      'Proportional hazards were checked for each variable by a score test against Kaplan-Meier time',
    strata: 'status',
    measures: `Harrell’s C${outcome.competing.length > 0 ? ' (with competing events counted as never having the event)' : ''} and, for the risk ${byHorizon(outcome)}, the AUC, the Brier score and calibration, weighted by the inverse probability of censoring; C and the AUC were computed within folds`,
  }),
  scale(outcome) {
    const title = `Risk of ${outcome.name} = ${outcome.event} ${byHorizon(outcome)}`;
    return { probability: true, title, heading: title, label: 'Risk', noun: `risk ${byHorizon(outcome)}` };
  },
  achievement: (_, concordance) => ({
    none: 'told who has the event first no better than chance',
    unclear: 'was not clearly better than chance',
    clear: `told which of two rows has the event first ${formatPercent(concordance)} of the time`,
  }),
  performanceNote({ calibration }) {
    if (!calibration) return undefined;
    const { meanObserved: risk, meanPredicted } = calibration;
    return `By the horizon, the observed risk in these rows was ${formatPercent(risk, 1)}, and the mean predicted risk ${formatPercent(meanPredicted, 1)}. Predicting the observed risk for every row would give a Brier score of ${formatMetric('brier', risk * (1 - risk))}.`;
  },
  scatter: false,
  differenceDecimals: () => 4,
};
