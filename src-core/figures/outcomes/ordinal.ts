import { mean } from '../../math/vectors';
import { countOf, formatCount, formatPercent } from '../format';
import { BY_LIKELIHOOD, extension } from './extension';
import type { OutcomeView } from './view';

/** More groups than this do not fit a page. */
export const MOST_GROUPS = 4;

export const ordinal: OutcomeView<'ordinal'> = {
  words({ name, classes, counts, scale }) {
    const tally = classes
      .map((grade, i) => `“${grade}” (${i === 0 ? countOf(counts[i], 'row') : formatCount(counts[i])})`)
      .join(', ');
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
    model: 'a penalised additive proportional odds model (McCullagh, 1980)',
    scale: 'log-odds',
    assumption:
      'Proportional odds were checked for each variable by a score test of a trend across the thresholds',
    strata: 'grade',
    measures:
      'concordance (C, computed within folds), the Brier score averaged over the cuts between grades, and calibration at each cut',
  }),
  scale({ name, classes, scale }) {
    const numbered = scale.every((worth, grade) => worth === Number(classes[grade]));
    const key = numbered ? '' : ` (${scale[0]} = ${classes[0]}, ${scale.at(-1)} = ${classes.at(-1)})`;
    const heading = `Expected ${name}`;
    return {
      probability: false,
      title: `Mean ${name}${key}`,
      heading,
      label: 'Expected grade',
      noun: 'expected grade',
      observed: 'the mean grades',
    };
  },
  observe: ({ values, scale }, rows) => [mean(Float64Array.from(rows, (row) => scale[values[row]]))],
  assumption: {
    name: 'proportional odds',
    heading: 'Its effect across the grades',
    grows: 'Stronger among the higher grades',
    fades: 'Stronger among the lower grades',
    note: 'The model takes each odds ratio to be the same at every cut between grades.',
  },
  effectNote: ({ name }) =>
    `Odds ratios of a higher grade of ${name}, from a proportional odds model; 1 is no effect.`,
  checks: ({ name, classes }) => ({
    subject: `each cut between the grades of ${name}`,
    predicted: 'Predicted probability',
    observed: 'Observed share',
    shares: true,
    measured: 'The share of rows at or above each grade',
    parts: {
      noun: 'cut',
      names: classes.slice(1).map((grade, i, all) => (i < all.length - 1 ? `${grade} or higher` : grade)),
      note: 'At each cut, the grades from it upwards are set against those below.',
    },
  }),
  meanings: () => ({
    concordance:
      'Of two rows with different grades, how often the higher was predicted higher; 0.5 is chance',
    brier: 'Squared error of the probabilities, averaged over the cuts between grades; lower is better',
  }),
  achievement: (_, concordance) => ({
    none: 'ordered the grades no better than chance',
    unclear: 'was not clearly better than chance',
    clear: `told which of two rows with different grades has the higher one ${formatPercent(concordance)} of the time`,
  }),
  performanceNote: () => undefined,
  scatter: false,
  differenceDecimals: () => 4,
};
