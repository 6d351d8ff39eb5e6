import { countOf, formatCount, formatPercent } from '../format';
import { formatMetric } from '../metrics';
import { meanOutcome } from './observed';
import type { OutcomeView } from './view';

export const binary: OutcomeView<'binary'> = {
  words: ({ name, levels: [other, event], events }, rows) => ({
    fact: `The event is “${event}”`,
    counts: `${formatCount(events)} with the event “${event}” (${formatPercent(events / rows)}).`,
    population: `${name} was ${event} (the event) in ${countOf(events, 'row')} (${formatPercent(events / rows)})`,
    contrast: `${event} versus ${other}; ${countOf(events, 'event')}`,
    coding:
      `${other}${event}` === '01'
        ? undefined
        : `The outcome was coded 1 for ${event}, the event, and 0 for ${other}.`,
    prediction: `the probability that ${name} is “${event}”`,
    event,
    groups: [`${name}: ${other}`, `${name}: ${event}`],
  }),
  methods: () => ({
    search: 'The published procedure is for continuous outcomes, so the outcome was coded 0/1 for selection.',
    check: 'A variable was kept only if its contribution held up when measured by logistic deviance.',
    model: 'a penalised logistic additive spline model',
    scale: 'log-odds',
    strata: 'outcome',
    measures:
      'the area under the ROC curve (AUC, computed within folds), the Brier score, the error rate and calibration',
  }),
  scale({ name, levels: [, event] }) {
    const title = `Probability of ${name} = ${event}`;
    return {
      probability: true,
      title,
      heading: title,
      label: 'Probability',
      noun: 'probability',
      observed: 'the observed shares',
      twoSided: true,
    };
  },
  observe: meanOutcome,
  effectNote: ({ name, levels: [, event] }) =>
    `Odds ratios of ${name} = ${event}, from logistic regression; 1 is no effect.`,
  checks: ({ name, levels: [, event] }) => ({
    subject: `${name} = ${event}`,
    predicted: `Predicted probability of ${name} = ${event}`,
    observed: 'Observed share',
    shares: true,
    measured: 'The share of events',
  }),
  achievement: (_, auc) => ({
    none: 'told the two outcomes apart no better than chance',
    unclear: 'was not clearly better than chance',
    clear: `ranked a row with the event above a row without it ${formatPercent(auc)} of the time`,
  }),
  // With a rare event, a model that knows nothing has a low error rate and Brier score too.
  performanceNote({ calibration }) {
    if (!calibration) return undefined;
    const { meanObserved: rate, meanPredicted } = calibration;
    return `The event occurred in ${formatPercent(rate, 1)} of these rows, and the mean predicted probability was ${formatPercent(meanPredicted, 1)}. Predicting the observed rate for every row would give a Brier score of ${formatMetric('brier', rate * (1 - rate))} and an error rate of ${formatMetric('errorRate', Math.min(rate, 1 - rate))}.`;
  },
  scatter: false,
  differenceDecimals: () => 4,
};
