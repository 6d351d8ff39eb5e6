import { Form } from '../cells/cells';
import { Mark } from '../cells/numbers';
import type { Decimal } from '../options';
import { AmbiguousInputError } from '../question';
import { quote } from '../wording';
import { decimalsIn, type Conventions } from './conventions';
import type { ColumnChoice, Decision } from './decisions';
import type { Survey } from './survey';

const OPEN = { point: Form.pointOrGroup, comma: Form.commaOrGroup };
const OTHER = { point: 'comma', comma: 'point' } as const;
const markIs = (decimal: Decimal): ColumnChoice => [`The decimal mark is the ${decimal}`, { decimal }];

function ask(name: string, survey: Survey, fileIsMixed: boolean): never {
  const open = survey.findForms((form) => form === OPEN.point || form === OPEN.comma);
  const [example = ''] = open?.examples ?? [];
  const digits = /\d+[.,]\d{3}/.exec(example)?.[0] ?? example;
  const reading = (decimal: Decimal) =>
    digits.includes(decimal === 'point' ? '.' : ',')
      ? Number(digits.replace(',', '.'))
      : digits.replace(/[.,]/, '');
  throw new AmbiguousInputError(
    `In ${quote(name)}, ${quote(example)} (${open?.place.text}) may have a decimal mark or a thousands separator, and ${fileIsMixed ? 'the file uses both decimal marks' : 'nothing else in the file shows which'}. Choose the decimal mark (--decimal).`,
    (['point', 'comma'] as const).map((decimal) => ({
      label: `The decimal mark is the ${decimal}, so it is ${reading(decimal)}`,
      options: fileIsMixed ? { columns: { [name]: { decimal } } } : { decimal },
    })),
  );
}

/** From the column's own numbers if they show it, otherwise from the rest of the file. */
function inferMark(name: string, survey: Survey, file: Conventions): Decimal {
  const own = decimalsIn(survey);
  if (own.length === 1) return own[0];
  if (own.length === 2) ask(name, survey, true);
  const hasCommas = survey.counts[OPEN.comma] > 0;
  if (file.decimals.length === 1 && !(hasCommas && survey.counts[OPEN.point] > 0)) return file.decimals[0];
  // Three decimals after a point are what programs write, unless the file has a continental look.
  if (file.decimals.length === 0 && !hasCommas && !file.semicolons) return 'point';
  return ask(name, survey, file.decimals.length === 2);
}

/** Settles the numbers such as 1,250 in the survey's values, and says what was made of commas and points. */
export function settleDecimals(
  name: string,
  survey: Survey,
  asked: Decimal | undefined,
  file: Conventions,
): Decision[] {
  const { counts, forms, values } = survey;
  const isOpen = counts[OPEN.point] + counts[OPEN.comma] > 0;
  const mark = isOpen ? (asked ?? inferMark(name, survey, file)) : undefined;
  const group = mark && OPEN[OTHER[mark]];
  const decisions: Decision[] = [];

  if ((group && counts[group] > 0) || survey.anyMarks & Mark.grouped) {
    forms.forEach((form, index) => {
      if (form === group) values[index] = Math.round(values[index] * 1000);
    });
    const cells = survey.find((index) => forms[index] === group || survey.has(index, Mark.grouped));
    const choices = mark && group && counts[group] > 0 ? [markIs(OTHER[mark])] : [];
    const what = 'thousands separators were removed';
    if (cells) decisions.push({ code: 'thousands', what, cells, harmless: true, choices });
  }
  if (counts[Form.point] > 0 && counts[Form.comma] > 0) {
    const rarer = counts[Form.point] <= counts[Form.comma] ? 'point' : 'comma';
    decisions.push({
      code: 'mixed-decimals',
      what: `both decimal marks occur, and both were read as such; the ${rarer} is`,
      cells: survey.findForms((form) => form === Form[rarer]),
      harmless: true,
    });
  } else if (mark && !asked && counts[OPEN[mark]] > 0 && counts[Form[mark]] === 0) {
    const unsupported = file.decimals.length === 0;
    if (mark === 'comma' || unsupported) {
      decisions.push({
        code: 'decimal-mark',
        what: `the ${mark} was read as a decimal mark and not as a thousands separator`,
        cells: survey.findForms((form) => form === OPEN[mark]),
        harmless: true,
        choices: [markIs(OTHER[mark])],
      });
    }
  }
  return decisions;
}
