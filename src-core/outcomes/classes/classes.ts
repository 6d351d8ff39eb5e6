import { InputError } from '../../work/errors';
import {
  asCategories,
  countCategories,
  informationOfCategories,
  MIN_EVENTS,
  rarestCategory,
} from '../categories';
import type { OutcomeKind } from '../kind';
import { contrastsOf, multinomial, perClass, predictClasses } from './likelihood';
import { classErrors, scoreClasses } from './metrics';

const MOST_CLASSES = 12;

export const classes: OutcomeKind<'classes'> = {
  noun: 'categories',
  settings: [],
  encode(source) {
    const { name, values, levels, reference = 0 } = asCategories(source.outcome);
    if (levels.length > MOST_CLASSES) {
      throw new InputError(
        `"${name}" has ${levels.length} categories, and an outcome can have at most ${MOST_CLASSES}. Merge some of them, or choose another outcome.`,
      );
    }
    const counts = countCategories(values, levels.length);
    const fewest = Math.min(...counts);
    if (fewest < MIN_EVENTS) {
      throw new InputError(
        `"${name}" is "${levels[counts.indexOf(fewest)]}" in only ${fewest} of the rows. Each category needs at least ${MIN_EVENTS}: merge it with another, or leave those rows out.`,
      );
    }
    return {
      outcome: { kind: 'classes', values, classes: levels.length },
      description: { name, kind: 'classes', classes: levels, counts, reference },
    };
  },
  categories: (description) => description.classes,
  encodeLike: ({ counts }, { outcome: { values } }) => ({ kind: 'classes', values, classes: counts.length }),

  ofClasses: true,
  strata: ({ values }) => values,
  information: informationOfCategories,
  cautions: (_, description) => rarestCategory(description.classes, description.counts),

  decidedBy: 'likelihood',
  likelihood: multinomial,
  priorSpread: () => 4,
  workingResiduals: perClass,
  baseline: (_outcome, _scores, own) => ({ parameters: own.slice() }),
  predict: predictClasses,
  effect: ({ classes: names, reference }) => ({
    measure: 'odds-ratio',
    classes: names
      .map((name, k) => ({
        name,
        against: names[reference],
        weights: contrastsOf(names.length).map((each) => each[k] - each[reference]),
      }))
      .filter((_, k) => k !== reference),
  }),
  quantities: (description) =>
    description.classes.map((one) => ({
      subject: `the probability that ${description.name} is ${one}`,
      probability: true,
    })),

  rowLoss: classErrors,
  error: { metric: 'brier', root: false },
  skill: { metric: 'brierSkill', chance: 0 },
  score: scoreClasses,
};
