import { InputError } from '../../work/errors';
import { asCategories, countCategories, MIN_EVENTS } from '../categories';
import type { OutcomeColumn, OutcomeKind } from '../kind';
import { listNames } from '../phrases';

const MOST_GRADES = 25;

/** The alphabet is no order of severity, so words need theirs from the column or from the user. */
function gradesOf(
  { name, levels = [], ordered }: OutcomeColumn,
  given: readonly string[],
): readonly string[] {
  if (given.length === 0) {
    if (ordered) return levels;
    throw new InputError(
      `The order of the grades of "${name}" is not known: ${listNames(levels)}. List them from the lowest to the highest (--grades).`,
    );
  }
  const missing = levels.filter((level) => !given.includes(level));
  if (missing.length > 0) {
    throw new InputError(
      `The list of grades lacks ${listNames(missing)}, which "${name}" holds. List them all, from the lowest.`,
    );
  }
  return [...new Set(given)].filter((grade) => levels.includes(grade));
}

export const encodeGrades: OutcomeKind<'ordinal'>['encode'] = (source, { grades = [] }) => {
  const column = asCategories(source.outcome);
  const { name, levels } = column;
  if (levels.length > MOST_GRADES) {
    throw new InputError(
      `"${name}" has ${levels.length} different values, and there can be at most ${MOST_GRADES} grades. Analyse it as an amount, or put it into bands.`,
    );
  }
  const classes = gradesOf(column, grades);
  const values = column.values.map((level) => classes.indexOf(levels[level]));
  const counts = countCategories(values, classes.length);
  const commonest = Math.max(...counts);
  if (values.length - commonest < MIN_EVENTS) {
    throw new InputError(
      `"${name}" is "${classes[counts.indexOf(commonest)]}" in all but ${values.length - commonest} of the rows, and at least ${MIN_EVENTS} must differ. Add rows, or choose another outcome.`,
    );
  }
  const numbers = classes.map(Number);
  const rising = numbers.every((number, i) => Number.isFinite(number) && !(number <= numbers[i - 1]));
  const scale = rising ? numbers : classes.map((_, place) => place + 1);
  return {
    outcome: { kind: 'ordinal', values, scale },
    description: { name, kind: 'ordinal', classes, counts, scale },
  };
};
