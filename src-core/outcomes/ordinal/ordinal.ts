import { FEW_EVENTS, informationOfCategories } from '../categories';
import type { OutcomeKind } from '../kind';
import { listNames } from '../phrases';
import { encodeGrades } from './encoding';
import { predictGrades, proportionalOdds, thresholdBaseline } from './likelihood';
import { rankedErrors, scoreGrades } from './metrics';
import { testProportionalOdds } from './proportional';

export const ordinal: OutcomeKind<'ordinal'> = {
  noun: 'ordered grades',
  settings: ['grades'],
  encode: encodeGrades,
  categories: ({ classes }) => classes,
  encodeLike: ({ scale }, { outcome: { values } }) => ({ kind: 'ordinal', values, scale }),

  ofClasses: true,
  strata: ({ values }) => values,
  information: informationOfCategories,
  cautions({ values }, { classes, counts }) {
    const commonest = Math.max(...counts);
    const others = values.length - commonest;
    if (others >= FEW_EVENTS || others >= commonest) return [];
    const message = `Only ${others} rows have another grade than ${listNames([classes[counts.indexOf(commonest)]])}. That number, not the number of rows, limits what can be found and how well performance is known.`;
    return [{ code: 'few-events', message }];
  },

  decidedBy: 'likelihood',
  likelihood: proportionalOdds,
  priorSpread: () => 4,
  workingResiduals: (residuals) => residuals,
  baseline: thresholdBaseline,
  predict: predictGrades,
  effect: () => ({ measure: 'odds-ratio' }),
  quantities({ name, classes, scale }) {
    const [lowest, highest] = [scale[0], scale[scale.length - 1]];
    const numbered = scale.every((worth, grade) => worth === Number(classes[grade]));
    const key = numbered ? '' : ` (from ${lowest} for ${classes[0]} to ${highest} for ${classes.at(-1)})`;
    return [{ subject: `the expected grade of ${name}${key}`, probability: false, range: [lowest, highest] }];
  },
  assumption: {
    test: testProportionalOdds,
    caution: (name, { grows }) => ({
      code: 'non-proportional-odds',
      message: `The effect of ${listNames([name])} is not the same at every grade: it tells the ${grows ? 'higher' : 'lower'} grades apart more than the ${grows ? 'lower' : 'higher'} ones. Its curve shows an average. Analysing the grades as categories would let the effect differ.`,
      columns: [name],
    }),
  },

  rowLoss: rankedErrors,
  error: { metric: 'brier', root: false },
  skill: { metric: 'concordance', chance: 0.5 },
  score: scoreGrades,
};
