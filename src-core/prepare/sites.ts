import { indices } from '../math/vectors';
import type { Table } from '../table/table';
import { InputError } from '../work/errors';
import type { Split } from './folds';
import type { Roles } from './roles';
import { findColumn, toVariable } from './variables';

/** Each costs one refit. */
const MOST_SITES = 50;

export interface Site extends Split {
  readonly site: string;
}

/** Each site's rows, and all others but those of its patients. Throws an `InputError` for too few sites or too many. */
export function sitesOf(table: Table, { dataset, rowIndex }: Roles, name: string): Site[] {
  const { values, levels } = toVariable(findColumn(table, name, 'that names the site'), rowIndex);
  const codes = [...new Set(values)].filter((code) => !Number.isNaN(code)).sort((a, b) => a - b);
  if (codes.length < 2 || codes.length > MOST_SITES) {
    throw new InputError(
      `Leaving out each site takes from 2 to ${MOST_SITES} sites, and "${name}" names ${codes.length} in the rows with an outcome. Choose another column${codes.length > 2 ? ', or merge small sites' : ''}.`,
    );
  }
  const { groups } = dataset;
  const all = indices(values.length);
  return codes.map((code) => {
    const heldOut = all.filter((row) => values[row] === code);
    const patients = new Set(groups && heldOut.map((row) => groups[row]));
    const training = all.filter((row) => values[row] !== code && !(groups && patients.has(groups[row])));
    return { site: levels?.[code] ?? String(code), training, heldOut };
  });
}
