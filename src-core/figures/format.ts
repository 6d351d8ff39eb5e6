// The screen, the command line and every report print numbers through these functions, so they agree digit for digit.
// None depends on the machine's locale.
import type { Interval } from '../validation/performance';

export { capitalised } from '../table/wording';

export const MINUS = '−';
/** Stands where a number does not exist. */
export const NO_VALUE = '–';

function fixed(value: number, decimals: number, groupedFrom: number): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  const digits = Math.abs(value).toFixed(decimals);
  const grouped =
    Number(digits) < groupedFrom
      ? digits
      : digits.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
  return (value < 0 && Number(digits) !== 0 ? MINUS : '') + grouped;
}

/** `12,345.60`. Four digits get no comma, since they may be a year. What rounds to zero has no sign. */
export function formatFixed(value: number, decimals: number): string {
  return fixed(value, decimals, 10_000);
}

export function formatCount(count: number): string {
  return fixed(count, 0, 1000);
}

export function formatExponential(value: number, significant: number): string {
  return value
    .toExponential(significant - 1)
    .replace('+', '')
    .replaceAll('-', MINUS);
}

/** A measurement in the data's own units: `0.0457`, `54.3`, `1235`, `3.20e−7`. Whole digits are never rounded away. */
export function formatNumber(value: number, significant = 3): string {
  if (!Number.isFinite(value)) return NO_VALUE;
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return formatExponential(value, significant);
  if (Number.isInteger(value)) return formatFixed(value, 0);
  const exponent = Number(size.toExponential(significant - 1).split('e')[1]);
  return formatFixed(value, Math.max(0, significant - 1 - exponent));
}

/** One value of the data, without zeros that were not recorded: `4.4`. */
export function formatRecorded(value: number): string {
  return formatNumber(value, 5)
    .replace(/(\.\d*?)0+(?=e|$)/, '$1')
    .replace(/\.(?=e|$)/, '');
}

/** A share from 0 to 1: `35%`. Nothing but 0 and 1 reads as 0% or 100%. */
export function formatPercent(share: number, decimals = 0): string {
  if (!Number.isFinite(share)) return NO_VALUE;
  const text = formatFixed(share * 100, decimals);
  const unit = 10 ** -decimals;
  if (share > 0 && Number(text) === 0) return `<${formatFixed(unit, decimals)}%`;
  if (share < 1 && Number(text) === 100) return `>${formatFixed(100 - unit, decimals)}%`;
  return `${text}%`;
}

/** A p-value from its natural logarithm, so that it may lie below the smallest double: `0.034`, `2.1e−412`. */
export function formatLogP(logP: number): string {
  if (!Number.isFinite(logP)) return NO_VALUE;
  if (logP >= 0) return '1';
  if (logP >= Math.log(0.001)) return Math.exp(logP).toPrecision(2);
  const exponent = Math.floor(logP / Math.LN10);
  const mantissa = (10 ** (logP / Math.LN10 - exponent)).toFixed(1);
  return mantissa === '10.0' ? `1.0e${MINUS}${-exponent - 1}` : `${mantissa}e${MINUS}${-exponent}`;
}

export function formatP(p: number): string {
  return p === 0 ? '<1e−300' : formatLogP(Math.log(p));
}

/** `0.41 to 0.53`: a dash would be mistaken for a sign. */
export function formatInterval(
  { low, high }: Interval,
  format: (value: number) => string = formatNumber,
): string {
  return `${format(low)} to ${format(high)}`;
}

/** `1 row`, `1,204 rows`. */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** `a, b and c`; past `most` names, `a, b and 7 others`. */
export function listOf(names: readonly string[], most = Infinity): string {
  const shown =
    names.length > most + 1 ? [...names.slice(0, most), `${formatCount(names.length - most)} others`] : names;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}
