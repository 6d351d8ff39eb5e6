import { kindOf } from '../outcomes/kinds';
import { codesOf } from '../prepare/category-codes';
import { assignRoles, type Roles } from '../prepare/roles';
import { sitesOf } from '../prepare/sites';
import { screenColumns } from '../prepare/training';
import { labelsOf } from '../steps/labels';
import { accountOf } from '../steps/replay';
import type { Table } from '../table/table';
import { InputError } from '../work/errors';
import { adviceFor } from './advice';
import { dataCautions } from './cautions/data';
import type { DroppedColumn, OutcomeDescription, Plan } from './result';
import {
  type ResolvedSettings,
  resolveSettings,
  type Settings,
  type SettingsInput,
  settingsSchema,
} from './settings';

const REASONS: Readonly<Record<DroppedColumn['reason'], string>> = {
  excluded: 'left out',
  identifier: 'read as identifiers',
  text: 'read as free text',
  date: 'read as dates',
  bookkeeping: 'taken for bookkeeping',
  derived: 'tied to the outcome by a data step',
  'many-levels': 'with too many categories',
  missing: 'with too many missing values',
  constant: 'constant',
};

function noCandidates(dropped: readonly DroppedColumn[]): InputError {
  const counts = new Map<string, number>();
  for (const { reason } of dropped) counts.set(REASONS[reason], (counts.get(REASONS[reason]) ?? 0) + 1);
  const why = [...counts].map(([reason, count]) => `${count} ${reason}`).join(', ');
  return new InputError(
    dropped.length === 0
      ? 'No column is left as a candidate. The table needs at least one beside the outcome and those adjusted for.'
      : `No column is left as a candidate: ${why}. Leave out fewer, correct a column's kind, or allow a larger share missing.`,
  );
}

export function planFor(table: Table, roles: Roles, settings: Settings): Plan {
  const { dataset, description, groupCount } = roles;
  const screened = screenColumns(dataset, settings.maxMissing);
  const dropped = [...roles.unused, ...screened.dropped];
  const candidates = dataset.candidates.length - screened.dropped.length;
  if (candidates === 0) throw noCandidates(dropped);

  const plan: Omit<Plan, 'cautions'> = {
    outcome: description,
    flow: {
      rowsRead: table.rows,
      rowsWithoutOutcome: roles.rowsWithoutOutcome,
      rowsWithoutGroup: roles.rowsWithoutGroup,
      rowsAnalysed: dataset.outcome.values.length,
      ...(groupCount !== undefined && { groups: groupCount }),
      columnsRead: table.columns.length,
      candidates,
      dropped,
      imputed: screened.imputed,
    },
  };
  const advice = adviceFor(table, dataset, plan.outcome, dropped);
  const [preparation, labels] = [accountOf(table), labelsOf(table.columns)];
  const codes = codesOf(table.columns);
  return {
    ...plan,
    cautions: dataCautions({ ...plan, table, roles }),
    ...(advice.length > 0 && { advice }),
    ...(preparation && { preparation }),
    ...(labels.length > 0 && { labels }),
    ...(codes.length > 0 && { codes }),
  };
}

type ModelName = ResolvedSettings['model'];

/** The prediction models that fit an outcome. */
export function modelsFor(outcome: Pick<OutcomeDescription, 'kind'>): readonly ModelName[] {
  return kindOf(outcome).family ? settingsSchema.shape.model.unwrap().options : ['additive', 'full'];
}

/** All that is settled before anything is learned. Throws the `InputError` that the analysis would throw. */
export function setUp(
  table: Table,
  input: SettingsInput,
): { settings: ResolvedSettings; roles: Roles; plan: Plan } {
  const given = resolveSettings(input);
  const roles = assignRoles(table, given);
  if (given.site !== undefined) sitesOf(table, roles, given.site);
  const models = modelsFor(roles.description);
  if (input.model !== undefined && !models.includes(input.model)) {
    throw new InputError(
      `The model "${input.model}" predicts one amount or one probability, and "${given.outcome}" is ${kindOf(roles.description).noun}. Choose ${models.join(' or ')}.`,
    );
  }
  const settings = models.includes(given.model) ? given : { ...given, model: models[0] };
  return { settings, roles, plan: planFor(table, roles, settings) };
}

/** What an analysis with these settings would do. Throws the `InputError` that the analysis would throw. */
export function planAnalysis(table: Table, input: SettingsInput): Plan {
  return setUp(table, input).plan;
}
