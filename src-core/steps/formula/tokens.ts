import { quote } from '../../table/wording';
import { FormulaError, type Span } from './error';

export const MOST_CHARACTERS = 4000;

export interface Token extends Span {
  /** A `word` may name a function or a column; a `name`, which stood in brackets, only a column. */
  readonly kind: 'number' | 'text' | 'word' | 'name' | 'sign' | 'end';
  /** Without quotes or brackets. A sign has its usual spelling. */
  readonly value: string;
}

const KEYWORDS = new Set(['and', 'or', 'not', 'in']);

/** As spreadsheets, R and print write them. */
const SPELLINGS = new Map(
  Object.entries({
    '=': '==',
    '<>': '!=',
    '≠': '!=',
    '≤': '<=',
    '≥': '>=',
    '**': '^',
    '×': '*',
    '÷': '/',
    '−': '-',
    '&&': 'and',
    '&': 'and',
    '||': 'or',
    '|': 'or',
    '!': 'not',
  }),
);

const WORD = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_.]*`;

/** A closing mark that is written twice stands for itself. */
const inside = (close: string) => (match: string) => match.slice(1, -1).replaceAll(close + close, close);

const PATTERNS: readonly [Token['kind'], RegExp, ((match: string) => string)?][] = [
  ['number', /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy],
  ['word', new RegExp(WORD, 'uy')],
  ['name', /\[(?:[^\]]|\]\])*\]/y, inside(']')],
  ['name', /`[^`]*`/y, inside('`')],
  ['text', /"(?:[^"]|"")*"/y, inside('"')],
  ['text', /'(?:[^']|'')*'/y, inside("'")],
  ['text', /[“„][^“”]*[“”]/y, inside('”')],
  ['sign', /<=|>=|==|!=|<>|\*\*|&&|\|\||[-+*/^(),<>=≤≥≠×÷−&|!]/y, (sign) => SPELLINGS.get(sign) ?? sign],
];

function tokenAt(formula: string, start: number): Token {
  for (const [kind, pattern, read] of PATTERNS) {
    pattern.lastIndex = start;
    const [match] = pattern.exec(formula) ?? [];
    if (match === undefined) continue;
    const span = { start, end: start + match.length };
    const lower = match.toLowerCase();
    return kind === 'word' && KEYWORDS.has(lower)
      ? { kind: 'sign', value: lower, ...span }
      : { kind, value: read?.(match) ?? match, ...span };
  }
  const [character] = formula.slice(start, start + 2);
  if (/["'“„[`]/.test(character)) {
    const what = character === '[' ? 'bracket' : 'quotation mark';
    throw new FormulaError(`This ${what} is never closed.`, { start, end: formula.length });
  }
  throw new FormulaError(
    `${quote(character)} means nothing in a formula. Put a name with such signs in square brackets, and a category in quotation marks.`,
    { start, end: start + character.length },
  );
}

export function tokensOf(formula: string): Token[] {
  const { length } = formula;
  if (length > MOST_CHARACTERS) {
    throw new FormulaError(
      `The formula is too long: it may have ${MOST_CHARACTERS.toLocaleString('en')} characters. Compute its parts as columns of their own.`,
      { start: MOST_CHARACTERS, end: length },
    );
  }
  const tokens: Token[] = [];
  for (let at = 0; at < length;) {
    if (/\s/.test(formula[at])) at++;
    else at = tokens[tokens.push(tokenAt(formula, at)) - 1].end;
  }
  return [...tokens, { kind: 'end', value: '', start: length, end: length }];
}

const PLAIN_NAME = new RegExp(`^${WORD}$`, 'u');

/** A column as a formula names it. */
export function writeName(name: string): string {
  return PLAIN_NAME.test(name) && !KEYWORDS.has(name.toLowerCase())
    ? name
    : `[${name.replaceAll(']', ']]')}]`;
}

/** A category or a date as a formula gives it. */
export const writeText = (text: string): string => `"${text.replaceAll('"', '""')}"`;
