import { overallRate } from '../../outcomes/count/likelihood';
import { takeOutcome } from '../../outcomes/outcome';
import { formatCount, formatNumber, formatPercent } from '../format';
import { BY_LIKELIHOOD, extension } from './extension';
import type { OutcomeView } from './view';

const per = (exposure: string | undefined) => (exposure === undefined ? '' : ` per unit of ${exposure}`);

export const count: OutcomeView<'count'> = {
  words({ name, exposure, total, rate, zeros }, rows) {
    const tally = `${formatCount(total)} in all, ${formatNumber(rate)}${per(exposure) || ' per row'}, with none in ${formatPercent(zeros / rows)} of the rows`;
    return {
      fact: `A count${per(exposure)}`,
      counts: `Counted: ${tally}.`,
      population: `${name} came to ${tally}`,
      contrast: `a count${exposure === undefined ? '' : `, with ${exposure} as the exposure`}`,
      prediction: `the expected ${name}${exposure === undefined ? '' : ` over each row’s ${exposure}`}`,
    };
  },
  methods: ({ exposure }) => ({
    search: extension('the score residuals of a negative binomial model'),
    check: BY_LIKELIHOOD,
    model: `a penalised additive negative binomial model${exposure === undefined ? '' : ` with the logarithm of ${exposure} as an offset`}`,
    scale: 'log-rate',
    strata: 'whether the count was 0',
    measures: 'the mean Poisson deviance, the share of it that the model explains, and calibration',
  }),
  scale({ name, exposure }) {
    const heading = `Expected ${name}${per(exposure)}`;
    return {
      probability: false,
      title: name + per(exposure),
      heading,
      label: heading,
      noun: exposure === undefined ? 'expected count' : 'expected rate',
      observed: exposure === undefined ? 'the mean counts' : 'the observed rates',
    };
  },
  observe: (outcome, rows) => [overallRate(takeOutcome(outcome, rows))],
  effectNote: ({ name, exposure }) =>
    `Ratios of the mean ${name}${per(exposure)}, from negative binomial regression; 1 is no effect.`,
  checks: ({ name }) => ({
    subject: name,
    predicted: `Predicted ${name}`,
    observed: `Mean observed ${name}`,
    shares: false,
    measured: 'The mean count',
  }),
  meanings: ({ exposure }) => ({
    devianceExplained: `Share of the Poisson deviance removed; 0 is no better than the overall ${exposure === undefined ? 'mean' : 'rate'}`,
  }),
  achievement({ name, exposure }, explained) {
    const without = exposure === undefined ? 'its average' : 'the overall rate';
    return {
      none: `predicted ${name} no better than ${without} does`,
      unclear: `did not clearly predict ${name} better than ${without} does`,
      clear: `predicted ${formatPercent(explained)} of the variation in ${name}${exposure === undefined ? '' : ` that ${exposure} leaves`}`,
    };
  },
  performanceNote: ({ calibration }) =>
    calibration &&
    `The mean count in these rows was ${formatNumber(calibration.meanObserved)}, and the mean prediction ${formatNumber(calibration.meanPredicted)}.`,
  scatter: true,
  differenceDecimals: () => 3,
};
