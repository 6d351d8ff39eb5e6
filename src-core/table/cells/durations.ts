import type { ClockStyle } from '../options';

const COLONS =
  /^(-)?(?:(\d{1,5}) ?d(?:ays?)?,? )?(\d{1,6}):([0-5]\d)(?::([0-5]\d))?([.,]\d+)? ?(?:([ap])\.?m\.?|h|hrs?|uhr)?$/i;
const AMOUNT = String.raw`(\d{1,6}(?:[.,]\d+)?) ?`;
/** Such as "2 h 30 min", "1h30" and ISO 8601's "PT2H30M". */
const WORDS = new RegExp(
  `^p?(?:${AMOUNT}d(?:ays?)?,? ?)?t?(?:${AMOUNT}(?:h|hrs?|hours?|std)[.,]? ?)?(?:${AMOUNT}(?:m|mins?|minutes?)[.,]? ?|(?<=h ?)([0-5]\\d)$)?(?:${AMOUNT}(?:s|secs?|seconds?))?$`,
  'i',
);
const SECONDS_IN_WORDS = [86_400, 3600, 60, 60, 1];

const amount = (digits = '0') => Number(digits.replace(',', '.'));
const partsInWords = (text: string): (string | undefined)[] => WORDS.exec(text)?.slice(1) ?? [];

/** Has several parts, unlike "24h", which is as often the name of a visit. */
export const isClock = (text: string) =>
  COLONS.test(text) || partsInWords(text).filter(Boolean).length > (/^pt/i.test(text) ? 0 : 1);

/** Such as 2:50, which may be hours and minutes or minutes and seconds. */
export const hasOneColon = (text: string) => /^-?\d+:\d\d$/.test(text);

/** The seconds of a duration, or of a time of day since midnight; NaN for any other text. */
export function parseDuration(text: string, style: ClockStyle): number {
  const match = COLONS.exec(text);
  if (!match) {
    const parts = partsInWords(text);
    if (!parts.some(Boolean)) return NaN;
    return parts.reduce((sum, part, i) => sum + amount(part) * SECONDS_IN_WORDS[i], 0);
  }
  const [, sign, days, first, second, third, fraction, half] = match;
  const startsWithMinutes = !third && (fraction || (style === 'm:ss' && hasOneColon(text)));
  const [hours, minutes, seconds] = (startsWithMinutes ? ['0', first, second] : [first, second, third]).map(
    (part) => amount(part),
  );
  if (half && hours > 12) return NaN;
  const hour = half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
  return (sign ? -1 : 1) * (((amount(days) * 24 + hour) * 60 + minutes) * 60 + seconds + amount(fraction));
}
