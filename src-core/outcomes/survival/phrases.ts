// A time to an event in words.
import type { DescriptionOf } from '../outcome';

type Described = DescriptionOf<'survival'>;

const UNITS = {
  minute: /^(minutes|mins)$/,
  hour: /^(hours|hrs)$/,
  day: /^day$|days$/,
  week: /^(week|wks?)$|weeks$/,
  month: /^(month|mos)$|months$/,
  year: /^(year|yrs?)$|years$/,
};

/** The unit that the last word of a time's name or title gives. In "status at 5 years" that is no unit. */
export function unitOfTime(title: string): string | undefined {
  const words = title.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase();
  const [last, ...before] = (words.match(/\p{L}+|\d+/gu) ?? []).reverse();
  const unitOf = (word = '') => Object.entries(UNITS).find(([, pattern]) => pattern.test(word))?.[0];
  if (/^\d/.test(before[0] ?? '')) return undefined;
  // "days to death"
  return unitOf(last) ?? (before.at(-1)?.endsWith('s') ? unitOf(before.at(-1)) : undefined);
}

const plain = (time: number) => String(Number(time.toPrecision(6)));

/** `60 months`, or the bare number where the unit is unknown. */
export function duration({ time }: Pick<Described, 'time'>, length: number): string {
  const unit = unitOfTime(time);
  return unit ? `${plain(length)} ${unit}${length === 1 ? '' : 's'}` : plain(length);
}

/** `within 60 months`, or `by futime 3000`. */
export function byHorizon(outcome: Pick<Described, 'time' | 'horizon'>): string {
  const { time, horizon } = outcome;
  return unitOfTime(time) ? `within ${duration(outcome, horizon)}` : `by ${time} ${plain(horizon)}`;
}

const EVENT_NOUN =
  /^(death|relapse|recurrence|progression|stroke|infection|readmission|rejection|transplant|discharge|failure)$/i;

/** The event as a noun, if its value is one, or its column is one and the value says yes. */
export function eventNoun({ name, event }: Pick<Described, 'name' | 'event'>): string | undefined {
  return [event, ...(/^(1|yes|true)$/i.test(event) ? [name] : [])].find((word) => EVENT_NOUN.test(word));
}

/** `risk of death within 60 months` */
export function riskPhrase(outcome: Described): string {
  return `risk of ${eventNoun(outcome) ?? 'the event'} ${byHorizon(outcome)}`;
}
