import type { AnalysisResult, Caution } from '../result';
import { listNames } from './phrases';

type Findings = Pick<AnalysisResult, 'selected' | 'validation' | 'settings'>;

const MIN_STABLE = 0.6;

function noSkill({ selected, validation }: Findings): Caution | undefined {
  if (!validation || selected.length === 0) return undefined;
  const { auc, r2 } = validation.intervals;
  if (auc ? auc.low > 0.5 : (r2?.low ?? 0) > 0) return undefined;
  return {
    code: 'no-skill',
    message:
      'The model does not predict new rows clearly better than chance. The selected variables may be chance findings.',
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

function skillWithoutSelection({ selected, validation }: Findings): Caution | undefined {
  if (!validation || selected.length > 0 || validation.covariatesOnly) return undefined;
  const { auc, r2 } = validation.intervals;
  if (auc ? auc.low <= 0.5 : (r2?.low ?? 0) <= 0) return undefined;
  return {
    code: 'borderline-selection',
    message:
      'Nothing was selected from all rows, but some refits selected variables and predicted better than chance. The performance is theirs; a weak effect may lie just under the threshold.',
  };
}

function atTheLimit({ selected, settings }: Findings): Caution | undefined {
  if (selected.length < settings.maxVariables) return undefined;
  return {
    code: 'max-variables',
    message: `As many variables were selected as the settings allow (${settings.maxVariables}), so others may matter too.`,
  };
}

function notValidated({ validation }: Findings): Caution | undefined {
  if (validation) return undefined;
  return {
    code: 'not-validated',
    message: 'This run was not cross-validated, so it does not show how stable the selection is.',
  };
}

/** What the findings say about their own limits, gravest first. */
export function findingCautions(findings: Findings): Caution[] {
  return [noSkill, unstable, skillWithoutSelection, atTheLimit, notValidated].flatMap(
    (check) => check(findings) ?? [],
  );
}
