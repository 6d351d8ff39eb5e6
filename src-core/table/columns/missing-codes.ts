import type { Field } from '../cells/cells';
import { numberText } from '../profile';
import type { Decision } from './decisions';
import { readAs } from './kind';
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

function rangeWithout(values: Float64Array, isLeftOut: (value: number) => boolean): [number, number] {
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

/** Usual codes that lie far outside the other values. They are suggested, never removed. */
function suspectedCodes(values: Float64Array): number[] {
  const ends = rangeWithout(values, () => false);
  if (!ends.some((end) => USUAL_CODES.has(end))) return [];
  const [low, high] = rangeWithout(values, (value) => USUAL_CODES.has(value));
  if (low >= high) return [];
  const isFar = (code: number) => {
    // −1 beside 0 and 1 is a value.
    if (code < 0 && low >= 0) return code < -1 || high > 1;
    const gap = code > 0 ? code - high : low - code;
    if (Math.abs(code) < 10)
      return gap >= Math.max(4, high - low) && Number.isInteger(low) && Number.isInteger(high);
    return gap > high - low && gap > Math.abs(code) / 4;
  };
  return [...new Set(values.filter((value) => USUAL_CODES.has(value)))].filter(isFar).sort((a, b) => a - b);
}

export function suggestCodes(
  { valueLabels, role }: Field,
  survey: Survey,
  keep: readonly string[],
): Decision | undefined {
  // Among thousands of genes, some have a count of 9 or 99 far above the rest.
  const isChance = (code: number) => role === 'measurement' && code >= -1 && code < 999;
  const codes = suspectedCodes(survey.values).filter(
    (code) => !keep.includes(numberText(code)) && !isChance(code),
  );
  const missing = codes.map(numberText);
  if (codes.length > 0) {
    return {
      code: 'missing-code',
      what: 'a number far from the others may be a code for missing. It was kept as a value',
      cells: survey.find((index) => codes.includes(survey.values[index])),
      harmless: true,
      choices: [[`Treat ${missing.join(' and ')} as missing`, { missing }]],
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
