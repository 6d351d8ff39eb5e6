import { extent } from '../math/vectors';
import type { OutcomeSettings } from '../outcomes/kind';
import { encodeOutcome } from '../outcomes/kinds';
import type { Column } from '../table/table';
import { InputError } from '../work/errors';
import { toVariable } from './variables';

/** The outcome on rows that all have one. */
export function readOutcome(column: Column, rows: Int32Array, settings: OutcomeSettings) {
  const { name, kind } = column;
  if (kind !== 'numeric' && kind !== 'categorical') {
    const holds = { date: 'dates', identifier: 'identifiers', text: 'free text' }[kind];
    throw new InputError(
      `"${name}" holds ${holds}, so it cannot be the outcome. Choose a column of numbers or of two categories, or change this column's kind.`,
    );
  }
  const outcome = toVariable(column, rows);
  const [min, max] = extent(outcome.values);
  if (min === max) {
    throw new InputError(
      `"${name}" is the same in every row, so nothing can explain it. Choose another outcome.`,
    );
  }
  return encodeOutcome({ outcome, rows }, settings);
}
