import { extent, sum } from '../../math/vectors';
import { InputError } from '../../work/errors';
import { MIN_EVENTS, saysEvent } from '../categories';
import type { OutcomeKind } from '../kind';

/** The level that is not the user's reference, or the one whose name says that it is the event, or else the rarer one. */
function likelyEvent(levels: readonly string[], values: Float64Array, reference?: number): number {
  if (reference !== undefined) return 1 - reference;
  const lead = saysEvent(levels[1]) - saysEvent(levels[0]) || values.length - 2 * sum(values);
  return lead >= 0 ? 1 : 0;
}

export const encodeBinary: OutcomeKind<'binary'>['encode'] = ({ outcome: column }, { event }) => {
  const { name } = column;
  const [min, max] = extent(column.values);
  if (column.values.some((value) => value !== min && value !== max)) {
    throw new InputError(
      `"${name}" has ${new Set(column.values).size} different values, and a yes or no has only two. Merge them into two, or choose another kind of outcome.`,
    );
  }

  const levels = column.levels ?? [String(min), String(max)];
  const second = column.values.map((value) => Number(value === max));
  const chosen =
    event !== undefined
      ? levels.indexOf(event)
      : column.levels
        ? likelyEvent(levels, second, column.reference)
        : 1;
  if (chosen < 0) {
    throw new InputError(
      `"${name}" has no category "${event}". The event is "${levels[0]}" or "${levels[1]}".`,
    );
  }
  const counts = [second.length - sum(second), sum(second)];
  const rarer = Number(counts[1] < counts[0]);
  if (counts[rarer] < MIN_EVENTS) {
    throw new InputError(
      `"${name}" is "${levels[rarer]}" in only ${counts[rarer]} of the rows. Each of the two categories needs at least ${MIN_EVENTS}: add rows, or choose another outcome.`,
    );
  }
  return {
    outcome: { kind: 'binary', values: second.map((value) => Number(value === chosen)) },
    description: {
      name,
      kind: 'binary',
      levels: [levels[1 - chosen], levels[chosen]],
      events: counts[chosen],
    },
  };
};
