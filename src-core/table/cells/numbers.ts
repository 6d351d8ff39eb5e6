import { Form } from './cells';

/** What was written with a number, or what a text may stand for, as bits. */
export const Mark = {
  below: 1,
  above: 2,
  percent: 4,
  grouped: 8,
  padded: 16,
  long: 32,
  unit: 64,
  bracketed: 128,
  clock: 256,
  /** Such as "90+". */
  topCoded: 512,
  /** Such as "<LOD" and "OOR >", which name no number. */
  tooLow: 1024,
  tooHigh: 2048,
  undetected: 4096,
  /** A PCR that never crossed its threshold. */
  undetermined: 8192,
} as const;

export interface ParsedCell {
  readonly form: Form;
  readonly value: number;
  readonly marks: number;
  readonly unit?: string;
}

/** A double holds every whole number of this many digits. */
export const EXACT_DIGITS = 15;

const NUMBER =
  /^'?([<>≤≥⩽⩾]=?)? ?([+-]?) ?(?:([$€£¥]) ?)?([+-]?)(\d(?:[\d.,' ]*\d)?\.?|[.,]\d+)(e[+-]?\d+)?(?: ?(%)|( ?)([\p{L}°$€£¥][\p{L}\d°/²³^]{0,11}))?$/iu;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:([.,])(\d+))?$/;
const UNIT =
  /^(?:[kmµμunp]?g|[kcmµμu]m|[mdµμf]l|mmHg|kPa|lbs?|bpm|kcal|°[CF]?|yrs?|years?|months?|weeks?|days?|hours?|min|ms|[$€£¥]|[\p{L}\d^]+\/[\p{L}\d²³/]+)$/iu;

export const isUnit = (text: string) => UNIT.test(text);

function toAscii(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2014\u2212]/g, '-')
    .replace(/[\u00a0\u2007\u2009\u202f]/g, ' ')
    .replace(/’/g, "'");
}

function parseDigits(digits: string, hasExponent: boolean): [Form, plain: string, marks: number] | undefined {
  if (/^\d+$/.test(digits)) {
    if (hasExponent) return [Form.stored, digits, 0];
    const padded = digits.length > 1 && digits[0] === '0' ? Mark.padded : 0;
    return [Form.whole, digits, padded | (digits.length > EXACT_DIGITS ? Mark.long : 0)];
  }
  if (/^\d*[.,]\d*$/.test(digits)) {
    const open = !hasExponent && /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
    if (digits.includes('.')) return [open ? Form.pointOrGroup : Form.point, digits, 0];
    return [open ? Form.commaOrGroup : Form.comma, digits.replace(',', '.'), 0];
  }
  const match = GROUPED.exec(digits);
  if (!match) return undefined;
  const [, whole, separator = ',', decimal, fraction = '0'] = match;
  if (decimal === separator) return undefined;
  const form =
    decimal === '.' || separator === ','
      ? Form.point
      : decimal === ',' || separator === '.'
        ? Form.comma
        : Form.whole;
  return [form, `${whole.replace(/\D/g, '')}.${fraction}`, Mark.grouped];
}

/** A number in any of the ways that people write one. */
export function parseNumber(text: string): ParsedCell | undefined {
  if (text.startsWith('(') && text.endsWith(')')) {
    const inner = parseSigned(text.slice(1, -1).trim());
    return inner && inner.value >= 0 ? { ...inner, marks: inner.marks | Mark.bracketed } : undefined;
  }
  // Accounting systems write the minus last, but "4-" is a grade.
  return parseSigned(/^\d[\d.,]+-$/.test(text) ? `-${text.slice(0, -1)}` : text);
}

function parseSigned(text: string): ParsedCell | undefined {
  const match = text.length <= 400 && NUMBER.exec(/[^ -~]/.test(text) ? toAscii(text) : text);
  if (!match) return undefined;
  const [, limit, sign, currency, secondSign, digits, exponent = '', percent, space, suffix] = match;
  // "3a" and "2nd" are categories.
  if ((sign && secondSign) || (suffix && !space && !isUnit(suffix))) return undefined;
  const parsed = parseDigits(digits, exponent !== '');
  if (!parsed) return undefined;
  const [form, plain, marks] = parsed;
  const value = Number(sign + secondSign + plain + exponent);
  if (!Number.isFinite(value)) return { form: Form.infinite, value: NaN, marks: 0 };
  const unit = currency ?? suffix;
  const side = limit ? ('<≤⩽'.includes(limit[0]) ? Mark.below : Mark.above) : 0;
  return { form, value, unit, marks: marks | side | (percent ? Mark.percent : 0) | (unit ? Mark.unit : 0) };
}
