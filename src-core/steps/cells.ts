// The steps that put values into cells: blanks filled, a patient's values carried, one cell corrected.
import { isMissing } from '../table/find-column';
import { cellText } from '../table/profile';
import type { StepOf } from '../table/step';
import type { Column, LevelColumn } from '../table/table';
import { counted, quote } from '../table/wording';
import { InputError } from '../work/errors';
import { type Done, type Draft, isPersonal } from './draft';
import { asLevels, inUsualOrder, levelFinder, neededNumberIn, numberIn } from './values';
import { inFull } from './wording';

const cellsOf = (column: Column) => ('values' in column ? column.values : column.codes);

function withCells(column: Column, change: (cells: Float64Array | Int32Array) => void): Column {
  const copy =
    'values' in column
      ? { ...column, values: column.values.slice() }
      : { ...column, codes: column.codes.slice() };
  change(cellsOf(copy));
  return copy;
}

function withLevel(column: LevelColumn, text: string): LevelColumn {
  if (levelFinder(column)(text) >= 0) return column;
  const { order, aliases } = column;
  const longer = {
    ...column,
    levels: [...column.levels, text],
    ...(aliases && { aliases: [...aliases, []] }),
  };
  if (isPersonal(column)) return longer;
  return order === 'given'
    ? longer
    : { ...longer, ...(order && { order: 'given' }), ...inUsualOrder(longer) };
}

/** Empty text is a missing value. */
function withValue(column: Column, rows: readonly number[], text: string): Column {
  const blank = text.trim() === '';
  const ready = 'codes' in column && !blank ? withLevel(column, text) : column;
  const cell =
    'codes' in ready ? (blank ? -1 : levelFinder(ready)(text)) : blank ? NaN : neededNumberIn(ready, text);
  return withCells(ready, (cells) => rows.forEach((row) => (cells[row] = cell)));
}

export function fill(draft: Draft, { columns, value }: StepOf<'fill'>): Done {
  let changed = 0;
  for (const name of columns) {
    const read = draft.column(name);
    const column = read.kind === 'numeric' && Number.isNaN(numberIn(read, value)) ? asLevels(read) : read;
    const blank = draft.where((row) => isMissing(column, row));
    changed += blank.length;
    draft.replace(withValue(column, blank, value));
  }
  return { text: `In ${inFull(columns)}, blank cells became ${quote(value)}.`, changed };
}

/** Where a patient's rows disagree, no value is the patient's, and their blanks stay. */
export function carry(draft: Draft, { columns, by }: StepOf<'carry'>): Done {
  const { codes: patients, levels } = asLevels(draft.column(by));
  const rows = draft.where((row) => patients[row] >= 0);
  let changed = 0;
  for (const name of columns) {
    const column = draft.column(name);
    const cells = cellsOf(column);
    const held = new Float64Array(levels.length).fill(NaN);
    const disagree = new Uint8Array(levels.length);
    for (const row of rows) {
      if (isMissing(column, row)) continue;
      if (Number.isNaN(held[patients[row]])) held[patients[row]] = cells[row];
      else if (held[patients[row]] !== cells[row]) disagree[patients[row]] = 1;
    }
    const blank = rows.filter((row) => isMissing(column, row) && !Number.isNaN(held[patients[row]]));
    const filled = blank.filter((row) => !disagree[patients[row]]);
    changed += filled.length;
    draft.replace(withCells(column, (copy) => filled.forEach((row) => (copy[row] = held[patients[row]]))));
    draft.warnOfRows(
      name,
      blank.filter((row) => disagree[patients[row]]),
      (left) => `${quote(name)} stays blank in ${left}, since the patient's other rows disagree.`,
    );
  }
  const text = `In ${inFull(columns)}, blank cells took the value of the rows with the same ${quote(by)}.`;
  return { text, changed };
}

/** −1 if the row is not there, or cannot be told from another. */
function rowToCorrect(draft: Draft, { row, key }: StepOf<'correct'>): number {
  if (!key) return row <= draft.rows ? row - 1 : -1;
  if (!draft.has(key.column)) return -1;
  const { codes, levels } = asLevels(draft.column(key.column));
  const code = levels.indexOf(key.value);
  if (code < 0) return -1;
  if (codes[row - 1] === code) return row - 1;
  return codes.indexOf(code) === codes.lastIndexOf(code) ? codes.indexOf(code) : -1;
}

function holds(column: Column, row: number, text: string): boolean {
  if (text === '' || isMissing(column, row)) return text === '' && isMissing(column, row);
  if ('codes' in column) return levelFinder(column)(text) === column.codes[row];
  return numberIn(column, text) === numberIn(column, cellText(column, row));
}

/** It is made only if the cell still holds what it held, so a replaced file is never changed blindly. */
export function correct(draft: Draft, step: StepOf<'correct'>): Done {
  const { from, to } = step;
  const column = draft.column(step.column);
  const row = rowToCorrect(draft, step);
  const confidential = isPersonal(column);
  const shown = (text: string) => (text === '' ? 'missing' : quote(text));
  const what = `${quote(column.name)} in data row ${row < 0 ? step.row : row + 1}`;
  const change = confidential ? what : `${what} from ${shown(from)} to ${shown(to)}`;
  const secrecy = confidential && { confidential };
  if (row >= 0 && holds(column, row, from)) {
    draft.replace(withValue(column, [row], to));
    return { text: `Corrected ${change}.`, changed: 1, row: row + 1, ...secrecy };
  }
  if (row < 0 && !step.key)
    throw new InputError(`There is no data row ${step.row}: the table has ${counted(draft.rows, 'row')}.`);
  if (row < 0 || !holds(column, row, to)) {
    const why = row < 0 ? 'its row is no longer in the file' : 'the cell now holds another value';
    draft.warnings.push({ column: column.name, message: `${what} was not corrected, since ${why}.` });
  }
  return { text: `A correction of ${change} was not made.`, changed: 0, ...secrecy };
}
