// A filter as the builder's rows, and as the formula that it is stored as.
import { FormulaError } from '../../../../src-core/steps/formula/error';
import { type Node, parseFormula } from '../../../../src-core/steps/formula/parse';
import { writeName, writeText } from '../../../../src-core/steps/formula/tokens';
import { toNumber } from '../../../../src-core/steps/values';
import type { ColumnKind } from '../../../../src-core/table/table';

const SIGNS = ['==', '!=', '<', '<=', '>', '>='] as const;

export type Test = (typeof SIGNS)[number] | 'missing' | 'present';

export interface Condition {
  column?: string;
  test: Test;
  /** Categories, or one number, date or text. */
  values: string[];
}

export interface Filter {
  join: 'and' | 'or';
  conditions: Condition[];
}

type Tests = readonly (readonly [Test, string])[];

const EQUALITY: Tests = [
  ['==', 'is'],
  ['!=', 'is not'],
];
const PRESENCE: Tests = [
  ['present', 'has a value'],
  ['missing', 'is missing'],
];
const RANGES: Partial<Record<ColumnKind, Tests>> = {
  numeric: [
    ['>=', 'is at least'],
    ['<=', 'is at most'],
    ['>', 'is above'],
    ['<', 'is below'],
  ],
  date: [
    ['>=', 'is on or after'],
    ['<=', 'is on or before'],
    ['>', 'is after'],
    ['<', 'is before'],
  ],
};

/** The likeliest comes first. */
export const testsFor = (kind: ColumnKind = 'categorical'): Tests => [
  ...(RANGES[kind] ?? []),
  ...EQUALITY,
  ...PRESENCE,
];

export const needsValue = (test: Test): boolean => test !== 'missing' && test !== 'present';

function write({ column, test, values }: Condition, kind?: ColumnKind): string | undefined {
  if (column === undefined) return undefined;
  const name = writeName(column);
  if (!needsValue(test)) return `${test === 'present' ? 'not ' : ''}missing(${name})`;
  const written = values
    .filter((value) => value.trim() !== '')
    .map((value) => (kind === 'numeric' && !Number.isNaN(toNumber(value)) ? value.trim() : writeText(value)));
  if (written.length < 2) return written[0] && `${name} ${test} ${written[0]}`;
  return `${name} ${test === '!=' ? 'not ' : ''}in (${written.join(', ')})`;
}

/** Undefined until every condition is complete. */
export function toFormula({ join, conditions }: Filter, kindOf: (name: string) => ColumnKind | undefined) {
  const parts = conditions.map((condition) => write(condition, kindOf(condition.column ?? '')));
  return parts.every(Boolean) ? parts.join(` ${join} `) : undefined;
}

function read(node: Node): Condition | undefined {
  if (!('parts' in node)) return undefined;
  const [subject, ...others] = node.parts;
  if (node.kind === 'operation' && node.name === 'not') {
    const inner = read(subject);
    const test = inner && ({ missing: 'present', '==': '!=' } as Partial<Record<Test, Test>>)[inner.test];
    return inner && test && { ...inner, test };
  }
  const values = others.flatMap((other) => ('value' in other ? String(other.value) : []));
  if (subject?.kind !== 'column' || values.length < others.length) return undefined;
  const test =
    node.kind === 'call'
      ? node.name === 'missing' && node.name
      : node.name === 'in'
        ? '=='
        : SIGNS.find((sign) => sign === node.name);
  return test ? { column: subject.name, test, values } : undefined;
}

/** Undefined for a formula that the builder cannot show. */
export function toFilter(
  formula: string,
  kindOf: (name: string) => ColumnKind | undefined,
): Filter | undefined {
  try {
    const tree = parseFormula(formula);
    const join = tree.kind === 'operation' && tree.name === 'or' ? 'or' : 'and';
    const joined = (node: Node): Node[] =>
      node.kind === 'operation' && node.name === join ? node.parts.flatMap(joined) : [node];
    const conditions = joined(tree).map(read);
    const fits = (condition?: Condition): condition is Condition => {
      const kind = kindOf(condition?.column ?? '');
      return (
        testsFor(kind).some(([test]) => test === condition?.test) &&
        (kind === 'categorical' || (kind !== undefined && Number(condition?.values.length) <= 1))
      );
    };
    return conditions.every(fits) ? { join, conditions } : undefined;
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}
