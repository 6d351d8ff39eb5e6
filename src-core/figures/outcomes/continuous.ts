import { formatNumber, formatPercent } from '../format';
import { meanOutcome } from './observed';
import type { OutcomeView } from './view';

export const continuous: OutcomeView<'continuous'> = {
  words: ({ name, scale }) => ({
    prediction: name,
    ...(scale && {
      fact: 'Analysed as a logarithm',
      contrast: 'analysed as its natural logarithm, and reported as geometric means',
      coding: `The natural logarithm of ${name} was analysed. Curves and predictions are geometric means in its own units; R² and RMSE are those of the logarithm.`,
    }),
  }),
  methods: ({ scale }) => ({
    check:
      'A variable was kept only if its contribution held up with normal scores of the residuals, with a heteroscedasticity-consistent variance, and without any one dominant observation.',
    model: 'a penalised additive spline model',
    measures: 'R² and the root mean squared error (RMSE)' + (scale ? ' of the logarithm' : ''),
  }),
  scale: ({ name, scale }) => ({
    probability: false,
    title: name,
    heading: `${scale ? 'Geometric mean of' : 'Expected'} ${name}`,
    label: `${scale ? 'Geometric mean of' : 'Expected'} ${name}`,
    noun: scale ? 'geometric mean' : 'expected outcome',
  }),
  observe: meanOutcome,
  effectNote: ({ name, scale }) =>
    scale
      ? `Ratios of the geometric mean of ${name}, from linear regression of its logarithm; 1 is no effect.`
      : `Differences in the mean of ${name}, from linear regression; 0 is no effect.`,
  checks: ({ name }) => ({
    subject: name,
    predicted: `Predicted ${name}`,
    observed: `Mean observed ${name}`,
    shares: false,
    measured: 'The mean',
  }),
  achievement: ({ name, scale }, r2) => ({
    none: `predicted ${name} no better than its average does`,
    unclear: `did not clearly predict ${name} better than its average does`,
    clear: `predicted ${formatPercent(r2)} of the variation in ${scale ? 'the logarithm of ' : ''}${name}`,
  }),
  // Another site or assay can shift every value, which lowers R² without saying why.
  performanceNote({ meanError }, sample) {
    if (!meanError || sample !== 'test') return undefined;
    return `On average, the predictions were ${formatNumber(Math.abs(meanError))} ${meanError > 0 ? 'above' : 'below'} the observed values. R² and RMSE count this shift as error.`;
  },
  scatter: true,
  differenceDecimals: (rmse) => Math.max(3 - Math.floor(Math.log10(rmse)), 0),
};
