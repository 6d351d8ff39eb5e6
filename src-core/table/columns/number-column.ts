import { Form, isDate, isNumber, type Field } from '../cells/cells';
import { Mark } from '../cells/numbers';
import { BRACKET_RULES, LIMIT_RULES, type ColumnOptions, type LimitRule } from '../options';
import { AmbiguousInputError } from '../question';
import { quote } from '../wording';
import { settleBeyondRange } from './beyond-range';
import type { Conventions } from './conventions';
import { settleDecimals } from './decimal-mark';
import type { Decision } from './decisions';
import { readAs } from './kind';
import { suggestCodes } from './missing-codes';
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
  const { factor } = LIMITS[rule];
  survey.values.forEach((limit, index) => {
    if (!survey.has(index, Mark.below | Mark.above)) return;
    // Half of a negative limit would lie above it.
    if (rule === 'missing' || (limit > 0 && survey.has(index, Mark.below))) survey.values[index] *= factor;
  });
  // The rules differ only below a limit.
  const isAboveOnly = !(survey.anyMarks & Mark.below);
  const shown = isAboveOnly && rule !== 'missing' ? 'limit' : rule;
  const offered = isAboveOnly ? (['limit', 'missing'] as const) : LIMIT_RULES;
  const others = offered.filter((other) => other !== shown);
  const choices = others.map((limits) => [LIMITS[limits].label, { limits }] as const);
  return { code: 'detection-limit', what: LIMITS[shown].what, cells, harmless: true, choices };
}

const BRACKETS = { negative: 'read as negative', positive: 'read as positive', missing: 'left missing' };

/** A stray one is left missing like any slip. Many are a convention, which only the user knows. */
function applyBrackets(name: string, survey: Survey, asked: ColumnOptions['brackets']): Decision | undefined {
  const cells = survey.findMarks(Mark.bracketed);
  if (!cells) return undefined;
  const choices = BRACKET_RULES.map((brackets) => [`They are ${brackets}`, { brackets }] as const);
  if (!asked && cells.count > Math.max(1, 0.02 * survey.count(isNumber))) {
    throw new AmbiguousInputError(
      `In ${quote(name)}, numbers in brackets such as ${quote(cells.examples[0])} (${cells.place.text}) may be negative, as in accounts, or estimates.`,
      choices.map(([label, own]) => ({ label, options: { columns: { [name]: own } } })),
    );
  }
  const rule = asked ?? 'missing';
  const factor = { negative: -1, positive: 1, missing: NaN }[rule];
  survey.values.forEach((value, index) => {
    if (survey.has(index, Mark.bracketed)) survey.values[index] = factor * value;
  });
  const others = choices.filter(([, { brackets }]) => brackets !== rule);
  return {
    code: 'brackets',
    what: `a number in brackets was ${BRACKETS[rule]}`,
    cells,
    harmless: true,
    choices: others,
  };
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
    applyBrackets(field.name, survey, options.brackets),
    describeSigns(survey),
    suggestCodes(field, survey, options.keep ?? []),
    ...settleBeyondRange(survey, options),
  ];
}
