// A formula's tree becomes nested closures over the columns. Its text is never run.
import { numberText } from '../../table/profile';
import type { Column } from '../../table/table';
import { listed, quote } from '../../table/wording';
import { InputError } from '../../work/errors';
import { FormulaError } from './error';
import { FUNCTIONS, takesCount } from './functions';
import { type Call, columnOperand, type Mishap, type Operand, truthsOf } from './operand';
import { operate } from './operations';
import { type Node, parseFormula } from './parse';

export interface Scope {
  readonly rows: number;
  readonly lenient: boolean;
  /** Throws `InputError` if there is none. */
  column(name: string): Column;
}

export interface Evaluated {
  readonly operand: Operand;
  /** One for each row, as the operand's reader gives them. */
  readonly values: Float64Array;
  /** The rows that each mishap left without a value. */
  readonly mishaps: ReadonlyMap<Mishap, readonly number[]>;
}

function columnAt(node: Node & { kind: 'column' }, scope: Scope): Operand {
  try {
    return columnOperand(scope.column(node.name), node);
  } catch (error) {
    throw error instanceof InputError ? new FormulaError(error.message, node) : error;
  }
}

function functionAt({ name, parts, start, end }: Node & { kind: 'call' }) {
  const found = FUNCTIONS.get(name.toLowerCase());
  if (!found) {
    const near = [...FUNCTIONS.keys()].filter((known) => name.toLowerCase().startsWith(known.slice(0, 2)));
    const advice =
      near.length > 0
        ? `Those that start alike are ${listed(near)}.`
        : `There are ${[...FUNCTIONS.keys()].join(', ')}.`;
    throw new FormulaError(`There is no function ${quote(name)}. ${advice}`, {
      start,
      end: start + name.length,
    });
  }
  if (takesCount(found, parts.length)) return found;
  throw new FormulaError(`Write this as: ${name.toLowerCase()}(${found.takes}).`, { start, end });
}

function compile(node: Node, scope: Scope, fail: Call['fail']): Operand {
  const span = { start: node.start, end: node.end };
  if (node.kind === 'column') return columnAt(node, scope);
  if (node.kind === 'text')
    return { type: 'text', span, literal: node.value, levels: [node.value], at: () => 0 };
  if (node.kind === 'number') {
    const { value } = node;
    return { type: 'number', span, literal: numberText(value), at: () => value };
  }
  const build = node.kind === 'call' ? functionAt(node).build : (call: Call) => operate(node.name, call);
  const parts = node.parts.map((part) => compile(part, scope, fail));
  return build({ parts, span, fail, lenient: scope.lenient });
}

/** Only the branch of an `if` that a row takes is computed, so only that can meet a mishap. */
export function evaluate(formula: string, scope: Scope, wanted?: 'condition'): Evaluated {
  const current: { mishap?: Mishap } = {};
  const operand = compile(parseFormula(formula), scope, (mishap) => {
    current.mishap ??= mishap;
    return NaN;
  });
  const at = wanted ? truthsOf(operand) : operand.at;
  const values = new Float64Array(scope.rows);
  const mishaps = new Map<Mishap, number[]>();
  for (let row = 0; row < values.length; row++) {
    // Adding zero turns −0, which no file would hold, into 0.
    values[row] = at(row) + 0;
    const { mishap } = current;
    if (mishap === undefined) continue;
    current.mishap = undefined;
    if (!Number.isNaN(values[row])) continue;
    if (!mishaps.has(mishap)) mishaps.set(mishap, []);
    mishaps.get(mishap)?.push(row);
  }
  return { operand, values, mishaps };
}
