import { extent } from '../math/vectors';
import type { OutcomeColumn, OutcomeSettings } from './kind';
import type { KindName } from './outcome';

/** The kind that settings call for without naming it. */
export function kindImplied({ time, exposure, grades = [] }: Partial<OutcomeSettings>): KindName | undefined {
  if (time !== undefined) return 'survival';
  if (exposure !== undefined) return 'count';
  return grades.length > 0 ? 'ordinal' : undefined;
}

/** The kind that a column is taken for, where the settings name none. */
export function guessKind({ values, levels }: OutcomeColumn, settings: OutcomeSettings): KindName {
  const implied = kindImplied(settings);
  if (implied) return implied;
  if (levels && levels.length > 2) return 'classes';
  const [min, max] = extent(values);
  return levels || values.every((value) => value === min || value === max) ? 'binary' : 'continuous';
}

/** The kind of an outcome that is one number per row, as the models of a `Family` take it and store it. */
export function kindOfFamily(probabilities: boolean) {
  return probabilities ? 'binary' : 'continuous';
}
