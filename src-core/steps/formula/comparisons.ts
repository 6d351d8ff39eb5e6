import { standsAside } from '../../table/columns/level-order';
import { quote, quoted } from '../../table/wording';
import { fold, levelFinder } from '../values';
import { FormulaError } from './error';
import {
  type Call,
  codesOf,
  datesOf,
  numbersOf,
  type Operand,
  type Reader,
  type TextOperand,
  through,
  wrongType,
} from './operand';

export const COMPARISONS: Readonly<Record<string, (a: number, b: number) => boolean>> = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** A category that is not there is a slip of the pen, which would otherwise match no row or every row. */
function levelNamed(text: TextOperand, { literal = '', span }: Operand, lenient: boolean): number {
  const level = levelFinder(text)(literal);
  if (level >= 0 || lenient || text.name === undefined) return level;
  const advice =
    literal.trim() === '' ? 'For a blank, use missing(…).' : `It has ${quoted(text.levels) || 'none'}.`;
  throw new FormulaError(`${quote(text.name)} has no category ${quote(literal)}. ${advice}`, span);
}

/** Both sides as numbers that compare as the values do. `text` is not a literal, unless both are. */
function besideText(text: TextOperand, other: Operand, ordered: boolean, lenient: boolean): [Reader, Reader] {
  if (other.type !== 'text' && (other.literal === undefined || ordered || codesOf(text)))
    return [numbersOf(text), numbersOf(other)];
  if (ordered && (!text.order || other.literal === undefined)) {
    if (codesOf(text)) return [numbersOf(text), numbersOf(other)];
    throw wrongType(text, 'they have no order. Arrange the categories first, or use: in ("a", "b").');
  }
  if (other.type === 'text' && other.literal === undefined) {
    const own = new Map(text.levels.map((level, code) => [fold(level), code]));
    const codes = other.levels.map((level) => own.get(fold(level)) ?? -1);
    return [text.at, through(other, codes)];
  }
  const level = levelNamed(text, other, lenient && !ordered);
  if (!ordered) return [text.at, () => level];
  const isPlaced = (name: string) => !standsAside(name) && !text.unlisted?.includes(name);
  return [
    through(
      text,
      text.levels.map((name, place) => (isPlaced(name) ? place : NaN)),
    ),
    () => level,
  ];
}

function comparable(a: Operand, b: Operand, ordered: boolean, lenient: boolean): [Reader, Reader] {
  if (a.type === 'date' || b.type === 'date') return [datesOf(a), datesOf(b)];
  if (a.type === 'text' && a.literal === undefined) return besideText(a, b, ordered, lenient);
  if (b.type === 'text' && (b.literal === undefined || a.type === 'text')) {
    const [second, first] = besideText(b, a, ordered, lenient);
    return [first, second];
  }
  return [numbersOf(a), numbersOf(b)];
}

export function compare(sign: string, a: Operand, b: Operand, { lenient }: Call): Reader {
  const [left, right] = comparable(a, b, sign !== '==' && sign !== '!=', lenient);
  const holds = COMPARISONS[sign];
  return (row) => {
    const x = left(row);
    const y = right(row);
    return Number.isNaN(x) || Number.isNaN(y) ? NaN : Number(holds(x, y));
  };
}
