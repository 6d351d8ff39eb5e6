import { BINOMIAL } from '../../math/families';
import { binomialLikelihood, logistic } from '../../math/logistic';
import { mean } from '../../math/vectors';
import { squaredErrors } from '../../validation/losses';
import { rarestCategory } from '../categories';
import type { OutcomeKind } from '../kind';
import { encodeBinary } from './encoding';
import { scoreProbabilities } from './metrics';

export const binary: OutcomeKind<'binary'> = {
  noun: 'yes or no',
  settings: ['event', 'threshold'],
  encode: encodeBinary,
  categories: ({ levels }) => levels,
  encodeLike: (_, { outcome: { values } }) => ({ kind: 'binary', values }),

  ofClasses: true,
  strata: ({ values }) => values,
  information: ({ values }) => 2 * Math.min(mean(values), 1 - mean(values)),
  cautions: ({ values }, { levels, events }) => rarestCategory(levels, [values.length - events, events]),

  decidedBy: 'least-squares-and-likelihood',
  family: BINOMIAL,
  likelihood: ({ values }) => binomialLikelihood(values),
  priorSpread: () => 4,
  workingResiduals: (residuals) => residuals,
  baseline: (_outcome, _scores, own) => ({ parameters: own.slice() }),
  predict: ({ parameters: [intercept] }, [score]) => ({
    values: score.map((value) => logistic(intercept + value)),
  }),
  effect: () => ({ measure: 'odds-ratio' }),
  quantities: ({ name, levels }) => [
    { subject: `the probability that ${name} is ${levels[1]}`, probability: true },
  ],

  rowLoss: ({ values }, predicted) => squaredErrors(values, predicted.values),
  error: { metric: 'brier', root: false },
  skill: { metric: 'auc', chance: 0.5 },
  events: ({ values }) => ({ events: values }),
  score: scoreProbabilities,
};
