import { Form, isDate, type Field } from '../cells/cells';
import { Mark } from '../cells/numbers';
import { LIMIT_RULES, type ColumnOptions, type LimitRule } from '../options';
import { numberText } from '../profile';
import type { Conventions } from './conventions';
import { settleDecimals } from './decimal-mark';
import type { Decision } from './decisions';
import { readAs } from './kind';
import type { Survey } from './survey';

const LIMITS: Record<LimitRule, { factor: number; label: string; what: string }> = {
  half: {
    factor: 1 / 2,
    label: 'Use half a lower limit',
    what: 'a value below a limit was set to half the limit, and one above a limit to the limit,',
  },
  limit: { factor: 1, label: 'Use the limit itself', what: 'a value beyond a limit was set to the limit' },
  sqrt2: {
    factor: Math.SQRT1_2,
    label: 'Use a lower limit divided by √2',
    what: 'a value below a limit was set to the limit divided by √2, and one above a limit to the limit,',
  },
  missing: { factor: NaN, label: 'Leave them missing', what: 'a value beyond a limit was left missing' },
};

function applyLimits(survey: Survey, rule: LimitRule): Decision | undefined {
  const cells = survey.findMarks(Mark.below | Mark.above);
  if (!cells) return undefined;
  const { factor, what } = LIMITS[rule];
  survey.values.forEach((limit, index) => {
    if (!survey.has(index, Mark.below | Mark.above)) return;
    // Half of a negative limit would lie above it.
    if (rule === 'missing' || (limit > 0 && survey.has(index, Mark.below))) survey.values[index] *= factor;
  });
  const others = LIMIT_RULES.filter((other) => other !== rule);
  const choices = others.map((limits) => [LIMITS[limits].label, { limits }] as const);
  return { code: 'detection-limit', what, cells, harmless: true, choices };
}

function describeSigns(survey: Survey): Decision | undefined {
  const [unit] = survey.units.keys();
  if (unit) {
    const what = 'the unit was dropped from the numbers';
    return { code: 'unit', what, cells: survey.findMarks(Mark.unit), choices: [readAs('categorical')] };
  }
  if (!(survey.anyMarks & Mark.percent) && survey.counts[Form.percentage] === 0) return undefined;
  const isPercent = (index: number) =>
    survey.has(index, Mark.percent) || survey.forms[index] === Form.percentage;
  const fractions = survey.find(
    (index) => !isPercent(index) && survey.values[index] > 0 && survey.values[index] < 1,
  );
  return fractions
    ? {
        code: 'percent-mixed',
        what: 'percentages were read as written, 55% as 55, but some numbers without the sign may be fractions. Check those',
        cells: fractions,
        harmless: true,
      }
    : {
        code: 'percent',
        what: 'percentages were read as written, 55% as 55,',
        cells: survey.find(isPercent),
        harmless: true,
      };
}

const USUAL_CODE = /^(?:9+|9{2,}\.9+|9+[78]|8{2,}|7{2,}|-1|-9+|-9{2,}\.9+|-9+[78]|-8+|-7+)$/;

/** Usual codes such as 999 and −99 that lie far outside the other values. They are suggested, never removed. */
function suspectedCodes(values: Float64Array): number[] {
  const codes: number[] = [];
  for (;;) {
    let [low, high] = [Infinity, -Infinity];
    for (let row = 0; row < values.length; row++) {
      const value = values[row];
      if ((value < low || value > high) && !codes.includes(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    const found = [high, low].filter((end) => USUAL_CODE.test(String(end)));
    if (found.length === 0 || codes.length > 6) return codes;
    const isFar = (code: number) => {
      // 998 beside 999 is a code too, and says nothing of where the real values lie.
      const isOther = (value: number) => found.includes(value) && Math.abs(value) >= 77;
      const isSibling = (value: number) =>
        Math.abs(code) >= 77 &&
        Math.abs(value) >= 77 &&
        USUAL_CODE.test(String(value)) &&
        value !== 77 &&
        value !== 88;
      const rest = values.filter(
        (value) =>
          !Number.isNaN(value) &&
          value !== code &&
          !codes.includes(value) &&
          !isOther(value) &&
          !isSibling(value),
      );
      if (rest.length < 3) return false;
      const [least, most] = [rest.reduce((a, b) => Math.min(a, b)), rest.reduce((a, b) => Math.max(a, b))];
      if (code < 0 && least >= 0) return code < -1 || most > 1;
      const gap = code > 0 ? code - most : least - code;
      if (Math.abs(code) < 10) return gap >= 4 && rest.every(Number.isInteger);
      return gap > most - least && gap > Math.abs(code) / 4;
    };
    const far = found.filter(isFar);
    if (far.length === 0) return codes;
    codes.push(...new Set(far));
  }
}

function suggestCodes({ valueLabels }: Field, survey: Survey, keep: readonly string[]): Decision | undefined {
  const codes = suspectedCodes(survey.values).filter((code) => !keep.includes(numberText(code)));
  const missing = codes.map(numberText);
  if (codes.length > 0) {
    return {
      code: 'missing-code',
      what: 'a number far from the others may be a code for missing. It was kept as a value',
      cells: survey.find((index) => codes.includes(survey.values[index])),
      harmless: true,
      choices: [[`Treat ${missing.join(' and ')} as missing`, { missing }]],
    };
  }
  const cells = valueLabels && survey.find((index) => valueLabels.has(numberText(survey.values[index])));
  if (!cells) return undefined;
  return {
    code: 'partly-labelled',
    what: 'read as numbers, because most values have no label. Labelled values are',
    cells: { ...cells, examples: cells.examples.map((code) => `${code} = ${valueLabels.get(code)}`) },
    choices: [
      readAs('categorical'),
      ['Treat the labelled values as missing', { missing: [...valueLabels.keys()] }],
    ],
  };
}

/** Turns the survey's values into those of a numeric column. */
export function settleNumbers(
  field: Field,
  survey: Survey,
  options: ColumnOptions,
  file: Conventions,
): (Decision | undefined)[] {
  const isUnreadable = (form: number) => form === Form.text || isDate(form);
  const unreadable = survey.findForms(isUnreadable);
  if (unreadable) survey.forms.forEach((form, index) => isUnreadable(form) && survey.drop(index, Form.text));
  return [
    unreadable && {
      code: 'not-a-number',
      what: 'what is not a number was left missing',
      cells: unreadable,
      choices: [readAs('categorical'), readAs('text')],
    },
    ...settleDecimals(field.name, survey, options.decimal, file),
    applyLimits(survey, options.limits ?? 'half'),
    describeSigns(survey),
    suggestCodes(field, survey, options.keep ?? []),
  ];
}
