// An amount may be analysed as its logarithm. The engine then sees only that; what people read is turned back.
import { InputError } from '../../work/errors';
import type { OutcomeSource } from '../kind';

interface Scaled {
  readonly kind: string;
  readonly scale?: unknown;
}

export const isLogarithmic = ({ scale }: Scaled): boolean => scale === 'log';

export function logarithmsOf({ outcome: { name, values }, rows }: OutcomeSource): Float64Array {
  const count = values.filter((value) => value <= 0).length;
  if (count === 0) return values.map(Math.log);
  const first = rows[values.findIndex((value) => value <= 0)] + 1;
  throw new InputError(
    `"${name}" is zero or negative in ${count === 1 ? 'one row' : `${count} rows`} (first in row ${first} of those kept), and such a value has no logarithm. Analyse it as it is, or compute a column that adds a constant to it.`,
  );
}

/** Values of the outcome or predictions of it, in the units of the data. The last digits are the logarithm's noise. */
export function inOwnUnits<Values extends Float64Array | readonly number[]>(
  outcome: Scaled,
  values: Values,
): Values {
  if (!isLogarithmic(outcome)) return values;
  return values.map((value) => Number(Math.exp(value).toPrecision(14))) as Values;
}
