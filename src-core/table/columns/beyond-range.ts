// Results that say where a value lies, and not what it is.
import { Form, isNumber, type Field } from '../cells/cells';
import { Mark } from '../cells/numbers';
import { topCode } from '../cells/phrases';
import type { ColumnOptions } from '../options';
import { numberText } from '../profile';
import type { ColumnChoice, Decision } from './decisions';
import { isCycleName } from './identifiers';
import { LONGEST_SCALE } from './kind';
import type { Survey } from './survey';

/** Threshold cycles of a quantitative PCR, and the lengths of its usual runs. */
const CYCLES = { least: 3, late: 15, runs: [40, 45, 50] };
const BEYOND = Mark.tooLow | Mark.tooHigh | Mark.undetected | Mark.undetermined;

function numbersOf(survey: Survey) {
  let [low, high, hasFractions] = [Infinity, -Infinity, false];
  survey.values.forEach((value, index) => {
    if (Number.isNaN(value) || !isNumber(survey.forms[index])) return;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
    hasFractions ||= !Number.isInteger(value);
  });
  return { low, high, hasFractions, any: low <= high };
}

/** "90+" above ages is "≥90". "3+" is a grade, and "65+" beside "18-64" a band. */
export function readTopCodes(survey: Survey, isAsked: boolean): void {
  if (!(survey.anyMarks & Mark.topCoded)) return;
  const { high, any } = numbersOf(survey);
  // Bands such as "<50" and "50+" have no plain number among them.
  const limits = survey.findMarks(Mark.below | Mark.above)?.count;
  if (!isAsked && (!any || limits === survey.count(isNumber))) return;
  survey.forms.forEach((_, index) => {
    if (!survey.has(index, Mark.topCoded)) return;
    const bound = topCode(survey.cells.text(index));
    if (isAsked || (bound >= high && bound > LONGEST_SCALE)) survey.put(index, Form.whole, bound, Mark.above);
  });
}

function areCycles({ name }: Field, survey: Survey): boolean {
  const { low, high, hasFractions, any } = numbersOf(survey);
  const fit = hasFractions && low >= CYCLES.least && high > CYCLES.late && high <= Math.max(...CYCLES.runs);
  return fit || !any || isCycleName(name);
}

/** Among numbers, sets apart the words for a result beyond the assay's range, each with its side. */
export function markBeyondRange(field: Field, survey: Survey, isAsked: boolean): void {
  const beyond = survey.findMarks(BEYOND)?.count;
  if (!beyond) return;
  if (!isAsked && survey.count(isNumber) <= survey.counts[Form.text] - beyond) return;
  const cycles = areCycles(field, survey);
  survey.forms.forEach((_, index) => {
    if (!survey.has(index, BEYOND) || (survey.has(index, Mark.undetermined) && !cycles)) return;
    // The less there is of a target, the more cycles it takes.
    const isLate = survey.has(index, Mark.undetermined | (isCycleName(field.name) ? Mark.undetected : 0));
    const side = isLate ? Mark.undetermined : survey.has(index, Mark.tooHigh) ? Mark.tooHigh : Mark.tooLow;
    survey.put(index, Form.beyond, NaN, side);
  });
}

const valueChoice = (label: string, key: 'belowRange' | 'aboveRange', value: number): ColumnChoice => [
  `${label} (${numberText(value)})`,
  { [key]: Number(numberText(value)) },
  label,
];

/** Each choice names its number, so that new rows get the same one. */
function choicesOf(survey: Survey, key: 'belowRange' | 'aboveRange'): ColumnChoice[] {
  const { low, high, any } = numbersOf(survey);
  if (!any) return [];
  if (key === 'aboveRange') {
    const run = survey.findMarks(Mark.undetermined) && CYCLES.runs.find((cycles) => cycles >= high);
    const last = run ? [valueChoice('Use the last cycle', key, run)] : [];
    return [...last, valueChoice('Use the highest value', key, high)];
  }
  return [
    ...(low > 0 ? [valueChoice('Use half the lowest value', key, low / 2)] : []),
    valueChoice('Use the lowest value', key, low),
    ...(low > 0 ? [['Use 0', { [key]: 0 }] as const] : []),
  ];
}

const SIDES = [
  { key: 'belowRange', marks: Mark.tooLow, where: 'below' },
  { key: 'aboveRange', marks: Mark.tooHigh | Mark.undetermined, where: 'above' },
] as const;

/** The file does not say where the range ends, so these results get a value only from the user. */
export function settleBeyondRange(survey: Survey, options: ColumnOptions): Decision[] {
  if (survey.counts[Form.beyond] === 0) return [];
  return SIDES.flatMap(({ key, marks, where }): Decision[] => {
    const isBeyond = (index: number) => survey.forms[index] === Form.beyond && survey.has(index, marks);
    const cells = survey.find(isBeyond);
    if (!cells) return [];
    const value = options[key];
    const choices: ColumnChoice[] = [
      ...choicesOf(survey, key).filter(([, choice]) => choice[key] !== value),
      ['Leave them missing', { missing: [...cells.examples] }],
    ];
    const result = `a result ${where} the assay's range`;
    if (value === undefined) {
      const what = `${result} is no ordinary gap, and needs a value. Until it has one, it is missing`;
      return [{ code: 'beyond-range', what, cells, harmless: true, choices }];
    }
    survey.forms.forEach((_, index) => isBeyond(index) && (survey.values[index] = value));
    const what = `${result} was set to ${numberText(value)}, as you asked,`;
    const forMany = `${result} was given the value that you asked for`;
    return [{ code: 'beyond-range-set', what, forMany, cells, harmless: true, choices }];
  });
}
