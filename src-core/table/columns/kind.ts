import { Form, isAbsent, isDate, isNumber, type Field } from '../cells/cells';
import { isUnit, Mark } from '../cells/numbers';
import type { ColumnKind } from '../table';
import { compactDate } from './date-column';
import type { ColumnChoice, Decision } from './decisions';
import { identifierName, isCodeName, isCommentName, isDateName, labellingKind } from './identifiers';
import type { Survey } from './survey';

/** `words` is categorical, identifier or text, which only the number of different values can tell. */
export interface Verdict {
  readonly kind: ColumnKind | 'words';
  readonly decision?: Decision;
}

const MOST_CATEGORIES = 50;
const AS: Record<ColumnKind, string> = {
  numeric: 'as numbers',
  categorical: 'as categories',
  date: 'as dates',
  identifier: 'as an identifier',
  text: 'as free text',
};

export const readAs = (kind: ColumnKind): ColumnChoice => [`Read ${AS[kind]}`, { kind }];

export const askedKind = (kind: ColumnKind): Decision => ({
  code: 'kind',
  what: `read ${AS[kind]}, as you asked`,
});

/** A unit is dropped only if it is the unit of the whole column. "154 lb" among kilograms is no number. */
export function dropForeignUnits({ name, label = '' }: Field, survey: Survey): Decision | undefined {
  if (survey.units.size === 0) return undefined;
  const [[unit, count]] = [...survey.units].sort(([, a], [, b]) => b - a);
  const named = `${name} ${label}`
    .toLowerCase()
    .split(/[\s_()[\],]+/)
    .includes(unit.toLowerCase());
  if (survey.units.size === 1 && (named || count >= survey.count(isNumber))) return undefined;
  const areMixed = [...survey.units.keys()].filter(isUnit).length > 1;
  const cells = survey.findMarks(Mark.unit);
  survey.forms.forEach((_, index) => survey.has(index, Mark.unit) && survey.drop(index, Form.text));
  survey.units.clear();
  return areMixed
    ? { code: 'mixed-units', what: 'numbers in different units were not converted', cells }
    : undefined;
}

function distinctNumbers({ values, forms }: Survey, most: number): Set<number> {
  const seen = new Set<number>();
  for (let row = 0; row < values.length && seen.size <= most; row++) {
    if (isNumber(forms[row])) seen.add(values[row]);
  }
  return seen;
}

function labelledKind(labels: ReadonlyMap<string, string>, survey: Survey): Verdict | undefined {
  const codes = new Set<string>();
  survey.forms.forEach((form, index) => {
    if (!isAbsent(form) && codes.size <= 2 * labels.size) codes.add(survey.cells.text(index));
  });
  const labelled = [...codes].filter((code) => labels.has(code)).length;
  const unusedScale = labelled === 0 && codes.size === 0;
  return unusedScale || labelled > codes.size / 2 || (labelled > 0 && codes.size <= 2)
    ? { kind: 'categorical' }
    : undefined;
}

/** Numbers with some words among them: a measurement with slips, or categories such as 1, 2, 3a, 3b? */
function areSlips(survey: Survey, numbers: number, words: number): boolean {
  if (numbers <= words) return false;
  const distinct = distinctNumbers(survey, 10);
  if (distinct.size > 10 || [...distinct].some((value) => !Number.isInteger(value))) return true;
  if (distinct.size === numbers && [...distinct].some((value) => value > 10)) return true;
  const { examples = [] } = survey.findForms((form) => form === Form.text) ?? {};
  const areGrades = examples.some((text) => /^\d[a-d+]$|^\d+ ?(?:\+|[-–] ?\d+|or more)$/i.test(text));
  return !areGrades && words <= Math.max(1, 0.05 * numbers) && numbers >= 3;
}

export function decideKind(field: Field, survey: Survey, isFirst: boolean): Verdict {
  if (field.role === 'names') return { kind: 'identifier' };
  const labelled = field.valueLabels && labelledKind(field.valueLabels, survey);
  if (labelled) return labelled;

  const [numbers, dates, words] = [survey.count(isNumber), survey.count(isDate), survey.counts[Form.text]];
  if (dates > 0 && dates >= words && dates >= numbers) return { kind: 'date' };
  if (numbers === 0) return { kind: words + dates + survey.counts[Form.vague] > 0 ? 'words' : 'numeric' };
  if (field.role !== 'measurement' && isCodeName(field.name) && survey.values.some((value) => value > 99)) {
    const what = 'read as codes and not as amounts, because of its name';
    return { kind: 'words', decision: { code: 'kind', what, choices: [readAs('numeric')] } };
  }
  // Bands such as "<65" and "≥65", with no plain number among them.
  if (survey.findMarks(Mark.below | Mark.above)?.count === numbers && distinctNumbers(survey, 2).size <= 2) {
    const both = (survey.anyMarks & Mark.below) !== 0 && (survey.anyMarks & Mark.above) !== 0;
    if (both || words > 0) return { kind: 'words' };
  }
  if (words + dates > 0) {
    if (field.role !== 'measurement' && identifierName(field.name) && distinctNumbers(survey, 4).size > 4) {
      return { kind: 'words' };
    }
    if (!areSlips(survey, numbers, words + dates)) {
      const decision = {
        code: 'numbers-and-words',
        what: 'not read as numbers, because there are words among them',
        cells: survey.findForms((form) => form === Form.text || isDate(form)),
        choices: [['Read as numbers, and leave the words missing', { kind: 'numeric' }] as const],
      };
      return { kind: 'words', decision: numbers > (words + dates) / 10 ? decision : undefined };
    }
  }

  const isCompactDate = (value: number) => Number.isNaN(value) || !Number.isNaN(compactDate(value));
  const isDayCount = (value: number) => !(value < 2000 || value > 60_000);
  const { values } = survey;
  const named = field.role !== 'measurement' && isDateName(field.name);
  if (
    named &&
    (values.every(isCompactDate) || (values.every(isDayCount) && values.some((value) => value > 15_000)))
  ) {
    const what = 'read as dates, because of its name';
    return { kind: 'date', decision: { code: 'kind', what, choices: [readAs('numeric')] } };
  }
  const labelling = labellingKind(field, survey, isFirst);
  if (!labelling) return { kind: 'numeric' };
  const { kind, why } = labelling;
  const what = `read ${AS[kind]} and not as amounts, because ${why}`;
  return { kind, decision: { code: 'kind', what, choices: [readAs('numeric')] } };
}

/** The kind of a column of words, from its different values and the number of cells that have one. */
export function kindOfWords(
  field: Field,
  levels: readonly string[],
  present: number,
): { kind: 'categorical' | 'identifier' | 'text'; decision?: Decision } {
  const distinct = levels.length;
  const sample = levels.slice(0, 200);
  const wordsEach = sample.reduce((sum, level) => sum + level.split(' ').length, 0) / sample.length;
  const allDiffer = distinct === present;
  const strength = field.unnamed && allDiffer ? 'perhaps' : identifierName(field.name);
  if (strength === 'person' || (strength === 'thing' && /^id$/i.test(field.name) && distinct > 2)) {
    return { kind: 'identifier' };
  }
  if (
    strength &&
    (distinct > 20 || (distinct > 2 && distinct > present / 2) || (allDiffer && distinct > 1))
  ) {
    return { kind: 'identifier' };
  }
  if (strength === 'perhaps' && distinct > 4 && sample.every((level) => /\d/.test(level))) {
    return { kind: 'identifier' };
  }
  if (isCommentName(field.name)) return { kind: 'text' };
  const tooMany =
    distinct > MOST_CATEGORIES || (distinct > 10 && distinct > present / 2) || (allDiffer && distinct > 3);
  if (!tooMany) return { kind: wordsEach > 6 && distinct > present / 2 ? 'text' : 'categorical' };
  const areCodes = sample.every((level) => /^\S*\d\S*$/.test(level));
  const kind = wordsEach <= 3 && (distinct > 0.9 * present || areCodes) ? 'identifier' : 'text';
  if (distinct > present / 2) return { kind };
  const what = `read ${AS[kind]}, because it has more than ${MOST_CATEGORIES} different values`;
  return { kind, decision: { code: 'kind', what, choices: [readAs('categorical')] } };
}
