import { sum } from '../../math/vectors';
import { InputError } from '../../work/errors';
import { FEW_EVENTS, informationOfCategories, MIN_EVENTS } from '../categories';
import type { OutcomeKind, OutcomeSource } from '../kind';
import { checkExposure } from '../exposure';
import { negativeBinomial, overallRate } from './likelihood';
import { poissonDeviances, scoreCounts } from './metrics';
import type { CountOutcome } from './types';

function readCounts({ outcome: { name, values, levels }, exposure, rows }: OutcomeSource): CountOutcome {
  if (levels)
    throw new InputError(`"${name}" holds words, so it is no count. Analyse it as grades or categories.`);
  const row = values.findIndex((value) => value < 0 || !Number.isInteger(value));
  if (row >= 0) {
    throw new InputError(
      `"${name}" is ${values[row]} in data row ${rows[row] + 1}, and a count is a whole number from 0. Correct that value, or analyse the column as an amount.`,
    );
  }
  return { kind: 'count', values, ...(exposure && { exposure: checkExposure(exposure, rows) }) };
}

export const count: OutcomeKind<'count'> = {
  noun: 'a count',
  settings: ['exposure'],
  encode(source) {
    const outcome = readCounts(source);
    const { name, values } = source.outcome;
    const zeros = values.filter((value) => value === 0).length;
    if (values.length - zeros < MIN_EVENTS) {
      throw new InputError(
        `"${name}" is above 0 in only ${values.length - zeros} of the rows, and the analysis needs at least ${MIN_EVENTS}. Add rows, or choose another outcome.`,
      );
    }
    const exposure = source.exposure && { exposure: source.exposure.name };
    return {
      outcome,
      description: {
        name,
        kind: 'count',
        ...exposure,
        total: sum(values),
        rate: overallRate(outcome),
        zeros,
      },
    };
  },
  categories: () => undefined,
  encodeLike: (_, source) => readCounts(source),

  strata: ({ values }) => values.map((value) => Number(value > 0)),
  information: informationOfCategories,
  cautions({ values }, { zeros }) {
    const others = values.length - zeros;
    if (others >= FEW_EVENTS || others >= zeros) return [];
    const message = `Only ${others} rows have a count above 0. That number, not the number of rows, limits what can be found and how well performance is known.`;
    return [{ code: 'few-events', message }];
  },

  decidedBy: 'likelihood',
  likelihood: negativeBinomial,
  priorSpread: () => 2,
  workingResiduals: (residuals) => residuals,
  baseline: (_outcome, _scores, own) => ({ parameters: own.slice() }),
  predict: ({ parameters: [intercept] }, [score]) => ({
    values: score.map((value) => Math.exp(Math.min(intercept + value, 300))),
  }),
  effect: () => ({ measure: 'rate-ratio' }),
  quantities: ({ name, exposure }) => [
    {
      subject: `the expected count of ${name}${exposure === undefined ? '' : ` per unit of ${exposure}`}`,
      probability: false,
      range: [0, Infinity],
    },
  ],

  rowLoss: poissonDeviances,
  error: { metric: 'deviance', root: false },
  skill: { metric: 'devianceExplained', chance: 0 },
  score: scoreCounts,
};
