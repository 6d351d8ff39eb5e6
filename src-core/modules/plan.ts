import { assignRoles, type Roles } from '../prepare/roles';
import type { Table } from '../table/table';
import { InputError } from '../work/errors';
import type { ModulesPlan } from './result';
import {
  generalSettings,
  type ModulesSettings,
  type ModulesSettingsInput,
  resolveModulesSettings,
} from './settings';
import { planFor } from '../analysis/plan';
import type { Caution } from '../analysis/result';
import { kindOf } from '../outcomes/kinds';
import type { OutcomeDescription } from '../outcomes/outcome';

/** The general cautions end in what they mean for prediction, which a module search does not attempt. */
const CONSEQUENCES: Partial<Record<string, string>> = {
  'few-events': 'That number, not the number of rows, limits what can be found.',
  'heavy-imputation': 'That weakens their relation to the outcome.',
};

function reworded(caution: Caution): Caution {
  const { code, message } = caution;
  if (code === 'small-sample') return { code, message: message.replace(/, and the estimates .*/, '.') };
  const consequence = CONSEQUENCES[code];
  return consequence ? { ...caution, message: message.replace(/That [^.]*\.$/, consequence) } : caution;
}

function refuseOutcome(outcome: OutcomeDescription): void {
  const contrasts = kindOf(outcome).quantities(outcome).length;
  if (contrasts > 1) {
    throw new InputError(
      `"${outcome.name}" has ${contrasts} categories, and modules are for one contrast. Set one category against the rest or, if they are grades, analyse them as grades.`,
    );
  }
  if (outcome.exposure !== undefined) {
    throw new InputError(
      `Modules are tested by shuffling "${outcome.name}" among the samples, which is not valid for counts over different exposures ("${outcome.exposure}"). Run the ordinary analysis, or keep the samples of one exposure and leave it unset.`,
    );
  }
}

/** The genes are the numeric columns of the matrix, or of the whole table if it has no separate sample sheet. */
export function prepareModules(table: Table, settings: ModulesSettings): { roles: Roles; plan: ModulesPlan } {
  const { outcome, time, exposure, exclude, adjust, group, minModuleSize } = settings;
  const hasMatrix = table.columns.some(({ origin }) => origin === 'matrix');
  const hasRole = new Set([outcome, time, exposure, group, ...adjust, ...exclude]);
  const free = table.columns.filter(({ name }) => !hasRole.has(name));
  const notGenes = new Set(
    free
      .filter(({ kind, origin }) => kind !== 'numeric' || (hasMatrix && origin !== 'matrix'))
      .map(({ name }) => name),
  );

  const general = generalSettings({ ...settings, exclude: [...exclude, ...notGenes] });
  const roles = assignRoles(table, general);
  refuseOutcome(roles.description);
  const refuseFewerThanAModule = (genes: number) => {
    if (genes >= minModuleSize) return;
    throw new InputError(
      `Only ${genes} of the columns can count as genes, and a module needs ${minModuleSize}. Modules are for tables of thousands of genes: check that the genes were read as numeric columns, or run the ordinary analysis.`,
    );
  };
  refuseFewerThanAModule(roles.dataset.candidates.length);
  const { flow, cautions, ...plan } = planFor(table, roles, general);
  refuseFewerThanAModule(flow.candidates);

  return {
    roles,
    plan: {
      ...plan,
      flow: { ...flow, dropped: flow.dropped.filter(({ name }) => !notGenes.has(name)) },
      notGenes: [...notGenes],
      // A gene of a matrix that mirrors the outcome is a marker, not a copy of it.
      cautions: cautions.filter(({ code }) => !(hasMatrix && code === 'nearly-the-outcome')).map(reworded),
    },
  };
}

/** What a module search with these settings would do. Throws the `InputError` that the search would throw. */
export function planModules(table: Table, input: ModulesSettingsInput): ModulesPlan {
  return prepareModules(table, resolveModulesSettings(input)).plan;
}
