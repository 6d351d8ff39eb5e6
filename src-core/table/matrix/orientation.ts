import { textsOf, type RawTable } from '../cells/cells';
import { AmbiguousInputError } from '../question';

/** A second file that does not fit the data as they were read may fit `names`, which run the other way. */
export function askToTurn(names: readonly string[], other: RawTable, finding: string): void {
  const wanted = new Set(names);
  const fits = other.fields.some(
    (field) => new Set(textsOf(field).filter((text) => wanted.has(text))).size >= Math.min(2, other.rows),
  );
  if (!fits) return;
  throw new AmbiguousInputError(`This file fits the data only if the data's ${finding}.`, [
    { label: 'The variables are in rows', options: { variablesInRows: true } },
  ]);
}
