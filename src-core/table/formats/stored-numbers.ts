import type { NumberMeaning } from '../cells/stored-cells';

/** The shortest decimal that gives this float, so that 4.2 is 4.2 and not 4.199999809. */
export function asTyped(float: number): number {
  if (Number.isInteger(float)) return float;
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(float.toPrecision(digits));
    if (Math.fround(short) === float) return short;
  }
  return float;
}

/** Ten years, in seconds. */
const LONGEST_CLOCK = 3653 * 86_400;

/**
 * SPSS, Stata and SAS keep a duration and a moment as the same kind of number, and a format that shows hours and
 * minutes fits both. Numbers that all lie many years from zero are moments whose date is only hidden.
 */
export function clockOrMoment(
  rows: number,
  numberAt: (row: number) => number,
  { toClock, toDate, missingCode }: NumberMeaning,
): NumberMeaning {
  if (!toClock || !toDate) return { toClock, toDate, missingCode };
  for (let row = 0; row < rows; row++) {
    const value = numberAt(row);
    if (Math.abs(toClock(value)) < LONGEST_CLOCK && missingCode?.(value) === undefined)
      return { toClock, missingCode };
  }
  return { toDate, missingCode };
}
