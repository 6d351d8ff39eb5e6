import type { DescriptionOf } from '../../outcomes/outcome';
import { riskByHorizon } from '../../outcomes/survival/incidence';
import { byHorizon, duration, eventNoun, riskPhrase, unitOfTime } from '../../outcomes/survival/phrases';
import { STATUS } from '../../outcomes/survival/types';
import { countOf, formatCount, formatInterval, formatPercent, listOf } from '../format';
import { incidenceFigure } from '../incidence';
import { formatMetric } from '../metrics';
import { BY_LIKELIHOOD, extension } from './extension';
import type { OutcomeView } from './view';

const quoted = (values: readonly string[]) => listOf(values.map((value) => `“${value}”`));

function timeTo(outcome: DescriptionOf<'survival'>): string {
  const noun = eventNoun(outcome);
  return noun ? `the time to ${noun}` : `the time to the event (${outcome.name} = ${outcome.event})`;
}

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
        : ` over a median follow-up of ${duration(outcome, Number(medianFollowUp.toPrecision(4)))}${unitOfTime(time) ? '' : ` (in the unit of “${time}”)`}`;
    return {
      subject: timeTo(outcome),
      fact: `${tally} · Risks are ${byHorizon(outcome)}`,
      counts: `${tally}. The event is ${eventNoun(outcome) ?? `${name} = ${event}`}, and risks are ${byHorizon(outcome)}.`,
      population: `there were ${tally}${followUp}, and the risk of the event ${byHorizon(outcome)} was ${formatPercent(risk.estimate)} (95% interval ${formatInterval(risk, formatPercent)})`,
      coding: `The event is ${name} “${event}”, and the follow-up time is in the column ${time}.${competing.length > 0 ? ` Counted as competing events: ${quoted(competing)}.` : ''}${censored.length > 0 ? ` Counted as censored: ${quoted(censored)}.` : ''}`,
      prediction: `the ${riskPhrase(outcome)}${eventNoun(outcome) ? '' : ` (${name} = ${event})`}`,
      event,
      groups: ['Censored', 'Event', ...(competing.length > 0 ? ['Competing event'] : [])],
    };
  },
  methods: (outcome) => ({
    sample: `Follow-up was recorded in the column ${outcome.time}${outcome.competing.length > 0 ? `, and ${quoted(outcome.competing)} counted as a competing event` : ''}; ${countOf(outcome.events, 'observation')} had the event.`,
    search: extension('the martingale residuals of a Cox model'),
    check: BY_LIKELIHOOD,
    model: `a penalised additive Cox model (Cox, 1972) with Efron’s rule for ties${outcome.competing.length > 0 ? ' (one for the cause-specific hazard of the event and one for that of competing events, from which risks follow as cumulative incidences; Aalen and Johansen, 1978)' : ''}`,
    scale: 'log-hazard',
    assumption:
      'Proportional hazards were checked for each variable by a score test against Kaplan-Meier time (Grambsch and Therneau, 1994)',
    strata: 'status',
    measures: `Harrell’s C${outcome.competing.length > 0 ? ' (with competing events counted as never having the event)' : ''} and, for the risk ${byHorizon(outcome)}, the AUC, the Brier score and calibration, weighted by the inverse probability of censoring (Graf et al., 1999); C and the AUC were computed within folds`,
  }),
  scale(outcome) {
    const title = `R${riskPhrase(outcome).slice(1)}`;
    const method = outcome.competingEvents > 0 ? 'cumulative incidence' : 'Kaplan-Meier';
    const [noun, observed] = [`risk ${byHorizon(outcome)}`, `the observed risks (${method})`];
    return { probability: true, title, heading: title, label: 'Risk', noun, observed };
  },
  observe(outcome, rows) {
    const { times, values, horizon } = outcome;
    const known =
      rows.some((row) => times[row] >= horizon) || rows.every((row) => values[row] !== STATUS.censored);
    return [known ? riskByHorizon(outcome, rows).observed : NaN];
  },
  overTime: incidenceFigure,
  assumption: {
    name: 'proportional hazards',
    heading: 'Its effect over time',
    grows: 'Grows with time',
    fades: 'Fades with time',
    note: 'The model takes each hazard ratio to be the same throughout follow-up.',
  },
  effectNote: (outcome) =>
    `${outcome.competingEvents > 0 ? 'Cause-specific hazard' : 'Hazard'} ratios for ${timeTo(outcome)}, from Cox regression; 1 is no effect.${outcome.competingEvents > 0 ? ' The risk depends on the competing events too.' : ''}`,
  checks: (outcome) => ({
    subject: `the ${riskPhrase(outcome)}`,
    predicted: `Predicted ${riskPhrase(outcome)}`,
    observed: 'Observed risk',
    shares: true,
    measured: `The observed risk ${byHorizon(outcome)} (${outcome.competingEvents > 0 ? 'cumulative incidence' : 'Kaplan-Meier'})`,
    events: `Events are those ${byHorizon(outcome)}, and rows are weighted for censoring.`,
  }),
  meanings: (outcome) => ({
    concordance: 'Of two rows, how often the one with the earlier event had the higher risk; 0.5 is chance',
    auc: `Telling apart who has the event ${byHorizon(outcome)}; 0.5 is chance, 1 is perfect`,
    brier: `Mean squared error of the risks ${byHorizon(outcome)}; lower is better`,
  }),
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
