import { extent } from '../math/vectors';
import type { OutcomeColumn } from './kind';
import type { KindName } from './outcome';

/** The kind that a column is taken for, unless the settings say otherwise. */
export function guessKind({ values, levels }: OutcomeColumn): KindName {
  const [min, max] = extent(values);
  return levels || values.every((value) => value === min || value === max) ? 'binary' : 'continuous';
}

/** The kind of an outcome that is one number per row, as the models of a `Family` take it and store it. */
export function kindOfFamily(probabilities: boolean) {
  return probabilities ? 'binary' : 'continuous';
}
