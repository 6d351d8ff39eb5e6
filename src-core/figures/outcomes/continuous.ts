import { formatNumber, formatPercent } from '../format';
import type { OutcomeView } from './view';

export const continuous: OutcomeView<'continuous'> = {
  words: ({ name }) => ({ prediction: name }),
  methods: () => ({
    check:
      'A variable was kept only if its contribution held up with normal scores of the residuals, with a heteroscedasticity-consistent variance, and without any one dominant observation.',
    model: 'a penalised additive spline model',
    measures: 'R² and the root mean squared error (RMSE)',
  }),
  scale: ({ name }) => ({
    probability: false,
    title: name,
    heading: `Expected ${name}`,
    label: `Expected ${name}`,
    noun: 'expected outcome',
  }),
  achievement: ({ name }, r2) => ({
    none: `predicted ${name} no better than its average does`,
    unclear: `did not clearly predict ${name} better than its average does`,
    clear: `predicted ${formatPercent(r2)} of the variation in ${name}`,
  }),
  // Another site or assay can shift every value, which lowers R² without saying why.
  performanceNote({ meanError }, sample) {
    if (!meanError || sample !== 'test') return undefined;
    return `On average, the predictions were ${formatNumber(Math.abs(meanError))} ${meanError > 0 ? 'above' : 'below'} the observed values. R² and RMSE count this shift as error.`;
  },
  scatter: true,
  differenceDecimals: (rmse) => Math.max(3 - Math.floor(Math.log10(rmse)), 0),
};
