// What the signs of a formula do. A missing input gives a missing result, unless the other side settles it.
import { DAY, validDate } from '../../table/cells/dates';
import { compare, COMPARISONS } from './comparisons';
import { type Call, numbersOf, type Operand, type Reader, truthsOf } from './operand';

type Arithmetic = (a: number, b: number, fail: Call['fail']) => number;

const ARITHMETIC: Readonly<Record<string, Arithmetic>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b, fail) => (b === 0 ? fail('Division by zero') : a / b),
  '^': (a, b, fail) => {
    if (a === 0 && b < 0) return fail('Division by zero');
    return a < 0 && !Number.isInteger(b) ? fail('The root of a negative number') : a ** b;
  },
};

/** `compute` sees no missing value, and an infinite result is a mishap. */
export function combine(left: Reader, right: Reader, compute: Arithmetic, { fail }: Call): Reader {
  return (row) => {
    const a = left(row);
    const b = right(row);
    if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
    const value = compute(a, b, fail);
    return Math.abs(value) === Infinity ? fail('A result that is too large') : value;
  };
}

/** Dates count in days: one taken from another, or days added to one. */
function arithmetic(sign: string, call: Call): Operand {
  const { parts, span } = call;
  const [a, b] = parts;
  if (a.type === 'date' && b.type === 'date' && sign === '-')
    return { type: 'number', span, at: combine(a.at, b.at, (to, from) => (to - from) / DAY, call) };
  if (a.type === 'date' && (sign === '+' || sign === '-')) {
    const step = sign === '+' ? DAY : -DAY;
    const shift = (date: number, days: number) => {
      const shifted = validDate(date + Math.round(days * step));
      return Number.isNaN(shifted) ? Infinity : shifted;
    };
    return { type: 'date', span, at: combine(a.at, numbersOf(b), shift, call) };
  }
  return { type: 'number', span, at: combine(numbersOf(a), numbersOf(b), ARITHMETIC[sign], call) };
}

/** `and` is settled by a no, and `or` by a yes, whatever else is missing. */
function settledBy(decisive: number, conditions: readonly Reader[]): Reader {
  return (row) => {
    let truth = 1 - decisive;
    for (const condition of conditions) {
      const value = condition(row);
      if (value === decisive) return decisive;
      if (Number.isNaN(value)) truth = NaN;
    }
    return truth;
  };
}

export function operate(sign: string, call: Call): Operand {
  const { parts, span } = call;
  const [first, ...others] = parts;
  const truth = (at: Reader): Operand => ({ type: 'truth', span, at });
  if (sign in COMPARISONS) return truth(compare(sign, first, others[0], call));
  if (sign === 'and' || sign === 'or') return truth(settledBy(Number(sign === 'or'), parts.map(truthsOf)));
  if (sign === 'in') {
    const matches = others.map((other) => compare('==', first, other, call));
    return truth(settledBy(1, matches));
  }
  if (sign === 'not') {
    const holds = truthsOf(first);
    return truth((row) => 1 - holds(row));
  }
  if (sign !== 'negate') return arithmetic(sign, call);
  const number = numbersOf(first);
  return { type: 'number', span, at: (row) => -number(row) };
}
