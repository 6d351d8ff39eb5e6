import { formatCount, formatPercent } from '../format';
import { BY_LIKELIHOOD, extension } from './extension';
import type { OutcomeView } from './view';

/** More groups than this do not fit a page. */
export const MOST_GROUPS = 4;

export const ordinal: OutcomeView<'ordinal'> = {
  words({ name, classes, counts, scale }) {
    const tally = classes.map((grade, i) => `${grade} (${formatCount(counts[i])})`).join(', ');
    return {
      fact: `${classes.length} grades, from “${classes[0]}” to “${classes.at(-1)}”`,
      counts: `Grades from the lowest: ${tally}.`,
      population: `the grades of ${name}, from the lowest, were ${tally}`,
      contrast: `${classes.length} ordered grades, from ${classes[0]} to ${classes.at(-1)}`,
      coding: `The grades were taken in the order ${classes.join(', ')}. In an expected grade they count as ${scale.join(', ')}.`,
      prediction: `the expected grade of ${name}, and each grade’s probability`,
      groups: classes.length <= MOST_GROUPS ? classes.map((grade) => `${name}: ${grade}`) : undefined,
    };
  },
  methods: () => ({
    search: extension('the score residuals of a proportional odds model'),
    check: BY_LIKELIHOOD,
    model: 'a penalised additive proportional odds model',
    scale: 'log-odds',
    assumption:
      'Proportional odds were checked for each variable by a score test of a trend across the thresholds',
    strata: 'grade',
    measures:
      'concordance (C, computed within folds), the Brier score averaged over the cuts between grades, and calibration at each cut',
  }),
  scale({ name }) {
    const title = `Expected grade of ${name}`;
    return { probability: false, title, heading: title, label: 'Expected grade', noun: 'expected grade' };
  },
  achievement: (_, concordance) => ({
    none: 'ordered the grades no better than chance',
    unclear: 'was not clearly better than chance',
    clear: `told which of two rows with different grades has the higher one ${formatPercent(concordance)} of the time`,
  }),
  performanceNote: () => 'The Brier score is averaged over the cuts between grades.',
  scatter: false,
  differenceDecimals: () => 4,
};
