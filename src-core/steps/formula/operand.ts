// What a part of a formula gives, and how one sort of value serves as another.
import { parseDate } from '../../table/cells/dates';
import type { Column, LevelColumn } from '../../table/table';
import { quote } from '../../table/wording';
import { numberOfLevel, toNumber } from '../values';
import { FormulaError, type Span } from './error';

/** A row's value, NaN where missing. A truth is 0 or 1, and text is the index of its level. */
export type Reader = (row: number) => number;

interface Known {
  readonly span: Span;
  readonly at: Reader;
  /** As it was typed, if it is one number or one text. */
  readonly literal?: string;
  /** If it is a column and nothing more. */
  readonly name?: string;
}

export type TextOperand = Known &
  Pick<LevelColumn, 'levels' | 'aliases' | 'order' | 'unlisted'> & { readonly type: 'text' };
export type Operand = TextOperand | (Known & { readonly type: 'number' | 'date' | 'truth' });

/** Why a row whose inputs are all there has no result. */
export type Mishap =
  | 'The logarithm of zero'
  | 'The logarithm of a negative number'
  | 'The root of a negative number'
  | 'Division by zero'
  | 'A result that is too large';

/** What a function or a sign is given. */
export interface Call {
  readonly parts: readonly Operand[];
  readonly span: Span;
  /** Notes it for the row that is being computed, and gives NaN. */
  readonly fail: (mishap: Mishap) => number;
  /** In new rows, a category that a formula names may well be absent. */
  readonly lenient: boolean;
}

export function columnOperand(column: Column, span: Span): Operand {
  const { name } = column;
  if ('values' in column) {
    const { kind, values } = column;
    return { type: kind === 'date' ? 'date' : 'number', name, span, at: (row) => values[row] };
  }
  const { codes } = column;
  return { ...column, type: 'text', span, at: (row) => (codes[row] < 0 ? NaN : codes[row]) };
}

const HOLDS = { number: 'numbers', date: 'dates', truth: 'yes or no', text: 'categories or text' };

export function wrongType({ name, type, span, literal }: Operand, wanted: string): FormulaError {
  const found =
    literal !== undefined
      ? `${quote(literal)} is ${type === 'text' ? 'text' : 'a number'}`
      : `${name === undefined ? 'This gives' : `${quote(name)} holds`} ${HOLDS[type]}`;
  return new FormulaError(`${found}, and ${wanted}`, span);
}

/** Reads a number for each level of a text. */
export function through({ at }: TextOperand, numbers: ArrayLike<number>): Reader {
  return (row) => {
    const level = at(row);
    return Number.isNaN(level) ? NaN : numbers[level];
  };
}

/** Categories serve by their codes, if each has one. */
export function codesOf(operand: TextOperand): number[] | undefined {
  const numbers = operand.levels.map((_, level) => numberOfLevel(operand, level));
  return numbers.some(Number.isNaN) ? undefined : numbers;
}

export function numbersOf(operand: Operand): Reader {
  if (operand.type === 'date')
    throw wrongType(operand, 'a number is needed here. Use days(from, to) or year(date).');
  if (operand.type !== 'text') return operand.at;
  const codes = codesOf(operand);
  if (codes) return through(operand, codes);
  const advice = operand.literal === undefined ? '' : ' Put the name of a column in square brackets.';
  throw wrongType(operand, `a number is needed here.${advice}`);
}

export function datesOf(operand: Operand): Reader {
  if (operand.type === 'date') return operand.at;
  const time = parseDate(operand.literal ?? '');
  if (Number.isNaN(time)) throw wrongType(operand, 'a date is needed here. Write one as "2024-12-31".');
  return () => time;
}

export function truthsOf(operand: Operand): Reader {
  if (operand.type === 'truth') return operand.at;
  if (operand.type === 'text') {
    const truths = operand.levels.map((level) => toNumber(level, true));
    if (truths.every((truth) => truth === 0 || truth === 1)) return through(operand, truths);
  }
  throw wrongType(operand, 'a condition is needed here, such as: age >= 18, or sex == "f".');
}
