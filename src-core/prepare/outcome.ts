import { extent } from '../math/vectors';
import { saysEvent } from '../outcomes/categories';
import type { OutcomeColumn, OutcomeSettings } from '../outcomes/kind';
import { encodeOutcome } from '../outcomes/kinds';
import { levelFinder } from '../steps/values';
import type { Column, Table } from '../table/table';
import { InputError } from '../work/errors';
import { findColumn, toVariable } from './variables';

/** The columns that make up an outcome. A row that lacks any of them has none. */
export interface OutcomeColumns {
  readonly outcome: Column;
  readonly time?: Column;
  readonly exposure?: Column;
}

const HOLDS = { date: 'dates', identifier: 'identifiers', text: 'free text', categorical: 'categories' };

function findNumbers(table: Table, name: string | undefined, role: string): Column | undefined {
  if (name === undefined) return undefined;
  const column = findColumn(table, name, `to use as ${role}`);
  if (column.kind === 'numeric') return column;
  const remedy =
    column.kind === 'date'
      ? 'Compute the time between two dates first, and choose that.'
      : "Choose a column of numbers, or change this column's kind.";
  throw new InputError(`"${name}" holds ${HOLDS[column.kind]}, so it cannot be ${role}. ${remedy}`);
}

export function findOutcome(
  table: Table,
  { outcome, time, exposure }: Pick<OutcomeSettings, 'outcome' | 'time' | 'exposure'>,
  purpose: string,
): OutcomeColumns {
  const [timeColumn, exposureColumn] = [
    findNumbers(table, time, 'the follow-up time'),
    findNumbers(table, exposure, 'the exposure'),
  ];
  return {
    outcome: findColumn(table, outcome, purpose),
    ...(timeColumn && { time: timeColumn }),
    ...(exposureColumn && { exposure: exposureColumn }),
  };
}

function onRows(column: Column, rows: Int32Array): OutcomeColumn {
  const variable = toVariable(column, rows);
  const { levels = [] } = variable;
  // Labelling 0 and 1 must not swap the event. But "1=Yes; 2=No" says for itself which it is.
  const listed = 'codes' in column && column.unlisted !== undefined;
  const firstIsReference = listed && levels.length === 2 && saysEvent(levels[0]) <= saysEvent(levels[1]);
  return {
    ...(firstIsReference && { reference: 0 }),
    ...variable,
    ordered: 'codes' in column && column.order !== undefined,
    unit: column.unit,
  };
}

/** Settings may name a category by its code, or by a name that it had before a step. */
function inLevels(column: Column, settings: OutcomeSettings): OutcomeSettings {
  if (!('codes' in column) || !column.aliases) return settings;
  const find = levelFinder(column);
  const level = (text: string) => column.levels[find(text)] ?? text;
  const levels = (texts?: readonly string[]) => texts && [...new Set(texts.map(level))];
  const { event, competing, censored, grades } = settings;
  return {
    ...settings,
    event: event && level(event),
    competing: levels(competing),
    censored: levels(censored),
    grades: levels(grades),
  };
}

/** What the outcome has beside its own column. */
export function companionsOf({ time, exposure }: OutcomeColumns, rows: Int32Array) {
  return { time: time && onRows(time, rows), exposure: exposure && onRows(exposure, rows), rows };
}

/** The outcome on rows that all have one. */
export function readOutcome(columns: OutcomeColumns, rows: Int32Array, settings: OutcomeSettings) {
  const { name, kind } = columns.outcome;
  if (kind !== 'numeric' && kind !== 'categorical') {
    throw new InputError(
      `"${name}" holds ${HOLDS[kind]}, so it cannot be the outcome. Choose a column of numbers or of categories, or change this column's kind.`,
    );
  }
  const outcome = onRows(columns.outcome, rows);
  const [min, max] = extent(outcome.values);
  // Where everyone had the event, the times still differ.
  if (min === max && !columns.time) {
    throw new InputError(
      `"${name}" is the same in every row, so nothing can explain it. Choose another outcome.`,
    );
  }
  return encodeOutcome({ outcome, ...companionsOf(columns, rows) }, inLevels(columns.outcome, settings));
}
