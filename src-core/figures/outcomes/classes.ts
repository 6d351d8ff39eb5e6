import { take } from '../../math/vectors';
import { countCategories } from '../../outcomes/categories';
import { formatCount, formatPercent, listOf } from '../format';
import { BY_LIKELIHOOD, extension } from './extension';
import { MOST_GROUPS } from './ordinal';
import type { OutcomeView } from './view';

export const classes: OutcomeView<'classes'> = {
  words({ name, classes: names, counts }) {
    const tally = listOf(names.map((one, k) => `${one} (${formatCount(counts[k])})`));
    return {
      fact: `${names.length} categories, in no order`,
      counts: `Categories: ${tally}.`,
      population: `the categories of ${name} were ${tally}`,
      contrast: `${names.length} unordered categories`,
      prediction: `the probability of each category of ${name}`,
      groups: names.length <= MOST_GROUPS ? names.map((one) => `${name}: ${one}`) : undefined,
    };
  },
  methods: () => ({
    search: extension(
      'the residuals of each category in turn, and a variable was confirmed for all categories together',
    ),
    check: BY_LIKELIHOOD,
    model: 'a penalised additive multinomial logistic model',
    scale: 'log-odds',
    strata: 'category',
    measures:
      'the Brier score summed over the categories, its reduction from that of the overall shares, the error rate, and each category’s AUC and calibration',
  }),
  scale: ({ name, classes: curves }) => ({
    probability: true,
    title: `Probability, by ${name}`,
    heading: 'Probability',
    label: 'Probability',
    noun: 'probability of each category',
    observed: 'the observed shares',
    curves,
  }),
  observe: (outcome, rows) =>
    countCategories(take(outcome.values, rows), outcome.classes).map((count) => count / rows.length),
  effectNote: ({ classes: names, reference }) =>
    `Odds ratios of each category against ${names[reference]}, from multinomial logistic regression; 1 is no effect.`,
  checks: ({ name, classes: names }) => ({
    subject: `each category of ${name}`,
    predicted: 'Predicted probability',
    observed: 'Observed share',
    shares: true,
    measured: 'Each category’s share of the rows',
    parts: { noun: 'category', names, note: 'Each category is set against all others.' },
  }),
  meanings: () => ({
    brier: 'Squared error of the probabilities, summed over the categories; from 0, the best, to 2',
    errorRate: 'Share of rows whose own category was not the likeliest',
  }),
  achievement: (_, skill) => ({
    none: 'predicted the category no better than the overall shares do',
    unclear: 'did not clearly predict the category better than the overall shares do',
    clear: `removed ${formatPercent(skill)} of the error that the overall shares of the categories leave`,
  }),
  performanceNote: () => undefined,
  scatter: false,
  differenceDecimals: () => 4,
};
