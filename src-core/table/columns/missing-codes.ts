import type { Field } from '../cells/cells';
import { NO_ANSWER, NULL_FLAVOUR } from '../cells/phrases';
import { numberText } from '../profile';
import { listed } from '../wording';
import type { ColumnChoice, Decision } from './decisions';
import { LONGEST_SCALE, readAs } from './kind';
import type { Levels } from './level-column';
import type { Survey } from './survey';

const lengths = [2, 3, 4, 5, 6, 7];
const repeated = (digit: string, last = digit) =>
  lengths.map((length) => Number(digit.repeat(length - 1) + last));
/** Such as 99, 998, 888 and 999.9, with either sign. */
const LONG_CODES = [
  ...['9', '8', '7'].flatMap((digit) => [...repeated(digit), ...repeated('9', digit)]),
  ...repeated('9').flatMap((nines) => [Number(`${nines}.9`), Number(`${nines}.99`)]),
];
const USUAL_CODES = new Set([9, -1, -7, -8, -9, ...LONG_CODES, ...LONG_CODES.map((code) => -code)]);
/** Such as Castor's −95 to −99, a survey's 8, 66 or 996, and the UK Biobank's −3, −121 and −818. */
const RARE_LONG_CODES = ['4', '5', '6'].flatMap((digit) => [...repeated(digit), ...repeated('9', digit)]);
const RARE_CODES = new Set([
  ...[7, 8, -2, -3, -4, -5, -6, -10, -11, -121, -818],
  ...RARE_LONG_CODES.filter((code) => code > 50).flatMap((code) => [code, -code]),
]);
const mayBeCode = (value: number) => USUAL_CODES.has(value) || RARE_CODES.has(value);

/** How far a code of one digit must lie from a scale. */
const LEAST_SMALL_GAP = 4;
/** To tell a small negative code from a value takes this many other values, and this many uses of the code. */
const [LEAST_TO_COMPARE, LEAST_USES] = [10, 3];

/** How often each possible code occurs. */
type Uses = ReadonlyMap<number, number>;
type Range = readonly [low: number, high: number];

function rangeWithout(values: Float64Array, isLeftOut: (value: number) => boolean): Range {
  let [low, high] = [Infinity, -Infinity];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if ((value < low || value > high) && !isLeftOut(value)) {
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return [low, high];
}

/**
 * Small negative numbers are codes in many surveys, and values on a scale or in a change. They are taken for codes
 * where the values from zero up could not run on into them.
 */
function areNegativeCodes(values: Float64Array, negatives: Uses, [low, high]: Range): boolean {
  const small = [...negatives].filter(([code]) => code >= -LONGEST_SCALE);
  if (small.every(([code]) => USUAL_CODES.has(code))) return true;
  const others = values.filter((value) => value >= 0);
  if (others.length < LEAST_TO_COMPARE) return false;
  const areUsed = small.map(([, uses]) => uses >= LEAST_USES);
  const areFractions = others.filter((value) => !Number.isInteger(value)).length > others.length / 2;
  if (low > LONGEST_SCALE || (areFractions && areUsed.includes(true))) return true;
  const [[lowest]] = small;
  const skipsOne = small.length < -lowest && -lowest !== high;
  return skipsOne && !areUsed.includes(false);
}

/** Those of the possible codes, in ascending order, that lie far outside the range of the other values. */
function farCodes(values: Float64Array, uses: Uses, [low, high]: Range): number[] {
  const codes = [...uses.keys()].filter((code) => code < low || code > high);
  const isLong = (code: number) => Math.abs(code) > LONGEST_SCALE;
  // Of a tick box, only ones may be left.
  if (low >= high) return low === high && (low === 0 || low === 1) ? codes.filter(isLong) : [];
  const negatives = new Map([...uses].filter(([code]) => code < 0));
  const negativesAreCodes = low >= 0 && areNegativeCodes(values, negatives, [low, high]);
  const gapOf = (code: number) => (code > 0 ? code - high : low - code);
  const isOffScale = (code: number) =>
    Number.isInteger(low) && Number.isInteger(high) && gapOf(code) >= Math.max(LEAST_SMALL_GAP, high - low);
  return codes.filter((code) => {
    // −1 beside 0 and 1 is a value.
    if (code < 0 && negativesAreCodes) return code < -1 || high > 1 || negatives.size > 1;
    if (isLong(code)) return gapOf(code) > high - low && gapOf(code) > Math.abs(code) / 4;
    const company = codes.filter((other) => !isLong(other) && other * code > 0);
    if (company.every((other) => USUAL_CODES.has(other))) return isOffScale(code);
    // 7 or 8 before 9, unless they are the thin tail of a count.
    const total = company.reduce((sum, other) => sum + (uses.get(other) ?? 0), 0);
    const standApart = gapOf(company[0]) >= LEAST_SMALL_GAP - 1 && (low > 0 || high === 1);
    return company.includes(9) && isOffScale(9) && standApart && total >= LEAST_USES;
  });
}

function usesOutside(values: Float64Array, [low, high]: Range): Uses {
  const uses = new Map<number, number>();
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value < low || value > high) uses.set(value, (uses.get(value) ?? 0) + 1);
  }
  return new Map([...uses].sort(([a], [b]) => a - b));
}

/** Usual codes that lie far outside the other values. They are suggested, never removed. */
function suspectedCodes(values: Float64Array): number[] {
  if (!rangeWithout(values, () => false).some(mayBeCode)) return [];
  // Each code is held against the values without any code, or it would hide the next. A rare one needs company.
  const range = rangeWithout(values, mayBeCode);
  const uses = usesOutside(values, range);
  const all = farCodes(values, uses, range);
  const rare = [...uses.keys()].filter((code) => !USUAL_CODES.has(code));
  const usual = farCodes(values, uses, [Math.min(range[0], ...rare), Math.max(range[1], ...rare)]);
  const isBacked = all.some((code) => code < 0 || USUAL_CODES.has(code));
  return [...uses.keys()].filter((code) => usual.includes(code) || (isBacked && all.includes(code)));
}

/** To treat suspected codes as missing, or to keep them and hear no more of it. */
export function codeChoices(codes: readonly string[]): ColumnChoice[] {
  const real = codes.length > 1 ? 'They are real values' : 'It is a real value';
  return [
    [`Treat ${listed(codes)} as missing`, { missing: [...codes] }, 'Treat them as missing'],
    [real, { keep: [...codes] }, 'They are real values'],
  ];
}

/** A code such as -99 or NASK among categories that are written in another way. */
export function suggestCodeLevels(
  survey: Survey,
  { codes, levels }: Levels,
  keep: readonly string[],
): Decision | undefined {
  const isNumeric = (level: string) => Math.abs(Number(level)) > LONGEST_SCALE && mayBeCode(Number(level));
  const others = levels.filter((level) => !isNumeric(level) && !NULL_FLAVOUR.test(level));
  const isCode = (level: string) =>
    isNumeric(level)
      ? Number(level) < 0 || !others.some((other) => /\d\d/.test(other))
      : NO_ANSWER.test(level) ||
        (NULL_FLAVOUR.test(level) && !others.some((other) => /^[A-Z]{2,3}$/.test(other)));
  const suspected = levels.map((level) => isCode(level) && !keep.includes(level));
  if (others.length === 0 || !suspected.includes(true)) return undefined;
  // A labelled code is missing by its code, which is what the cell holds.
  const cells = survey.find((index) => suspected[codes[index]] && !keep.includes(survey.cells.text(index)));
  const what = 'a category may be a code for missing. It was kept as a category';
  return (
    cells && { code: 'missing-category', what, cells, harmless: true, choices: codeChoices(cells.examples) }
  );
}

export function suggestCodes(
  { valueLabels, role }: Field,
  survey: Survey,
  keep: readonly string[],
): Decision | undefined {
  // Among thousands of genes, some have a count of 9 or 99 far above the rest.
  const isChance = (code: number) =>
    role === 'measurement' && code >= -LONGEST_SCALE && code < 999 && (code >= -1 || !USUAL_CODES.has(code));
  const codes = suspectedCodes(survey.values).filter(
    (code) => !keep.includes(numberText(code)) && !isChance(code),
  );
  if (codes.length > 0) {
    return {
      code: 'missing-code',
      what: 'a number far from the others may be a code for missing. It was kept as a value',
      cells: survey.find((index) => codes.includes(survey.values[index])),
      harmless: true,
      choices: codeChoices(codes.map(numberText)),
    };
  }
  const cells = valueLabels && survey.find((index) => valueLabels.has(numberText(survey.values[index])));
  if (!cells) return undefined;
  return {
    code: 'partly-labelled',
    what: 'read as numbers, because most values have no label. Labelled values are',
    cells: { ...cells, examples: cells.examples.map((code) => `${code} = ${valueLabels.get(code)}`) },
    choices: [
      readAs('categorical'),
      ['Treat the labelled values as missing', { missing: [...valueLabels.keys()] }],
    ],
  };
}
