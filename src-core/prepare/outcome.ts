import { extent, sum } from '../math/vectors';
import type { Column } from '../table/table';
import { InputError } from '../work/errors';
import { toVariable } from './variables';

/** One for each of five folds. */
export const MIN_EVENTS = 5;

const EVENT_WORDS =
  /^(1|y|yes|true|pos|positive|present|case|event|dead|died|death|deceased|relapsed?|disease|diseased|malignant|abnormal|ja|oui|sí|si)$/i;
const NON_EVENT_WORDS =
  /^(0|n|no|false|neg|negative|absent|control|none|alive|survived|healthy|benign|normal|nein|non)$/i;

export interface Outcome {
  readonly values: Float64Array;
  /** For a binary outcome: the category coded 0, then the event. */
  readonly levels?: readonly [string, string];
}

/** The level whose name says that it is the event, or else the rarer one. */
function likelyEvent(levels: readonly string[], values: Float64Array): number {
  const says = (level: string) => Number(EVENT_WORDS.test(level)) - Number(NON_EVENT_WORDS.test(level));
  const lead = says(levels[1]) - says(levels[0]) || values.length - 2 * sum(values);
  return lead >= 0 ? 1 : 0;
}

/** The outcome on rows that all have one: numbers, or 0 and 1 if it takes just two values. */
export function encodeOutcome(column: Column, rows: Int32Array, event: string | undefined): Outcome {
  const { name, kind } = column;
  if (kind !== 'numeric' && kind !== 'categorical') {
    const holds = { date: 'dates', identifier: 'identifiers', text: 'free text' }[kind];
    throw new InputError(
      `"${name}" holds ${holds}, so it cannot be the outcome. Choose a column of numbers or of two categories, or change this column's kind.`,
    );
  }
  const variable = toVariable(column, rows);
  const [min, max] = extent(variable.values);
  if (min === max) {
    throw new InputError(
      `"${name}" is the same in every row, so nothing can explain it. Choose another outcome.`,
    );
  }
  if (variable.levels && variable.levels.length > 2) {
    throw new InputError(
      `"${name}" has ${variable.levels.length} categories, and an outcome can have only two. Merge them into two, or give ordered categories as numbers.`,
    );
  }
  if (variable.values.some((value) => value !== min && value !== max)) {
    if (event === undefined) return { values: variable.values };
    throw new InputError(
      `"${name}" has more than two values, so it has no event "${event}". Leave the event unset.`,
    );
  }

  const levels = variable.levels ?? [String(min), String(max)];
  const second = variable.values.map((value) => Number(value === max));
  const chosen =
    event !== undefined ? levels.indexOf(event) : variable.levels ? likelyEvent(levels, second) : 1;
  if (chosen < 0) {
    throw new InputError(
      `"${name}" has no category "${event}". The event is "${levels[0]}" or "${levels[1]}".`,
    );
  }
  const counts = [rows.length - sum(second), sum(second)];
  const rarer = Number(counts[1] < counts[0]);
  if (counts[rarer] < MIN_EVENTS) {
    throw new InputError(
      `"${name}" is "${levels[rarer]}" in only ${counts[rarer]} of the rows. Each of the two categories needs at least ${MIN_EVENTS}: add rows, or choose another outcome.`,
    );
  }
  return {
    values: second.map((value) => Number(value === chosen)),
    levels: [levels[1 - chosen], levels[chosen]],
  };
}
