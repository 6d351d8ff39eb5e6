import { InputError } from '../work/errors';
import type { OutcomeColumn } from './kind';

/** `rows` are the indices in the table, for the message. */
export function checkExposure({ name, values }: OutcomeColumn, rows: Int32Array): Float64Array {
  const row = values.findIndex((value) => !(value > 0));
  if (row < 0) return values;
  throw new InputError(
    `"${name}" is ${Number.isNaN(values[row]) ? 'missing' : values[row]} in data row ${rows[row] + 1}, and an exposure must be above 0. Correct that value, or leave the row out.`,
  );
}
