// A formula's text to a tree in which every node knows its place, so that a mistake can be pointed at.
import { quote } from '../../table/wording';
import { FormulaError, type Span } from './error';
import { type Token, tokensOf } from './tokens';

export const MOST_DEPTH = 40;

export type Node = Span &
  (
    | { readonly kind: 'number'; readonly value: number }
    | { readonly kind: 'text'; readonly value: string }
    | { readonly kind: 'column'; readonly name: string }
    | { readonly kind: 'call'; readonly name: string; readonly parts: readonly Node[] }
    /** `negate` and `not` have one part, `in` has any number, and the others two. */
    | { readonly kind: 'operation'; readonly name: string; readonly parts: readonly Node[] }
  );

const [NOT, COMPARISON, NEGATION, POWER] = [3, 4, 7, 8];

/** How tightly each sign holds what stands beside it. */
const BINDING = new Map<string, number>([
  ['or', 1],
  ['and', 2],
  ...['==', '!=', '<', '<=', '>', '>=', 'in', 'not'].map((sign) => [sign, COMPARISON] as const),
  ['+', 5],
  ['-', 5],
  ['*', 6],
  ['/', 6],
  ['^', POWER],
]);

const operation = (name: string, parts: readonly Node[], { start }: Span, { end }: Span): Node => ({
  kind: 'operation',
  name,
  parts,
  start,
  end,
});

/** Precedence climbing. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  private get next(): Token {
    return this.tokens[this.at];
  }

  private get last(): Token {
    return this.tokens[this.at - 1];
  }

  private take(sign: string): boolean {
    const found = this.next.kind === 'sign' && this.next.value === sign;
    if (found) this.at++;
    return found;
  }

  private unexpected(): FormulaError {
    const { next, last } = this;
    if (next.kind === 'sign' && next.value === ')')
      return new FormulaError('This bracket closes nothing.', next);
    const advice =
      next.value === ','
        ? 'Write decimals with a point.'
        : last.kind === 'word' || next.kind === 'word'
          ? 'Put a sign such as + or "and" before it, or a name with spaces in square brackets.'
          : 'Put a sign such as + or "and" before it.';
    return new FormulaError(`${quote(next.value)} was not expected here. ${advice}`, next);
  }

  private close(opening: Token): void {
    if (this.take(')')) return;
    throw this.next.kind === 'end'
      ? new FormulaError('This bracket is never closed.', opening)
      : this.unexpected();
  }

  /** After an opening bracket. */
  private list(): Node[] {
    const opening = this.last;
    const parts: Node[] = [];
    if (this.take(')')) return parts;
    do parts.push(this.expression(0));
    while (this.take(','));
    this.close(opening);
    return parts;
  }

  private operand(): Node {
    const token = this.next;
    const { kind, value, start, end } = token;
    if (kind === 'end') {
      throw this.at === 0
        ? new FormulaError('The formula is empty.', token)
        : new FormulaError(`Something must follow ${quote(this.last.value)}.`, this.last);
    }
    this.at++;
    if (kind === 'number') {
      if (!Number.isFinite(Number(value))) throw new FormulaError('This number is too large.', token);
      return { kind, value: Number(value), start, end };
    }
    if (kind === 'text') return { kind, value, start, end };
    if (kind === 'word' && this.take('('))
      return { kind: 'call', name: value, parts: this.list(), start, end: this.last.end };
    if (kind !== 'sign') return { kind: 'column', name: value, start, end };
    if (value === '(') {
      const inner = this.expression(0);
      this.close(token);
      return { ...inner, start, end: this.last.end };
    }
    if (value === '+') return this.expression(NEGATION);
    if (value !== '-' && value !== 'not')
      throw new FormulaError(`A value or a column is missing before ${quote(value)}.`, token);
    const part = this.expression(value === '-' ? NEGATION : NOT);
    if (value === '-' && part.kind === 'number') return { ...part, value: -part.value, start };
    return operation(value === '-' ? 'negate' : 'not', [part], token, part);
  }

  /** After `in` or `not`. */
  private membership(left: Node): Node {
    const negated = this.last.value === 'not';
    if ((negated && !this.take('in')) || !this.take('('))
      throw new FormulaError(
        'Write a list as: stage in ("I", "II"), or stage not in ("I", "II").',
        this.last,
      );
    const among = operation('in', [left, ...this.list()], left, this.last);
    return negated ? operation('not', [among], among, among) : among;
  }

  /** As much as binds more tightly than `least`. */
  private expression(least: number): Node {
    if (++this.depth > MOST_DEPTH) {
      throw new FormulaError(
        `The formula is nested too deeply: it may have ${MOST_DEPTH} levels. Compute its parts as columns of their own.`,
        this.last,
      );
    }
    let left = this.operand();
    for (let compared = false; ;) {
      const sign = this.next;
      const binding = sign.kind === 'sign' ? (BINDING.get(sign.value) ?? 0) : 0;
      if (binding <= least) break;
      if (compared && binding === COMPARISON)
        throw new FormulaError('Join two comparisons with "and", as in: age >= 18 and age < 65.', sign);
      compared = binding === COMPARISON;
      this.at++;
      if (sign.value === 'in' || sign.value === 'not') left = this.membership(left);
      else {
        const right = this.expression(binding === POWER ? POWER - 1 : binding);
        left = operation(sign.value, [left, right], left, right);
      }
    }
    this.depth--;
    return left;
  }

  whole(): Node {
    const tree = this.expression(0);
    if (this.next.kind !== 'end') throw this.unexpected();
    return tree;
  }
}

export const parseFormula = (formula: string): Node => new Parser(tokensOf(formula)).whole();

/** The columns that a formula names, each once. */
export function namesIn(formula: string): string[] {
  const within = (node: Node): string[] =>
    node.kind === 'column' ? [node.name] : 'parts' in node ? node.parts.flatMap(within) : [];
  return [...new Set(within(parseFormula(formula)))];
}
