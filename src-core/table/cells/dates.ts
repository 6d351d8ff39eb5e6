import type { DateOrder } from '../options';

export const DAY = 86_400_000;

/** The starts of month names in English, German, French, Spanish, Italian, Dutch and Portuguese. */
const MONTHS = [
  /^(jan|ene|gen|jän)/,
  /^(feb|f[eé]v)/,
  /^(m[aä]r|mrz|mrt|maa)/,
  /^(a[pbv]r)/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ago|ao[uû])/,
  /^(se[pt])/,
  /^(o[cktu]t)/,
  /^(nov)/,
  /^(d[eéi]c|dez)/,
];

const TIME = /[T ,:]+(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d{1,2})\2(\d{1,2})$|^(\d{4})(年)(\d{1,2})月(\d{1,2})日$/;
const OPEN = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const DAY_MONTH = /^(\d{1,2})(?:st|nd|rd|th)?[-/. ]{0,2}(\p{L}{3,10})[-/., ]{0,2}(\d{4}|\d\d)$/u;
const MONTH_DAY = /^(\p{L}{3,10})[-/. ]{1,2}(\d{1,2})(?:st|nd|rd|th)?[-/, ]{1,2}(\d{4})$/u;

const monthOf = (name: string) => MONTHS.findIndex((month) => month.test(name.toLowerCase())) + 1;

/** Years of two digits run from 1930 to 2029, as in Excel. */
const yearOf = (digits: string) =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 30 ? 2000 : 1900);

/** NaN unless the calendar has that day. */
export function dayOf(year: number, month: number, day: number): number {
  const time = Date.UTC(year, month - 1, day);
  const exists = month >= 1 && month <= 12 && new Date(time).getUTCDate() === day;
  return exists && year >= 1000 && year <= 9999 ? time : NaN;
}

function timeOf([, hours, minutes, seconds = '0', half, zone = '']: RegExpExecArray): number {
  const second = Number(seconds.replace(',', '.'));
  if (Number(hours) > (half ? 12 : 24) || Number(minutes) > 59 || second >= 61) return NaN;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const [, sign, zoneHours = 0, zoneMinutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return Math.round(((hour * 60 + Number(minutes) - offset) * 60 + second) * 1000);
}

function parseDay(text: string, order: DateOrder | undefined): number {
  let match;
  if ((match = YEAR_FIRST.exec(text))) {
    const [year, , month, day] = match.slice(1).filter(Boolean).map(Number);
    return dayOf(year, month, day);
  }
  if ((match = DAY_MONTH.exec(text))) return dayOf(yearOf(match[3]), monthOf(match[2]), Number(match[1]));
  if ((match = MONTH_DAY.exec(text))) return dayOf(yearOf(match[3]), monthOf(match[1]), Number(match[2]));
  if (!order || !(match = OPEN.exec(text))) return NaN;
  const [, first, , second, third] = match;
  if (order === 'ymd') return dayOf(yearOf(first), Number(second), Number(third));
  const [day, month] = order === 'dmy' ? [first, second] : [second, first];
  return dayOf(yearOf(third), Number(month), Number(day));
}

/** Milliseconds since 1970, or NaN. Without `order`, only dates that can be read one way are read. */
export function parseDate(text: string, order?: DateOrder): number {
  if (text.length < 6 || text.length > 48) return NaN;
  const time = TIME.exec(text);
  return time ? parseDay(text.slice(0, time.index), order) + timeOf(time) : parseDay(text, order);
}

/** The day that a spreadsheet means by a count. Excel takes 1900 for a leap year, which shifts its first days. */
export function fromDayCount(days: number, from1904 = false): number {
  const zero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < 60 ? 31 : 30);
  return validDate(zero + Math.round(days * 86_400) * 1000);
}

export const validDate = (time: number) =>
  time >= Date.UTC(1000, 0, 1) && time < Date.UTC(10_000, 0, 1) ? time : NaN;

/** A duration or a time of day, as hours:minutes:seconds. */
export function clockText(seconds: number): string {
  const milliseconds = Math.round(Math.abs(seconds) * 1000);
  const whole = Math.floor(milliseconds / 1000);
  const fraction = String((milliseconds % 1000) / 1000).slice(1);
  const parts = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  return (seconds < 0 ? '-' : '') + parts.map((part) => String(part).padStart(2, '0')).join(':') + fraction;
}
