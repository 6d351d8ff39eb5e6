import { randomStream, shuffle } from '../math/random';
import { indices, take } from '../math/vectors';
import type { OutcomeSettings } from '../outcomes/kind';
import { outcomeColumns, type OutcomeDescription } from '../outcomes/outcome';
import { kinOf } from '../steps/kin';
import type { Column, Table } from '../table/table';
import { InputError } from '../work/errors';
import type { Dataset, Variable } from './dataset';
import { numberGroups } from './folds';
import { findOutcome, readOutcome } from './outcome';
import { sharedBuffer } from './packed';
import { compareNames, findColumn, isMissing, toVariable, valuesByName } from './variables';

export const MIN_ROWS = 20;
const MAX_LEVELS = 50;

export interface RoleSettings extends OutcomeSettings {
  readonly exclude?: readonly string[];
  readonly include?: readonly string[];
  readonly adjust?: readonly string[];
  readonly group?: string;
  readonly site?: string;
}

export interface UnusedColumn {
  readonly name: string;
  readonly reason: 'excluded' | 'identifier' | 'text' | 'date' | 'bookkeeping' | 'derived' | 'many-levels';
}

export interface Roles {
  readonly dataset: Dataset;
  /** For each row of the dataset, its index in the table. */
  readonly rowIndex: Int32Array;
  readonly description: OutcomeDescription;
  readonly rowsWithoutOutcome: number;
  readonly rowsWithoutGroup: number;
  readonly groupCount?: number;
  readonly unused: readonly UnusedColumn[];
}

function checkOneRoleEach({
  outcome,
  time,
  exposure,
  group,
  site,
  adjust = [],
  exclude = [],
}: RoleSettings): void {
  const roles = new Map([[outcome, 'the outcome']]);
  const claim = (name: string, role: string) => {
    const held = roles.get(name) ?? role;
    if (held !== role)
      throw new InputError(`"${name}" cannot be both ${held} and ${role}. Give it one role.`);
    roles.set(name, role);
  };
  if (time !== undefined) claim(time, 'the follow-up time');
  if (exposure !== undefined) claim(exposure, 'the exposure');
  if (group !== undefined) claim(group, 'the column that names the patient');
  if (site !== undefined && !adjust.includes(site)) claim(site, 'the column that names the site');
  for (const name of adjust) claim(name, 'adjusted for');
  for (const name of exclude) if (adjust.includes(name)) claim(name, 'left out');
}

function hasManyLevels(column: Column, rows: Int32Array): boolean {
  const limit = Math.min(MAX_LEVELS, rows.length / 3);
  if (!('codes' in column) || column.levels.length <= limit) return false;
  return new Set(rows.map((row) => column.codes[row]).filter((code) => code >= 0)).size > limit;
}

function whyUnused(column: Column, rows: Int32Array, asked: boolean): UnusedColumn['reason'] | undefined {
  if (column.kind === 'identifier' || column.kind === 'text') return column.kind;
  if (column.bookkeeping && !asked) return 'bookkeeping';
  if (column.kind === 'date' && !asked) return 'date';
  return hasManyLevels(column, rows) ? 'many-levels' : undefined;
}

function checkUsable(column: Column, rows: Int32Array, role: string): Column {
  const reason = whyUnused(column, rows, true);
  if (reason === 'many-levels') {
    throw new InputError(
      `"${column.name}" has too many categories to be ${role}: at most ${MAX_LEVELS}, and one for every three rows. Merge its rare categories.`,
    );
  }
  if (reason) {
    throw new InputError(
      `"${column.name}" was read as ${reason === 'text' ? 'free text' : 'identifiers'}, so it cannot be ${role}. Change its kind to numeric or categorical.`,
    );
  }
  if (rows.every((row) => isMissing(column, row))) {
    throw new InputError(
      `"${column.name}" has no value in any row with an outcome, so it cannot be ${role}.`,
    );
  }
  return column;
}

/**
 * An order of the rows that follows from their content. Sorting compares values within a column only, so units do not
 * matter; the shuffle then keeps a row's place from saying anything about its outcome.
 */
function contentOrder(columns: readonly Float64Array[]): Int32Array {
  const order = indices(columns[0].length).sort((a, b) => {
    for (const x of columns) {
      const difference = x[a] - x[b] || Number(Number.isNaN(x[a])) - Number(Number.isNaN(x[b]));
      if (difference !== 0) return difference;
    }
    return 0;
  });
  return shuffle(order, randomStream(0, 'row order'));
}

/** All on one buffer, which threads share where they can. */
function toVariables(columns: readonly Column[], rows: Int32Array): Variable[] {
  const bytes = 8 * rows.length;
  const buffer = sharedBuffer(bytes * columns.length);
  return [...columns]
    .sort((a, b) => compareNames(a.name, b.name))
    .map((column, j) => toVariable(column, rows, new Float64Array(buffer, j * bytes, rows.length)));
}

/** Picks the rows that can be analysed, and gives each column its role. */
export function assignRoles(table: Table, settings: RoleSettings): Roles {
  const { exclude = [], include = [], adjust = [], group } = settings;
  const ofOutcome = findOutcome(table, settings, 'to use as the outcome');
  const parts: Column[] = Object.values(ofOutcome);
  const groupColumn = group === undefined ? undefined : findColumn(table, group, 'that names the patient');
  const known = new Set(table.columns.map(({ name }) => name));
  for (const name of exclude) if (!known.has(name)) findColumn(table, name, 'to leave out');
  checkOneRoleEach(settings);

  const withOutcome = indices(table.rows).filter((row) => !parts.some((column) => isMissing(column, row)));
  const rows = groupColumn ? withOutcome.filter((row) => !isMissing(groupColumn, row)) : withOutcome;
  if (table.rows < MIN_ROWS) {
    throw new InputError(
      `The analysis needs at least ${MIN_ROWS} rows, and the table has ${table.rows}. Add rows, or check that the right sheet and header row were read.`,
    );
  }
  if (rows.length < MIN_ROWS) {
    throw new InputError(
      `Only ${rows.length} of ${table.rows} rows have a value for ${parts.map(({ name }) => `"${name}"`).join(' and ')}${groupColumn ? ` and "${group}"` : ''}. The analysis needs at least ${MIN_ROWS}: add rows, or choose another outcome.`,
    );
  }
  const { outcome, description } = readOutcome(ofOutcome, rows, settings);
  const covariateColumns = [...new Set(adjust)].map((name) =>
    checkUsable(findColumn(table, name, 'to adjust for'), rows, 'adjusted for'),
  );
  for (const name of include) {
    if (!exclude.includes(name)) checkUsable(findColumn(table, name, 'to consider'), rows, 'a candidate');
  }

  const excluded = new Set([...exclude, settings.site]);
  const kin = kinOf(
    parts.map(({ name }) => name),
    table.columns,
  );
  const unused: UnusedColumn[] = [];
  const candidateColumns = table.columns.filter((column) => {
    if (parts.includes(column) || column === groupColumn || covariateColumns.includes(column)) return false;
    const { name } = column;
    const asked = include.includes(name);
    const derived = kin.has(name) && !asked ? 'derived' : undefined;
    const reason = excluded.has(name) ? 'excluded' : (whyUnused(column, rows, asked) ?? derived);
    if (reason) unused.push({ name, reason });
    return !reason;
  });

  const candidates = toVariables(candidateColumns, rows);
  const covariates = toVariables(covariateColumns, rows);
  const labels = groupColumn ? [toVariable(groupColumn, rows).values] : [];
  const variables = [...covariates, ...candidates];
  const order = contentOrder([...outcomeColumns(outcome), ...variables.map(valuesByName), ...labels]);
  const room = new Float64Array(rows.length);
  for (const values of [...outcomeColumns(outcome), ...variables.map(({ values }) => values), ...labels])
    values.set(take(values, order, room));

  const groups = groupColumn && numberGroups(labels[0]);
  const groupCount = groups && new Set(groups).size;
  if (groupCount !== undefined && groupCount < MIN_ROWS) {
    throw new InputError(
      `"${group}" names only ${groupCount} patients, and the analysis needs at least ${MIN_ROWS}. If it is a site or a batch, adjust for it instead.`,
    );
  }
  return {
    dataset: {
      outcome,
      candidates,
      covariates,
      groups,
    },
    rowIndex: order.map((i) => rows[i]),
    description,
    rowsWithoutOutcome: table.rows - withOutcome.length,
    rowsWithoutGroup: withOutcome.length - rows.length,
    groupCount,
    unused: unused.sort((a, b) => compareNames(a.name, b.name)),
  };
}
