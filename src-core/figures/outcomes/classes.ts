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
  scale: ({ name }) => ({
    probability: true,
    title: `Probability of each ${name}`,
    heading: 'Probability',
    label: 'Probability',
    noun: 'probability',
  }),
  achievement: (_, skill) => ({
    none: 'predicted the category no better than the overall shares do',
    unclear: 'did not clearly predict the category better than the overall shares do',
    clear: `removed ${formatPercent(skill)} of the error that the overall shares of the categories leave`,
  }),
  performanceNote: () =>
    'The Brier score is summed over the categories, so it lies between 0 and 2. A row is misclassified if its own category was not the likeliest.',
  scatter: false,
  differenceDecimals: () => 4,
};
