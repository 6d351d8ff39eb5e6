// The cautions about follow-up, which a table can earn whatever kind its outcome is analysed as.
import type { Table } from '../../table/table';
import type { Caution } from '../kind';
import type { OutcomeDescription } from '../outcome';
import { listNames } from '../phrases';
import { findFollowUps, type FollowUp, pairOf } from './follow-up';
import { hintsOf } from './names';
import { entryColumn, followUpRecords, visitsColumn } from './records';
import { fewValues } from './values';

interface Facts {
  readonly table: Table;
  readonly outcome: OutcomeDescription;
  /** The columns that were no candidates by their role or by the user's choice. */
  readonly unused: ReadonlySet<string>;
}

const quoted = (name: string) => listNames([name]);

/** A time or a status is analysed without the other. */
function ignoredCensoring(
  { outcome, unused }: Facts,
  { time, status, meanings, pattern }: FollowUp,
): Caution[] {
  const advice = 'Analyse the two together, as the time until an event.';
  const remedy = { outcome: status, time, ...meanings };
  if (outcome.name === time) {
    const message = `${quoted(time)} looks like a follow-up time, with ${quoted(status)} as its status. Censoring is ignored: a patient who was still free of the event when last seen counts as having had it then, which biases the result. ${advice}`;
    return [{ code: 'censoring', message, columns: [status], remedy }];
  }
  if (!unused.has(time)) {
    const message = `${quoted(time)} looks like the follow-up time of ${quoted(status)}, yet is used to explain it. An event ends follow-up, so the time gives the outcome away, and censoring is ignored: neither the findings nor the performance can be trusted. ${advice}`;
    return [{ code: 'censoring', message, columns: [time], remedy }];
  }
  if (pattern.equalFollowUp) return [];
  const message = `Going by ${quoted(time)}, patients were followed for different lengths of time, which this analysis ignores. Whatever shortens follow-up, such as a late entry, will seem to protect. ${advice}`;
  return [{ code: 'unequal-follow-up', message, columns: [time], remedy }];
}

function laterColumns(records: readonly { name: string; isTime: boolean }[], code: string): Caution[] {
  if (records.length === 0) return [];
  const columns = records.map(({ name }) => name);
  const [seems, it] = columns.length > 1 ? ['seem', 'them'] : ['seems', 'it'];
  const message = `${listNames(columns)} ${seems} to record what happened during follow-up. What was not known at the start cannot predict, and may give the outcome away. Leave ${it} out.`;
  return [{ code, message, columns, remedy: { exclude: columns } }];
}

function statusAsAmount({ table, outcome }: Facts, own: FollowUp | undefined): Caution[] {
  const column = table.columns.find(({ name }) => name === outcome.name);
  if (!column || outcome.kind !== 'continuous') return [];
  const { values = [] } = fewValues(column, 5) ?? {};
  if (values.length < 3 || !(own?.status === outcome.name || hintsOf(column).status)) return [];
  const message = `${quoted(outcome.name)} looks like a status coded ${values.join(', ')}, yet is averaged as an amount, as if ${values[1]} lay between ${values[0]} and ${values[2]}. Analyse it as categories or, with a follow-up time, as the time until an event.`;
  return [{ code: 'status-as-amount', message, columns: [outcome.name], remedy: { outcomeKind: 'classes' } }];
}

function reversedEvent({ outcome }: Facts, own: FollowUp | undefined): Caution[] {
  const likely = own?.meanings.event;
  if (outcome.kind !== 'survival' || likely === undefined || outcome.competing.length > 0) return [];
  if (outcome.censored.join() !== likely) return [];
  const message = `In ${quoted(outcome.name)}, the value ${outcome.event} is taken as the event, but it looks like the mark of those who had none. If so, every effect is wrong: make ${likely} the event.`;
  return [{ code: 'event-reversed', message, columns: [outcome.name], remedy: { event: likely } }];
}

function outOfScope({ table }: Facts, name: string | undefined): Caution[] {
  const time = table.columns.find((column) => column.name === name);
  if (time?.kind !== 'numeric') return [];
  const entry = entryColumn(table, time);
  const patient = visitsColumn(table, time, entry);
  if (patient !== undefined) {
    const message = `Rows with the same ${quoted(patient)} look like visits or stretches of one follow-up. NVSD does not model values that change over time, or repeated events: it takes each row as a follow-up from time 0, which biases the result. Keep one row for each patient, with the values at the start.`;
    return [{ code: 'time-varying', message, columns: [patient] }];
  }
  if (entry === undefined) return [];
  const message = `${quoted(entry)} looks like the time at which each row came under observation. NVSD does not model delayed entry: it takes everyone as followed from time 0, which understates early risks and can bias effects. Compute the time since entry and use that, or use a program that allows for it.`;
  return [{ code: 'delayed-entry', message, columns: [entry] }];
}

/** Gravest first. At most one has the code `censoring`. */
export function followUpCautions(facts: Facts): Caution[] {
  const { table, outcome, unused } = facts;
  const found = findFollowUps(table, outcome.name);
  const noticed = pairOf(found, outcome.name);
  const time = outcome.time ?? outcome.exposure;
  const own = time === undefined ? noticed : { time, status: outcome.name };
  const ignored = noticed && time === undefined ? ignoredCensoring(facts, noticed) : [];
  const records = followUpRecords(table, found, outcome.exposure === undefined ? own : undefined).filter(
    ({ name }) => !unused.has(name) && name !== outcome.name && name !== time,
  );
  const firstTime = ignored[0]?.code !== 'censoring' && records.some(({ isTime }) => isTime);
  return [
    ...ignored,
    ...laterColumns(records, firstTime ? 'censoring' : 'follow-up-records'),
    ...statusAsAmount(facts, noticed),
    ...reversedEvent(facts, noticed),
    ...outOfScope(facts, outcome.time ?? noticed?.time),
  ];
}

/** Whether a caution comes before any finding, because nothing found can be trusted while it stands. */
export const isGrave = ({ code }: Caution) =>
  ['censoring', 'status-as-amount', 'event-reversed', 'time-varying'].includes(code);
