import { Form, isAbsent, isDate, isNumber, type Field } from '../cells/cells';
import { isUnit, Mark } from '../cells/numbers';
import type { ColumnKind } from '../table';
import { compactDate } from './date-column';
import type { ColumnChoice, Decision } from './decisions';
import {
  identifierName,
  isAmountName,
  isCodeName,
  isCommentName,
  isDateName,
  isEventName,
  labellingKind,
} from './identifiers';
import type { Survey } from './survey';

/** `words` is categorical, identifier or text, which only the number of different values can tell. */
export interface Verdict {
  readonly kind: ColumnKind | 'words';
  readonly decision?: Decision;
}

const MOST_CATEGORIES = 50;
/** A scale or a set of codes has no more steps than this, and none higher. */
export const LONGEST_SCALE = 10;
/** Among the numbers of a scale, this share of words may be slips, given enough numbers to tell. */
const SLIPS = { mostShare: 0.05, leastNumbers: 3 };
/** With fewer numbers than this for each word, nobody expects a column to be numeric. */
const NOTABLE_NUMBERS_PER_WORD = 0.1;
/** Yes and no, or the bands on both sides of a cut. */
const TWO_WAYS = 2;
/** Codes such as diagnoses and postcodes have three digits or more. */
const LEAST_LONG_CODE = 100;
/** A spreadsheet's day counts: from 1905 to 2064, and some after 1941. */
const DAY_COUNTS = { least: 2000, most: 60_000, recent: 15_000 };
/** From 1954 under the name of an event; under any other, 2000 to 2036, which few amounts keep within. */
const LIKELY_DAYS = { event: [20_000, 50_000], any: [36_526, 50_000], leastDifferent: 8 };
/** The most different values that a column named like an identifier may have, and yet be categories. */
const MOST_UNDER_IDENTIFIER_NAME = { mostlyUnique: 2, numbered: 4, any: 20 };
/** The most categories that a column may have when all of its cells differ, or most of them. */
const MOST_UNREPEATED = { all: 3, most: 10 };
/** Nearly all identifiers differ. */
const IDENTIFIER_SHARE = 0.9;
/** The mean number of words, over the first `WORDS_SAMPLE` different values. */
const MOST_WORDS = { identifier: 3, category: 6 };
const WORDS_SAMPLE = 200;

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

const hasAtMost = (survey: Survey, numbers: number) => distinctNumbers(survey, numbers).size <= numbers;

function labelledKind(labels: ReadonlyMap<string, string>, survey: Survey): Verdict | undefined {
  const codes = new Set<string>();
  survey.forms.forEach((form, index) => {
    if (!isAbsent(form) && codes.size <= 2 * labels.size) codes.add(survey.cells.text(index));
  });
  const labelled = [...codes].filter((code) => labels.has(code)).length;
  const unusedScale = labelled === 0 && codes.size === 0;
  return unusedScale || labelled > codes.size / 2 || (labelled > 0 && codes.size <= TWO_WAYS)
    ? { kind: 'categorical' }
    : undefined;
}

/** Numbers with some words among them: a measurement with slips, or categories such as 1, 2, 3a, 3b? */
function areSlips(survey: Survey, numbers: number, words: number): boolean {
  if (numbers <= words) return false;
  const distinct = distinctNumbers(survey, LONGEST_SCALE);
  if (distinct.size > LONGEST_SCALE || [...distinct].some((value) => !Number.isInteger(value))) return true;
  if (distinct.size === numbers && [...distinct].some((value) => value > LONGEST_SCALE)) return true;
  const { examples = [] } = survey.findForms((form) => form === Form.text) ?? {};
  const areGrades = examples.some((text) => /^\d[a-d+]$|^\d+ ?(?:\+|[-–] ?\d+|or more)$/i.test(text));
  return !areGrades && words <= Math.max(1, SLIPS.mostShare * numbers) && numbers >= SLIPS.leastNumbers;
}

/** A date column that lost its format on the way out of a spreadsheet, though its name does not say "date". */
function suspectDayCounts({ name, role }: Field, survey: Survey): Decision | undefined {
  const { values } = survey;
  const areWithin = ([least, most]: readonly number[]) =>
    values.every((value) => !(value < least || value > most));
  if (role === 'measurement' || !areWithin(LIKELY_DAYS.event) || isAmountName(name)) return undefined;
  const areWhole = survey.counts[Form.whole] === survey.count(isNumber);
  const fit = areWhole && areWithin(LIKELY_DAYS.any) && !hasAtMost(survey, LIKELY_DAYS.leastDifferent - 1);
  if (!fit && !isEventName(name)) return undefined;
  return {
    code: 'may-be-dates',
    what: 'the numbers may be dates, which a spreadsheet counts in days (45292 is 1 January 2024). They were kept as numbers',
    choices: [readAs('date'), ['They are amounts', { kind: 'numeric' }]],
  };
}

export function decideKind(field: Field, survey: Survey, isFirst: boolean): Verdict {
  if (field.role === 'names') return { kind: 'identifier' };
  const labelled = field.valueLabels && labelledKind(field.valueLabels, survey);
  if (labelled) return labelled;

  const [numbers, dates, words] = [survey.count(isNumber), survey.count(isDate), survey.counts[Form.text]];
  if (dates > 0 && dates >= words && dates >= numbers) return { kind: 'date' };
  if (numbers === 0) return { kind: words + dates + survey.counts[Form.vague] > 0 ? 'words' : 'numeric' };
  if (
    field.role !== 'measurement' &&
    isCodeName(field.name) &&
    survey.values.some((value) => value >= LEAST_LONG_CODE)
  ) {
    const what = 'read as codes and not as amounts, because of its name';
    return { kind: 'words', decision: { code: 'kind', what, choices: [readAs('numeric')] } };
  }
  // Bands such as "<65" and "≥65", with no plain number among them.
  if (survey.findMarks(Mark.below | Mark.above)?.count === numbers && hasAtMost(survey, TWO_WAYS)) {
    const both = (survey.anyMarks & Mark.below) !== 0 && (survey.anyMarks & Mark.above) !== 0;
    if (both || words > 0) return { kind: 'words' };
  }
  if (words + dates > 0) {
    if (
      field.role !== 'measurement' &&
      identifierName(field.name) &&
      !hasAtMost(survey, MOST_UNDER_IDENTIFIER_NAME.numbered)
    ) {
      return { kind: 'words' };
    }
    if (!areSlips(survey, numbers, words + dates)) {
      const decision = {
        code: 'numbers-and-words',
        what: 'not read as numbers, because there are words among them',
        cells: survey.findForms((form) => form === Form.text || isDate(form)),
        choices: [['Read as numbers, and leave the words missing', { kind: 'numeric' }] as const],
      };
      const isNotable = numbers > NOTABLE_NUMBERS_PER_WORD * (words + dates);
      return { kind: 'words', decision: isNotable ? decision : undefined };
    }
  }

  const isCompactDate = (value: number) => Number.isNaN(value) || !Number.isNaN(compactDate(value));
  const isDayCount = (value: number) => !(value < DAY_COUNTS.least || value > DAY_COUNTS.most);
  const { values } = survey;
  const named = field.role !== 'measurement' && isDateName(field.name);
  if (
    named &&
    (values.every(isCompactDate) ||
      (values.every(isDayCount) && values.some((value) => value > DAY_COUNTS.recent)))
  ) {
    const what = 'read as dates, because of its name';
    return { kind: 'date', decision: { code: 'kind', what, choices: [readAs('numeric')] } };
  }
  const labelling = labellingKind(field, survey, isFirst);
  if (!labelling) return { kind: 'numeric', decision: suspectDayCounts(field, survey) };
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
  const sample = levels.slice(0, WORDS_SAMPLE);
  const wordsEach = sample.reduce((sum, level) => sum + level.split(' ').length, 0) / sample.length;
  const allDiffer = distinct === present;
  const mostDiffer = distinct > present / 2;
  const named = MOST_UNDER_IDENTIFIER_NAME;
  const strength = field.unnamed && allDiffer ? 'perhaps' : identifierName(field.name);
  if (strength === 'person' || (strength === 'thing' && /^id$/i.test(field.name) && distinct > TWO_WAYS)) {
    return { kind: 'identifier' };
  }
  if (
    strength &&
    (distinct > named.any || (distinct > named.mostlyUnique && mostDiffer) || (allDiffer && distinct > 1))
  ) {
    return { kind: 'identifier' };
  }
  if (strength === 'perhaps' && distinct > named.numbered && sample.every((level) => /\d/.test(level))) {
    return { kind: 'identifier' };
  }
  if (isCommentName(field.name)) return { kind: 'text' };
  const tooMany =
    distinct > MOST_CATEGORIES ||
    (mostDiffer && distinct > MOST_UNREPEATED.most) ||
    (allDiffer && distinct > MOST_UNREPEATED.all);
  if (!tooMany) return { kind: wordsEach > MOST_WORDS.category && mostDiffer ? 'text' : 'categorical' };
  const areCodes = sample.every((level) => /^\S*\d\S*$/.test(level));
  const kind =
    wordsEach <= MOST_WORDS.identifier && (distinct > IDENTIFIER_SHARE * present || areCodes)
      ? 'identifier'
      : 'text';
  if (mostDiffer) return { kind };
  const what = `read ${AS[kind]}, because it has more than ${MOST_CATEGORIES} different values`;
  return { kind, decision: { code: 'kind', what, choices: [readAs('categorical')] } };
}
