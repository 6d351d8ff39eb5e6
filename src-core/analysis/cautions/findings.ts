import { CLEAR_DEPARTURE } from '../../outcomes/departure';
import { kindOf } from '../../outcomes/kinds';
import { listNames, percent } from '../../outcomes/phrases';
import { isGrave } from '../../outcomes/question/cautions';
import type { AnalysisResult, Caution } from '../result';
import { skillOf } from '../skill';
import { heavyImputation } from './data';

type Findings = Pick<
  AnalysisResult,
  'outcome' | 'selected' | 'covariates' | 'validation' | 'settings' | 'flow' | 'cautions'
>;

const MIN_STABLE = 0.6;

function noSkill({ outcome, selected, validation }: Findings): Caution | undefined {
  if (!validation || selected.length === 0) return undefined;
  if (skillOf(outcome, validation)?.verdict === 'clear') return undefined;
  return {
    code: 'no-skill',
    message:
      'The model does not predict new rows clearly better than chance, so do not use it for single patients. A real but weak effect can predict this poorly: judge each variable by its own interval and stability.',
  };
}

function unstable({ selected }: Findings): Caution | undefined {
  const columns = selected.filter(({ frequency = 1 }) => frequency < MIN_STABLE).map(({ name }) => name);
  if (columns.length === 0) return undefined;
  return {
    code: 'unstable-selection',
    message: `${listNames(columns)} ${columns.length > 1 ? 'were' : 'was'} selected in fewer than ${100 * MIN_STABLE}% of the refits. Another sample of patients could well give a different list.`,
    columns,
  };
}

function skillWithoutSelection({ outcome, selected, validation }: Findings): Caution | undefined {
  if (!validation || selected.length > 0 || validation.covariatesOnly) return undefined;
  if (skillOf(outcome, validation)?.verdict !== 'clear') return undefined;
  return {
    code: 'borderline-selection',
    message:
      'Nothing was selected from all rows, but some refits selected variables and predicted better than chance. The performance is theirs; a weak effect may lie just under the threshold.',
  };
}

function failedAssumptions({ outcome, selected, covariates }: Findings): Caution[] {
  return [...selected, ...covariates].flatMap(({ name, departure }) =>
    departure && departure.logP < Math.log(CLEAR_DEPARTURE)
      ? (kindOf(outcome).assumption?.caution(name, departure) ?? [])
      : [],
  );
}

function atTheLimit({ selected, settings }: Findings): Caution | undefined {
  if (selected.length < settings.maxVariables) return undefined;
  return {
    code: 'max-variables',
    message: `As many variables were selected as the settings allow (${settings.maxVariables}), so others may matter too.`,
  };
}

function notExamined({ flow, settings }: Findings): Caution | undefined {
  const columns = flow.dropped.filter(({ reason }) => reason === 'missing').map(({ name }) => name);
  if (columns.length === 0) return undefined;
  return {
    code: 'dropped-for-missing',
    message: `${listNames(columns)} ${columns.length > 1 ? 'were' : 'was'} not examined, for lacking more than ${percent(settings.maxMissing)} of the values. The result says nothing about ${columns.length > 1 ? 'them' : 'it'}.`,
    columns,
  };
}

function notValidated({ validation }: Findings): Caution | undefined {
  if (validation) return undefined;
  return {
    code: 'not-validated',
    message: 'This run was not cross-validated, so it does not show how stable the selection is.',
  };
}

function imputedInModel({ flow, selected, covariates }: Findings): Caution | undefined {
  const names = new Set([...selected, ...covariates].map(({ name }) => name));
  return heavyImputation({ flow: { ...flow, imputed: flow.imputed.filter(({ name }) => names.has(name)) } });
}

/** The plan's cautions and those of the findings, gravest first. Imputation is now of concern in the model alone. */
export function allCautions(findings: Findings): Caution[] {
  const run = (...checks: ((findings: Findings) => Caution | undefined)[]) =>
    checks.flatMap((check) => check(findings) ?? []);
  return [
    ...findings.cautions.filter(isGrave),
    ...run(noSkill),
    ...findings.cautions.filter((caution) => !isGrave(caution) && caution.code !== 'heavy-imputation'),
    ...failedAssumptions(findings),
    ...run(unstable, imputedInModel, skillWithoutSelection, atTheLimit, notExamined, notValidated),
  ];
}
