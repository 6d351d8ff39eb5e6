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
    };
  },
  achievement: ({ name }, explained) => ({
    none: `predicted ${name} no better than its average does`,
    unclear: `did not clearly predict ${name} better than its average does`,
    clear: `predicted ${formatPercent(explained)} of the variation in ${name}, measured by deviance`,
  }),
  performanceNote: ({ calibration }) =>
    calibration &&
    `The mean count in these rows was ${formatNumber(calibration.meanObserved)}, and the mean prediction ${formatNumber(calibration.meanPredicted)}.`,
  scatter: true,
  differenceDecimals: () => 3,
};
