import { GAUSSIAN } from '../../math/families';
import { extent, mean, variance } from '../../math/vectors';
import { squaredErrors } from '../../validation/losses';
import { InputError } from '../../work/errors';
import type { Caution, OutcomeKind } from '../kind';
import { listNames, percent } from '../phrases';
import { normalLikelihood } from './likelihood';
import { logarithmsOf } from './logarithm';
import { scoreAmounts } from './metrics';
import { amounts } from './types';

/** One row dominates a least-squares fit if it makes this share of the variance, and lies this many SDs out. */
const DOMINANT_ROW = { share: 0.25, deviations: 4 };

function extremeValue(y: Float64Array, name: string, logged: boolean): Caution[] {
  const centre = mean(y);
  const [min, max] = extent(y);
  const squares = Math.max(max - centre, centre - min) ** 2 / variance(y);
  const share = squares / (y.length - 1);
  if (share < DOMINANT_ROW.share || squares < DOMINANT_ROW.deviations ** 2) return [];
  const message = `One row makes up ${percent(share)} of the variance of ${listNames([name])}, and dominates the fit. Check that value${logged ? '' : ", or analyse the outcome's logarithm"}.`;
  return [{ code: 'extreme-outcome', message }];
}

export const continuous: OutcomeKind<'continuous'> = {
  noun: 'an amount',
  settings: ['outcomeScale'],
  encode(source, { outcomeScale }) {
    const { name, values, levels } = source.outcome;
    if (levels)
      throw new InputError(`"${name}" holds words, so it is no amount. Analyse it as grades or categories.`);
    if (outcomeScale === 'log')
      return {
        outcome: amounts(logarithmsOf(source)),
        description: { name, kind: 'continuous', scale: 'log' },
      };
    return { outcome: amounts(values), description: { name, kind: 'continuous' } };
  },
  categories: () => undefined,
  encodeLike: ({ scale }, source) => amounts(scale ? logarithmsOf(source) : source.outcome.values),

  strata: () => undefined,
  information: () => 1,
  cautions: ({ values }, { name, scale }) => extremeValue(values, name, scale === 'log'),

  decidedBy: 'least-squares',
  family: GAUSSIAN,
  likelihood: ({ values }) => normalLikelihood(values),
  priorSpread: () => Infinity,
  workingResiduals: (residuals) => residuals,
  baseline: (_outcome, _scores, own) => ({ parameters: own.slice() }),
  predict: ({ parameters: [intercept] }, [score]) => ({ values: score.map((value) => intercept + value) }),
  effect: ({ scale }) => ({ measure: scale ? 'ratio' : 'difference' }),
  quantities: ({ name, scale }) => [
    { subject: `the ${scale ? 'geometric mean of' : 'expected'} ${name}`, probability: false },
  ],

  rowLoss: ({ values }, predicted) => squaredErrors(values, predicted.values),
  error: { metric: 'rmse', root: true },
  skill: { metric: 'r2', chance: 0 },
  score: scoreAmounts,
};
