// The functions that a formula may call. Nothing outside this list can be reached from one.
import { DAY } from '../../table/cells/dates';
import { type Call, datesOf, numbersOf, type Operand, type Reader, through, truthsOf } from './operand';
import { combine } from './operations';

export interface FormulaFunction {
  /** Its arguments. One in square brackets may be left out, and "…" stands for any number more. */
  readonly takes: string;
  readonly help: string;
  build(call: Call): Operand;
}

const ofNumber = (help: string, compute: (x: number, fail: Call['fail']) => number): FormulaFunction => ({
  takes: 'x',
  help,
  build: (call) => ({
    type: 'number',
    span: call.span,
    at: combine(
      numbersOf(call.parts[0]),
      () => 0,
      (x, _, fail) => compute(x, fail),
      call,
    ),
  }),
});

const logarithm = (help: string, log: (x: number) => number) =>
  ofNumber(help, (x, fail) =>
    x > 0 ? log(x) : fail(x === 0 ? 'The logarithm of zero' : 'The logarithm of a negative number'),
  );

const folded = (readers: readonly Reader[], join: (a: number, b: number) => number, call: Call) =>
  readers.reduce((left, right) => combine(left, right, (a, b) => join(a, b), call));

const extreme = (help: string, pick: (a: number, b: number) => number): FormulaFunction => ({
  takes: 'a, b, …',
  help,
  build(call) {
    const dated = call.parts.some(({ type }) => type === 'date');
    const at = folded(call.parts.map(dated ? datesOf : numbersOf), pick, call);
    return { type: dated ? 'date' : 'number', span: call.span, at };
  },
});

const total = (help: string, divisor: (count: number) => number): FormulaFunction => ({
  takes: 'a, b, …',
  help,
  build(call) {
    const sum = folded(call.parts.map(numbersOf), (a, b) => a + b, call);
    const by = divisor(call.parts.length);
    return { type: 'number', span: call.span, at: (row) => sum(row) / by };
  },
});

const timeBetween = (unit: string, days: number): FormulaFunction => ({
  takes: 'from, to',
  help: `The ${unit} from one date to another`,
  build(call) {
    const [from, to] = call.parts.map(datesOf);
    return { type: 'number', span: call.span, at: combine(from, to, (a, b) => (b - a) / DAY / days, call) };
  },
});

const partOfDate = (help: string, part: (date: Date) => number): FormulaFunction => ({
  takes: 'date',
  help,
  build({ parts, span }) {
    const date = datesOf(parts[0]);
    return { type: 'number', span, at: (row) => part(new Date(date(row))) };
  },
});

/** Halves go away from zero, as in a spreadsheet, and 1.005 is taken as written. */
function roundTo(x: number, digits: number): number {
  const scale = 10 ** Math.trunc(Math.max(-300, Math.min(300, digits)));
  const scaled = Math.abs(x) * scale;
  return scaled >= 1e14 ? x : (Math.sign(x) * Math.round(Number(scaled.toPrecision(15)))) / scale;
}

/** One of several values in each row. They are brought to one type, and texts to one list of levels. */
function oneOf(values: readonly Operand[], { span }: Call, choose: (readers: Reader[]) => Reader): Operand {
  if (values.some(({ type }) => type === 'date'))
    return { type: 'date', span, at: choose(values.map(datesOf)) };
  const texts = values.filter((value) => value.type === 'text');
  if (texts.length < values.length) {
    const type = values.every(({ type }) => type === 'truth') ? 'truth' : 'number';
    return { type, span, at: choose(values.map(numbersOf)) };
  }
  const levels = [...new Set(texts.flatMap((text) => text.levels))].filter((level) => level.trim() !== '');
  const codes = new Map(levels.map((level, code) => [level, code]));
  const readers = texts.map((text) =>
    through(
      text,
      text.levels.map((level) => codes.get(level) ?? NaN),
    ),
  );
  return { type: 'text', span, levels, at: choose(readers) };
}

const DEFINITIONS: Readonly<Record<string, FormulaFunction>> = {
  log: logarithm('The natural logarithm', Math.log),
  ln: logarithm('The same as log', Math.log),
  log2: logarithm('The logarithm to base 2', Math.log2),
  log10: logarithm('The logarithm to base 10', Math.log10),
  exp: ofNumber('e to the power x', (x) => Math.exp(x)),
  sqrt: ofNumber('The square root', (x, fail) =>
    x < 0 ? fail('The root of a negative number') : Math.sqrt(x),
  ),
  abs: ofNumber('The size of a number, without its sign', (x) => Math.abs(x)),
  floor: ofNumber('Rounds down to a whole number', (x) => Math.floor(x)),
  ceiling: ofNumber('Rounds up to a whole number', (x) => Math.ceil(x)),
  round: {
    takes: 'x, [decimals]',
    help: 'Rounds to the nearest',
    build(call) {
      const [x, digits = () => 0] = call.parts.map(numbersOf);
      return { type: 'number', span: call.span, at: combine(x, digits, roundTo, call) };
    },
  },
  min: extreme('The smallest, or the earliest', Math.min),
  max: extreme('The largest, or the latest', Math.max),
  sum: total('The sum; missing if any is', () => 1),
  mean: total('The mean; missing if any is', (count) => count),
  days: timeBetween('days', 1),
  weeks: timeBetween('weeks', 7),
  months: timeBetween('months', 365.25 / 12),
  years: timeBetween('years', 365.25),
  year: partOfDate('The year of a date', (date) => date.getUTCFullYear()),
  month: partOfDate('The month of a date, from 1 to 12', (date) => date.getUTCMonth() + 1),
  if: {
    takes: 'condition, then, [otherwise]',
    help: 'One value or another; without the other, missing',
    build(call) {
      const [condition, ...values] = call.parts;
      const holds = truthsOf(condition);
      return oneOf(values, call, ([then, otherwise = () => NaN]) => (row) => {
        const truth = holds(row);
        return truth === 1 ? then(row) : truth === 0 ? otherwise(row) : NaN;
      });
    },
  },
  missing: {
    takes: 'x',
    help: 'Whether the value is missing',
    build: ({ parts: [{ at }], span }) => ({
      type: 'truth',
      span,
      at: (row) => Number(Number.isNaN(at(row))),
    }),
  },
  coalesce: {
    takes: 'a, b, …',
    help: 'The first that is not missing',
    build: (call) =>
      oneOf(call.parts, call, (readers) => (row) => {
        let value = NaN;
        for (let i = 0; i < readers.length && Number.isNaN(value); i++) value = readers[i](row);
        return value;
      }),
  },
};

export const FUNCTIONS: ReadonlyMap<string, FormulaFunction> = new Map(Object.entries(DEFINITIONS));

export function takesCount({ takes }: FormulaFunction, count: number): boolean {
  const all = takes.split(', ');
  const needed = all.filter((part) => /^\w/.test(part)).length;
  return count >= needed && (count <= all.length || takes.endsWith('…'));
}
