// Finds follow-up times and the statuses that belong to them, from names and from the data.
import { extent } from '../../math/vectors';
import type { Column, NumberColumn, Table } from '../../table/table';
import { saysEvent } from '../categories';
import type { OutcomeSettings } from '../kind';
import { hintsOf, type NameHints, sameSubject } from './names';
import { type Pattern, patternOf } from './pattern';
import { type FewValues, fewValues } from './values';

const MOST_STATUSES = 6;
const FEWEST_TIMES = 7;
/** Among more columns some would show the pattern by chance, so a time must be named like one. */
export const MOST_UNNAMED = 300;
/** The points that a pair needs. A time's name gives up to 3. */
const ENOUGH = 4;

const ENDINGS = /\b(dead|died|death|deceased|alive|living|censor(ed)?)\b/i;
const CENSORED = /\b(alive|living|censor\w*|lost|no event|event.free|disease.?free|ongoing)\b/i;

export type StatusMeanings = Pick<OutcomeSettings, 'event' | 'censored'>;

export interface FollowUp {
  readonly time: string;
  readonly status: string;
  /** As far as they can be told. */
  readonly meanings: StatusMeanings;
  /** Whether the names alone say so. */
  readonly named: boolean;
  readonly pattern: Pattern;
}

interface Status extends FewValues {
  readonly name: string;
  readonly hints: NameHints;
}

/** Some follow-up is always short, which sets it apart from an age, a year or the expression of a gene. */
function couldBeTime(column: Column, { time }: NameHints): column is NumberColumn {
  if (column.kind !== 'numeric' || fewValues(column, FEWEST_TIMES - 1)) return false;
  const [min, max] = extent(column.values);
  return (min >= 0 || time >= 2) && min < 0.35 * max;
}

/** With more than two values, the event is named only if its word says so: codes mean different things. */
function meaningsOf({ values, hints: { reversed } }: Status, pattern?: Pattern): StatusMeanings {
  const none = values.filter((value) => saysEvent(value) < 0 || CENSORED.test(value));
  if (values.length !== 2) {
    const events = values.filter((value) => !none.includes(value) && ENDINGS.test(value));
    return { ...(events.length === 1 && { event: events[0] }), ...(none.length > 0 && { censored: none }) };
  }
  const byData = pattern && pattern.strength !== 'none' ? 1 - pattern.longest : undefined;
  const coded = values.every((value) => /^(\d+|y(es)?|no?|true|false)$/i.test(value));
  if (!coded) {
    const event = none.length === 1 ? 1 - values.indexOf(none[0]) : byData;
    return event === undefined ? {} : { event: values[event] };
  }
  const yes = none.length === 1 ? 1 - values.indexOf(none[0]) : 1;
  if (pattern?.strength === 'censored' || reversed === 'either') return { event: values[byData ?? yes] };
  return { event: values[reversed ? 1 - yes : yes] };
}

function asStatus(column: Column, hints: NameHints): Status | undefined {
  const few = fewValues(column, MOST_STATUSES);
  if (!few || few.values.length < 2) return undefined;
  if (column.kind === 'numeric' && !few.values.every((value) => /^\d$/.test(value))) return undefined;
  const status = hints.status || few.values.some((value) => ENDINGS.test(value));
  return { ...few, name: column.name, hints: { ...hints, status } };
}

/** What the values of a status mean, where no time is known for it. */
export function statusMeanings(column: Column): StatusMeanings {
  const status = asStatus(column, hintsOf(column));
  return status ? meaningsOf(status) : {};
}

/** A column that the user chose as the outcome needs less to be taken for a status. */
function weigh(time: NumberColumn, hints: NameHints, status: Status, outcome: string) {
  const ofStatus = status.hints.status ? 2 : Number(status.name === outcome && status.values.length === 2);
  const related = hints.time > 0 && sameSubject(hints, status.hints);
  const byName = hints.time + ofStatus + (related ? 3 : 0);
  // Every pair of columns would be too many to look into, so those beside the outcome need a hint in both names.
  const hinted = related || (hints.time > 0 && status.hints.status);
  if (!hinted && time.name !== outcome && status.name !== outcome) return [];
  const pattern = patternOf(time.values, status);
  if (!pattern) return [];
  const byData = {
    none: 0,
    earlier: Number(ofStatus > 0),
    censored: 3 + Number(time.name === outcome),
  }[pattern.strength];
  const points = byName + byData;
  return points < ENOUGH ? [] : { time: time.name, status, pattern, points, named: byName >= ENOUGH };
}

/** Each status with its likeliest time, the surest pair first. A time serves a second status only if that is named so. */
export function findFollowUps({ columns }: Table, outcome: string): FollowUp[] {
  const narrow = columns.length <= MOST_UNNAMED;
  const hinted = columns.map((column) => ({ column, hints: hintsOf(column) }));
  const statuses = hinted.flatMap(({ column, hints }) =>
    narrow || hints.status || column.name === outcome || column.kind === 'categorical'
      ? (asStatus(column, hints) ?? [])
      : [],
  );
  const pairs = hinted.flatMap(({ column, hints }) =>
    (narrow || hints.time > 0) && couldBeTime(column, hints)
      ? statuses.flatMap((status) => weigh(column, hints, status, outcome))
      : [],
  );

  const found: FollowUp[] = [];
  // Names come first, since a sign of grave illness at the start can leave the same traces as a status.
  pairs.sort((a, b) => Number(b.named) - Number(a.named) || b.points - a.points);
  for (const { time, status, pattern, named } of pairs) {
    if (found.some((pair) => pair.status === status.name || (pair.time === time && !status.hints.status)))
      continue;
    found.push({ time, status: status.name, meanings: meaningsOf(status, pattern), named, pattern });
  }
  return found;
}

/** The pair that the outcome is one half of. */
export const pairOf = (found: readonly FollowUp[], outcome: string) =>
  found.find(({ time, status }) => status === outcome || time === outcome);
