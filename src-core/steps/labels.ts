// Results know columns by their names. People read labels and units, which `labelled` puts in their place.
import { isUnit } from '../table/cells/numbers';
import type { Column } from '../table/table';

/** How a column is shown, where that is not just by its name. */
export interface ColumnLabel {
  readonly name: string;
  /** The label and the unit, such as "Body weight (kg)". No two columns of a table have the same. */
  readonly title: string;
  readonly unit?: string;
  readonly axis?: 'log';
  /** The name, in a result that has been `labelled`. */
  readonly inData?: string;
}

type Described = Pick<Column, 'name' | 'label' | 'unit'> & { readonly axis?: 'log' };

const LONGEST_LABEL = 120;

/** The row under a file's names is taken for labels, and as often holds units. */
function labelAndUnit({ name, label = '', unit }: Described): { label: string; unit?: string } {
  const bare = label.replace(/^[([](.*)[)\]]$/, '$1');
  const isOnlyUnit = bare !== label || isUnit(bare) || /^\S{0,8}[/%°]\S{0,8}$/.test(bare);
  if (isOnlyUnit && !unit) return { label: name, unit: bare };
  if (!/[\p{L}\p{N}]/u.test(label) || label === unit) return { label: name, unit };
  return { label: label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL - 1)}…` : label, unit };
}

export function titleOf(column: Described): string {
  const { label, unit } = labelAndUnit(column);
  const hasUnit = !unit || [`(${unit})`, `[${unit}]`, ` in ${unit}`].some((ending) => label.endsWith(ending));
  return (hasUnit ? label : `${label} (${unit})`).replace(/\s+/g, ' ');
}

export function labelsOf(columns: readonly Described[]): ColumnLabel[] {
  const described = columns.filter(({ label, unit, axis }) => label ?? unit ?? axis);
  if (described.length === 0) return [];
  const uses = new Map(columns.map(({ name }) => [name, 1]));
  const titles = described.map(titleOf);
  titles.forEach((title, i) => title !== described[i].name && uses.set(title, (uses.get(title) ?? 0) + 1));
  return described.map((column, i) => {
    const { name, axis } = column;
    const { unit } = labelAndUnit(column);
    const title = titles[i] !== name && uses.get(titles[i]) !== 1 ? `${titles[i]} [${name}]` : titles[i];
    return { name, title, ...(unit && { unit }), ...(axis && { axis }) };
  });
}

export const hasLogAxis = (labels: readonly ColumnLabel[] | undefined, name: string): boolean =>
  labels?.some((label) => label.axis === 'log' && (label.name === name || label.title === name)) ?? false;

/** The keys under which a result holds the name of a column, or a list of names. */
const NAMING = new Set(
  'name variable variables column columns covariates entered selected unconfirmed outcome group time exposure exclude include adjust'.split(
    ' ',
  ),
);
/** Steps and remedies speak of columns as the file does, and a model holds only numbers. */
const UNTOUCHED = new Set(['fullFit', 'preparation', 'remedy', 'model']);

/**
 * A copy of plain data in which each column goes by its title: under the keys that name columns, and where a
 * `message` has its name in “quotes”. Doing it twice changes nothing more.
 */
export function withLabels<Value>(value: Value, labels: readonly ColumnLabel[] = []): Value {
  const titles = new Map(labels.flatMap(({ name, title }) => (name === title ? [] : [[name, title]])));
  if (titles.size === 0) return value;
  const retitle = (name: string) => titles.get(name) ?? name;

  function visit(item: unknown, key: string): unknown {
    if (typeof item === 'string') {
      if (key === 'message') return item.replace(/(?<=“)[^“”]*(?=”)/g, retitle);
      return NAMING.has(key) ? retitle(item) : item;
    }
    if (typeof item !== 'object' || item === null || ArrayBuffer.isView(item) || UNTOUCHED.has(key))
      return item;
    if (Array.isArray(item)) return item.map((each) => visit(each, key));
    return Object.fromEntries(Object.entries(item).map(([own, each]) => [own, visit(each, own)]));
  }
  return visit(value, '') as Value;
}

/** A plan or a result as people read it. Commands, JSON and predictions take the result itself. */
export function labelled<Result extends { readonly labels?: readonly ColumnLabel[] }>(
  result: Result,
): Result {
  const labels = result.labels?.map((label) => ({ inData: label.name, ...label }));
  return labels ? withLabels({ ...result, labels }, labels) : result;
}
