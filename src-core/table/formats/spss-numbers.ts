import { NumberCells } from '../cells/stored-cells';
import type { ReadOptions } from '../options';
import { numberText } from '../profile';
import { clockOrMoment } from './stored-numbers';

const DATE_FORMATS = new Set([20, 22, 23, 24, 28, 29, 30, 38, 39, 41]);
const TIME_FORMATS = new Set([21, 25, 40]);
/** SPSS counts seconds from the start of the Gregorian calendar. */
const EPOCH = Date.UTC(1582, 9, 14);

/** What the user has declared missing. */
export interface MissingNumbers {
  readonly codes: readonly number[];
  readonly range?: readonly number[];
}

/** A numeric variable of a system file or a portable file. */
export function spssNumbers(
  rows: number,
  numberAt: (row: number) => number,
  formatType: number,
  { codes, range }: MissingNumbers,
  rules?: ReadOptions['rules'],
): NumberCells {
  const [low, high] = range ?? [NaN, NaN];
  const isCode = (value: number) => codes.includes(value) || (value >= low && value <= high);
  const isTime = TIME_FORMATS.has(formatType);
  const meaning = clockOrMoment(rows, numberAt, {
    toDate:
      (isTime && rules !== '0.1') || DATE_FORMATS.has(formatType)
        ? (seconds) => EPOCH + 1000 * seconds
        : undefined,
    toClock: isTime ? (seconds) => seconds : undefined,
    missingCode:
      range || codes.length > 0 ? (value) => (isCode(value) ? numberText(value) : undefined) : undefined,
  });
  return new NumberCells(rows, numberAt, meaning);
}
