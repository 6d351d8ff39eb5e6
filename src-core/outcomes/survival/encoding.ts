import { InputError } from '../../work/errors';
import { asCategories, MIN_EVENTS, saysEvent } from '../categories';
import type { OutcomeColumn, OutcomeKind, OutcomeSettings, OutcomeSource } from '../kind';
import { listNames } from '../phrases';
import { chooseHorizon, medianFollowUp } from './horizon';
import { riskByHorizon } from './incidence';
import { STATUS, type SurvivalDescription, type SurvivalOutcome } from './types';

type Meanings = Pick<SurvivalDescription, 'event' | 'competing' | 'censored'>;

const MOST_STATUSES = 12;

export function timesOf({ time, rows }: OutcomeSource): OutcomeColumn {
  if (!time)
    throw new InputError(
      'A time to an event needs its follow-up times. Name the column that holds them (--time).',
    );
  const row = time.values.findIndex((value) => value < 0);
  if (row >= 0) {
    throw new InputError(
      `"${time.name}" is negative in data row ${rows[row] + 1} (${time.values[row]}), and a follow-up time cannot be. Correct that value, or mark it as missing.`,
    );
  }
  return time;
}

/** Of one or two values: the one whose name says so, or the greater of two numbers. Nothing else is guessed. */
function likelyEvent(values: readonly string[]): string | undefined {
  if (values.length > 2) return undefined;
  if (values.length === 2 && values.every((value) => Number.isFinite(Number(value))))
    return Number(values[0]) > Number(values[1]) ? values[0] : values[1];
  const lead = saysEvent(values[0]) - (values.length > 1 ? saysEvent(values[1]) : 0);
  return lead > 0 ? values[0] : lead < 0 ? values[1] : undefined;
}

function meaningsOf(name: string, values: readonly string[], settings: OutcomeSettings): Meanings {
  const { competing = [], censored = [] } = settings;
  const named = [...(settings.event === undefined ? [] : [settings.event]), ...competing, ...censored];
  const unknown = named.find((value) => !values.includes(value));
  if (unknown !== undefined) {
    const none = unknown === settings.event ? ', so there is no event' : '';
    throw new InputError(
      `"${name}" is never "${unknown}"${none}. Its values are ${listNames(values)}: choose among those.`,
    );
  }
  const twice = named.find((value, i) => named.indexOf(value) < i);
  if (twice !== undefined)
    throw new InputError(`The value "${twice}" of "${name}" was given two meanings. Give it one.`);

  const open = values.filter((value) => !named.includes(value));
  const leftOver = open.length === 1 ? open[0] : undefined;
  const event = settings.event ?? (censored.length > 0 ? leftOver : likelyEvent(open));
  if (event === undefined) {
    throw new InputError(
      values.length === 1
        ? `"${name}" is "${values[0]}" in every row, so there is no event. Choose the column that says who had it, or name that value as the event (--event).`
        : `"${name}" has the values ${listNames(values)}. Say which is the event (--event)${open.length > 2 ? ', and which of the others are competing events (--competing) or censored (--censored)' : ''}.`,
    );
  }
  const rest = open.filter((value) => value !== event);
  if (rest.length > (censored.length > 0 ? 0 : 1)) {
    throw new InputError(
      `Beside the event "${event}", "${name}" has ${rest.length > 1 ? 'values' : 'a value'} with no meaning assigned: ${listNames(rest)}. Say which are competing events (--competing) and which mean that follow-up ended without any (--censored).`,
    );
  }
  return { event, competing, censored: [...censored, ...rest] };
}

/** Every value of the status: the censored ones, the event, the competing ones. */
export function statusValues({ event, competing, censored }: Meanings): string[] {
  return [...censored, event, ...competing];
}

export function toStatus(
  { values, levels = [] }: OutcomeColumn,
  { event, competing }: Meanings,
): Float64Array {
  const statuses = levels.map((level) =>
    level === event ? STATUS.event : competing.includes(level) ? STATUS.competing : STATUS.censored,
  );
  return values.map((level) => statuses[level]);
}

export const encodeSurvival: OutcomeKind<'survival'>['encode'] = (source, settings) => {
  const time = timesOf(source);
  const { name } = source.outcome;
  const column = asCategories(source.outcome);
  if (column.levels.length > MOST_STATUSES) {
    throw new InputError(
      `"${name}" has ${column.levels.length} different values, so it cannot say how follow-up ended. The outcome is the status column; if "${name}" is the time, swap the two.`,
    );
  }
  const meanings = meaningsOf(name, column.levels, settings);
  const followUp = { values: toStatus(column, meanings), times: time.values };
  const count = (status: number) => followUp.values.filter((value) => value === status).length;
  const events = count(STATUS.event);
  if (events < MIN_EVENTS) {
    throw new InputError(
      `"${name}" is "${meanings.event}" in only ${events} of the rows, and the analysis needs at least ${MIN_EVENTS} events. Add rows, or check which value is the event.`,
    );
  }
  if (time.values.every((value) => value === time.values[0])) {
    throw new InputError(
      `"${time.name}" is the same in every row, so it is no follow-up time. Analyse "${name}" without it.`,
    );
  }

  const horizon = chooseHorizon(followUp, time, settings.horizon);
  const outcome: SurvivalOutcome = { kind: 'survival', ...followUp, horizon };
  const { observed, ...interval } = riskByHorizon(outcome);
  const median = medianFollowUp(followUp);
  return {
    outcome,
    description: {
      name,
      kind: 'survival',
      time: time.name,
      horizon,
      ...meanings,
      events,
      competingEvents: count(STATUS.competing),
      ...(median !== undefined && { medianFollowUp: median }),
      risk: { estimate: observed, ...interval },
      atRisk: time.values.filter((value) => value >= horizon).length,
    },
  };
};
