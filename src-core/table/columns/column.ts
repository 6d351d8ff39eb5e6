import { Form, type Field } from '../cells/cells';
import type { ColumnOptions, DateOrder, ReadOptions } from '../options';
import { AmbiguousInputError } from '../question';
import type { Column, ColumnKind } from '../table';
import { quote } from '../wording';
import { markBeyondRange, readTopCodes } from './beyond-range';
import { readClocks } from './clock-column';
import type { Conventions } from './conventions';
import { needsOrder, orderIs, provenDateOrder, settleDates } from './date-column';
import type { ColumnChoice, Decision } from './decisions';
import { identifierName } from './identifiers';
import { askedKind, decideKind, dropForeignUnits, kindOfWords, type Verdict } from './kind';
import { collectLevels, toCategories } from './level-column';
import { inOrder } from './level-order';
import { suggestCodeLevels } from './missing-codes';
import { settleNumbers } from './number-column';
import { suggestPlaceholders } from './placeholder-dates';
import { Survey } from './survey';

export interface ColumnContext {
  readonly options: ColumnOptions;
  /** The kind that the caller needs. Unlike the user's overrule, it gets no notice. */
  readonly expected?: ColumnKind;
  readonly file: Conventions;
  readonly isFirst: boolean;
  readonly rules?: ReadOptions['rules'];
}

const ORDERS = [orderIs('dmy'), orderIs('mdy')];

function describeAbsent(survey: Survey, kind: ColumnKind): (Decision | undefined)[] {
  if (survey.count((form) => form >= Form.vague) === 0) return [];
  const hasValues = kind === 'numeric' || kind === 'date';
  const describe = (code: string, what: string, forms: readonly number[], keepable: boolean) => {
    const cells = survey.findForms((form) => forms.includes(form));
    const codes = keepable ? (cells?.examples ?? []) : [];
    const choices = codes.map((text): ColumnChoice => [`Keep ${quote(text)} as a value`, { keep: [text] }]);
    return cells && { code, what, cells, choices, harmless: true };
  };
  const spellings = hasValues ? [Form.missing, Form.vague] : [Form.missing];
  return [
    describe('missing-spelling', 'a usual spelling of missing was read as missing', spellings, !hasValues),
    describe('error-cell', 'a spreadsheet error was left missing', [Form.error], false),
    describe('infinite', 'an infinite value was left missing', hasValues ? [Form.infinite] : [], false),
    describe(
      'declared-missing',
      'a code that the file declares missing was left missing',
      [Form.declared],
      true,
    ),
    describe('missing-asked', 'a code was read as missing, as you asked,', [Form.code], false),
  ];
}

function dateOrderOf(survey: Survey, { options, file }: ColumnContext): DateOrder | undefined {
  if (survey.counts[Form.openDate] === 0) return 'dmy';
  const order = options.dates ?? provenDateOrder(survey);
  if (order || !needsOrder(survey)) return order ?? 'dmy';
  return file.dateOrders.length === 1 ? file.dateOrders[0] : undefined;
}

/** Dates are no candidates unless asked for, so an open order need not stop the rest of the file from being read. */
function withoutDateOrder(name: string, survey: Survey, isAsked: boolean): Verdict {
  const cells = survey.findForms((form) => form === Form.openDate);
  if (isAsked) {
    throw new AmbiguousInputError(
      `In ${quote(name)}, ${quote(cells?.examples[0] ?? '')} may have the day or the month first, and the file does not show which.`,
      ORDERS.map(([label, own]) => ({ label, options: { columns: { [name]: own } } })),
    );
  }
  const what =
    'kept as text until you say whether the day or the month comes first, which the file does not show,';
  return { kind: 'text', decision: { code: 'date-order-open', what, cells, choices: ORDERS } };
}

/** Gives the phrases in a column that may be numeric the numbers that they stand for. */
function readPhrases(field: Field, survey: Survey, options: ColumnOptions, asked: ColumnKind | undefined) {
  if (survey.anyMarks === 0) return undefined;
  const isAsked = asked === 'numeric';
  if (!isAsked && (asked || field.role === 'names' || identifierName(field.name) === 'person'))
    return undefined;
  readTopCodes(survey, isAsked);
  markBeyondRange(field, survey, isAsked);
  return readClocks(field, survey, options, isAsked);
}

/** Decides the kind of a variable from all its cells, and reads them. */
export function readColumn(field: Field, context: ColumnContext): { column: Column; decisions: Decision[] } {
  const { options, expected, file, isFirst, rules } = context;
  const { name, label, origin, bookkeeping } = field;
  const survey = new Survey(field.cells, options, rules);
  const asked = expected ?? options.kind;
  const clocks = readPhrases(field, survey, options, asked);
  const mixedUnits = dropForeignUnits(field, survey);

  let verdict: Verdict = asked
    ? { kind: asked, decision: expected ? undefined : askedKind(asked) }
    : clocks
      ? { kind: 'numeric' }
      : decideKind(field, survey, isFirst);
  const order = verdict.kind === 'date' ? dateOrderOf(survey, context) : 'dmy';
  if (!order) verdict = withoutDateOrder(name, survey, asked !== undefined);

  // V8 gives an object that begins with a spread a hidden class of its own, which doubles a wide table's overhead.
  const details = {
    ...(label && label !== name && { label }),
    ...(origin && { origin }),
    ...(bookkeeping && { bookkeeping }),
  };
  const decisions = [verdict.decision, clocks?.decision, mixedUnits];
  let column: Column;
  if (verdict.kind === 'numeric' || verdict.kind === 'date') {
    decisions.push(
      ...(verdict.kind === 'numeric'
        ? settleNumbers(field, survey, options, file)
        : [...settleDates(survey, order ?? 'dmy'), suggestPlaceholders(survey, options.keep ?? [])]),
    );
    column = {
      name,
      ...details,
      kind: verdict.kind,
      values: survey.values,
      ...(clocks && { unit: clocks.unit }),
    };
  } else {
    const found = collectLevels(survey);
    const present = found.codes.reduce((count, code) => count + Number(code >= 0), 0);
    const { kind, decision } =
      verdict.kind === 'words'
        ? kindOfWords(field, found.levels, present)
        : { kind: verdict.kind, decision: undefined };
    const categories = kind === 'categorical' ? toCategories(field, survey, found, options) : undefined;
    const levels = categories ? inOrder(categories, field.valueLabels !== undefined) : found;
    decisions.push(decision, categories?.decision);
    if (categories) decisions.push(suggestCodeLevels(survey, categories, options.keep ?? []));
    column = { name, ...details, kind, ...levels };
  }
  decisions.push(...describeAbsent(survey, column.kind));
  return { column, decisions: decisions.filter((decision) => decision !== undefined) };
}
