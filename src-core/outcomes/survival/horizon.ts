import { InputError } from '../../work/errors';
import { MIN_EVENTS } from '../categories';
import type { OutcomeColumn } from '../kind';
import { reverseKaplanMeier } from './incidence';
import type { FollowUp } from './risk-sets';
import { STATUS } from './types';

/** A default horizon leaves at least this share of the rows, and this many, still followed. */
const STILL_FOLLOWED = { share: 0.15, rows: 10 };
/** Any horizon leaves this many. */
const FEWEST_FOLLOWED = 5;

const DECADES = Array.from({ length: 25 }, (_, i) => i - 12);
const ROUND = DECADES.flatMap((power) => [1, 2, 3, 5].map((digit) => Number(`${digit}e${power}`)));
const YEARS = [1, 2, 3, 5, 10, 15, 20, 30, 50];
const CALENDAR = [
  { unit: /day/i, times: [7, 14, 30, 90, 180, ...YEARS.map((years) => Math.floor(365.25 * years))] },
  { unit: /week/i, times: [4, 12, 26, ...YEARS.map((years) => 52 * years)] },
  { unit: /month/i, times: [3, 6, ...YEARS.map((years) => 12 * years)] },
];

export function medianFollowUp(followUp: FollowUp): number | undefined {
  return reverseKaplanMeier(followUp).find(({ observed }) => observed <= 0.5 + 1e-12)?.time;
}

/** A horizon lies between the fifth event and the time at which only five rows are left. */
function limits({ values, times }: FollowUp) {
  const sorted = times.slice().sort();
  const eventTimes = times.filter((_, row) => values[row] === STATUS.event).sort();
  return { sorted, earliest: eventTimes[MIN_EVENTS - 1], latest: sorted[sorted.length - FEWEST_FOLLOWED] };
}

/** The last round time before the median follow-up at which enough rows are left, or else the first that will do. */
function defaultHorizon(followUp: FollowUp, { name, unit }: OutcomeColumn): number {
  const { sorted, earliest, latest } = limits(followUp);
  const followed = Math.max(Math.ceil(STILL_FOLLOWED.share * sorted.length), STILL_FOLLOWED.rows);
  const target = Math.min(medianFollowUp(followUp) ?? Infinity, sorted[sorted.length - followed]);
  const calendar = CALENDAR.find((each) => each.unit.test(unit ?? name))?.times ?? [];
  const [own, round] = [calendar, ROUND].map((times) =>
    times.filter((time) => time >= earliest && time <= latest),
  );
  const near = (time: number) => time <= target && time > target / 3;
  return own.findLast(near) ?? round.findLast((time) => time <= target) ?? round[0] ?? earliest;
}

export function chooseHorizon(followUp: FollowUp, time: OutcomeColumn, asked: number | undefined): number {
  if (asked === undefined) return defaultHorizon(followUp, time);
  const { earliest, latest } = limits(followUp);
  if (asked >= earliest && asked <= Math.max(latest, earliest)) return asked;
  const cause =
    asked < earliest
      ? `Fewer than ${MIN_EVENTS} events happened by ${asked}`
      : `Fewer than ${FEWEST_FOLLOWED} rows were followed until ${asked}`;
  throw new InputError(
    `${cause}, so the risk by then cannot be known. Choose a horizon from ${earliest} to ${Math.max(latest, earliest)}, in the unit of "${time.name}".`,
  );
}
