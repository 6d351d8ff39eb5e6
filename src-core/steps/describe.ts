// Labels, units, kinds and categories, typed in or from a dictionary.
import { parseDate } from '../table/cells/dates';
import { inOrder } from '../table/columns/level-order';
import type { ColumnDescription, StepOf } from '../table/step';
import type { Column, LevelColumn } from '../table/table';
import { counted, quote, quoted } from '../table/wording';
import { InputError } from '../work/errors';
import { type Done, type Draft, isPersonal } from './draft';
import { asLevels, headOf, levelFinder, numberOfLevel, renamed } from './values';
import { inFull } from './wording';

type Categories = NonNullable<ColumnDescription['categories']>;

/** A measurement that has labels for a few special values has more than this many without one. */
const MOST_UNLISTED = 10;

function asKind(draft: Draft, column: Column, kind: Column['kind']): Column {
  const { name } = column;
  if (kind === column.kind) return column;
  if (kind !== 'numeric' && kind !== 'date') return { ...asLevels(column), kind };
  if ('values' in column) {
    throw new InputError(
      `${quote(name)} was read as ${column.kind === 'date' ? 'dates' : 'numbers'}. Change its kind in the way that the file is read (--kind).`,
    );
  }
  const { codes, levels } = column;
  const numbers = levels.map((level, code) =>
    kind === 'date' ? parseDate(level) : numberOfLevel(column, code),
  );
  const values = Float64Array.from(codes, (code) => numbers[code] ?? NaN);
  draft.warnOfRows(
    name,
    draft.where((row) => codes[row] >= 0 && Number.isNaN(values[row])),
    (rows) =>
      `What is no ${kind === 'date' ? 'unambiguous date' : 'number'} left ${quote(name)} missing in ${rows}.`,
  );
  return { ...headOf(column), kind, values };
}

function withCategories(draft: Draft, before: Column, categories: Categories): LevelColumn {
  const column = asLevels(before);
  const { name, levels } = column;
  const find = levelFinder(column);
  const labels = categories.map(({ code, label = code }) =>
    code === label ? (levels[find(code)] ?? code) : label,
  );
  const names = new Array<string | undefined>(levels.length).fill(undefined);
  // A file may hold the labels where the dictionary expects the codes. Codes come last, and so win.
  for (const texts of [labels, categories.map(({ code }) => code)])
    texts.forEach((text, i) => find(text) >= 0 && (names[find(text)] = labels[i]));

  const unlisted = levels.filter((_, level) => names[level] === undefined);
  if (!draft.lenient && 'values' in before && unlisted.length > Math.max(MOST_UNLISTED, categories.length)) {
    throw new InputError(
      `${quote(name)} has ${counted(unlisted.length, 'value')} that its categories do not list. List them, or give it the kind numeric.`,
    );
  }
  if (unlisted.length > 0) {
    const which = isPersonal(column) ? counted(unlisted.length, 'value') : quoted(unlisted);
    draft.warnings.push({
      column: name,
      message: `The categories of ${quote(name)} do not list ${which}, which stayed as read.`,
    });
  }
  const merged = renamed(
    column,
    names.map((label, level) => label ?? levels[level]),
    labels,
  );
  const aliases = merged.levels.map((level, place) => [
    ...new Set([
      ...(merged.aliases?.[place] ?? []),
      ...categories.flatMap(({ code }, i) => (labels[i] === level && code !== level ? code : [])),
    ]),
  ]);
  const { reference } = merged;
  return {
    ...headOf(column),
    ...('codes' in before && before.unit && { unit: before.unit }),
    kind: 'categorical',
    ...inOrder({ ...merged, aliases }, true),
    unlisted,
    ...(reference && { reference }),
  };
}

function withReference(draft: Draft, before: Column, text: string): Column {
  const column = asLevels(before);
  const reference = column.levels[levelFinder(column)(text)];
  if (reference !== undefined) return { ...column, reference };
  if (draft.lenient) return column;
  throw new InputError(
    `${quote(column.name)} has no category ${quote(text)} to be its reference. It has ${quoted(column.levels)}.`,
  );
}

export function describeColumn(draft: Draft, description: ColumnDescription): void {
  const { name, kind, categories = [], reference, axis } = description;
  let column = draft.column(name);
  const categorical = kind === undefined || kind === 'categorical';
  if (categorical && categories.length > 0) column = withCategories(draft, column, categories);
  else if (kind) column = asKind(draft, column, kind);
  if (categorical && reference !== undefined) column = withReference(draft, column, reference);

  if (axis === 'log' && column.kind === 'numeric' && !draft.lenient) {
    const { values } = column;
    const say = (rows: string) => `${quote(name)} is zero or negative in ${rows}, so its axis stays linear.`;
    draft.warnOfRows(
      name,
      draft.where((row) => values[row] <= 0),
      say,
    );
  }
  const changes = {
    label: description.label?.trim(),
    unit: description.unit?.trim(),
    axis: column.kind === 'numeric' ? axis?.replace('linear', '') : undefined,
  };
  column = { ...column };
  for (const [key, value] of Object.entries(changes)) {
    if (value) Reflect.set(column, key, value);
    else if (value === '') Reflect.deleteProperty(column, key);
  }
  draft.replace(column);
}

const KIND_WORDS = {
  numeric: 'numbers',
  categorical: 'categories',
  date: 'dates',
  identifier: 'an identifier',
  text: 'free text',
};

function inWords({ name, label, unit, kind, categories = [], reference, axis }: ColumnDescription): string {
  const named = categories.map(({ code, label = code }) => (code === label ? code : `${code} = ${label}`));
  const parts = [
    label !== undefined && (label ? `the label ${quote(label)}` : 'no label'),
    unit !== undefined && (unit ? `the unit ${quote(unit)}` : 'no unit'),
    kind && named.length === 0 && `read as ${KIND_WORDS[kind]}`,
    named.length > 0 && `the categories ${inFull(named)}, in that order`,
    reference !== undefined && `the reference ${quote(reference)}`,
    axis && `a ${axis === 'log' ? 'logarithmic' : 'linear'} axis`,
  ];
  return `Described ${quote(name)}: ${parts.filter(Boolean).join('; ') || 'no change'}.`;
}

/** A description of a column that is not there is passed over: a dictionary covers more than one export. */
export function describe(
  draft: Draft,
  { columns, file }: StepOf<'describe'>,
  later: ReadonlySet<string>,
): Done {
  const present = columns.filter(({ name }) => draft.has(name));
  for (const description of present) describeColumn(draft, description);
  const absent = columns.map(({ name }) => name).filter((name) => !draft.has(name) && !later.has(name));
  const count = counted(columns.length - absent.length, 'column');
  if (file === undefined) {
    for (const name of absent)
      draft.warnings.push({ column: name, message: `There is no column ${quote(name)} to describe.` });
    return { text: columns.length > 3 ? `Described ${count}.` : columns.map(inWords).join(' ') };
  }
  if (absent.length === columns.length) {
    throw new InputError(
      `The dictionary names none of the table's columns. It has ${quoted(absent)}. Check that it belongs to this table.`,
    );
  }
  const rest = absent.length > 0 ? ` Not in the table: ${quoted(absent)}.` : '';
  return { text: `Described ${count} by the dictionary ${quote(file)}.${rest}` };
}
