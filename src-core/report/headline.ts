// The answer in plain words, shared by the window, the command line and the report.
import type { AnalysisResult } from '../analysis/result';
import { skillOf } from '../analysis/skill';
import { countOf, formatCount, listOf } from '../figures/format';
import { metricLines, metricPhrase, metricValue } from '../figures/metrics';
import { outcomeSubject, viewOf } from '../figures/outcomes/views';
import type { Performance } from '../validation/performance';
import { fullModelSentence } from './full-model';
import { isFirm } from './further-findings';

const MOST_NAMES = 5;

type Findings = Pick<AnalysisResult, 'selected' | 'covariates' | 'outcome' | 'flow' | 'interactions'>;

const namesOf = (variables: readonly { name: string }[]) =>
  listOf(
    variables.map(({ name }) => name),
    MOST_NAMES,
  );

function standingOut(result: Findings, firm: Findings['selected']): string {
  const { selected, covariates, flow } = result;
  const related = `related to ${outcomeSubject(result)}${covariates.length > 0 ? ` after adjusting for ${namesOf(covariates)}` : ''}`;
  const firmly = firm.length === 0 && selected.length > 0 ? ' firmly' : '';
  if (flow.candidates === 1) {
    return firm.length === 0
      ? `The only candidate variable does not stand out${firmly} as ${related}.`
      : `The only candidate variable, ${firm[0].name}, stands out as ${related}.`;
  }
  const candidates = `${formatCount(flow.candidates)} candidate variables`;
  if (firm.length === 0) {
    // Among many equally good markers, each refit picks another.
    return selected.length === 0
      ? `None of the ${candidates} stands out as ${related}.`
      : `Of ${candidates}, ${namesOf(selected)} ${selected.length === 1 ? 'was' : 'were'} selected as ${related}, but most refits chose otherwise.`;
  }
  if (firm.length === flow.candidates) {
    return `${flow.candidates === 2 ? 'Both candidate variables' : `All ${candidates}`} stand out as ${related}: ${namesOf(firm)}.`;
  }
  return `Of ${candidates}, ${formatCount(firm.length)} ${firm.length === 1 ? 'stands' : 'stand'} out as ${related}: ${namesOf(firm)}.`;
}

export function headline(result: Findings): string {
  const { selected, interactions = [] } = result;
  const firm = selected.filter(isFirm);
  const others = firm.length > 0 ? selected.filter((variable) => !isFirm(variable)) : [];
  return [
    standingOut(result, firm),
    ...interactions
      .filter(isFirm)
      .slice(0, 1)
      .map(({ variables: [across, by] }) => `The effect of ${across} depends on ${by}.`),
    ...(others.length > 0 ? [`Also selected, but seldom in refits: ${namesOf(others)}.`] : []),
  ].join(' ');
}

/** What a model achieved. */
function achievement(performance: Performance, { outcome }: Pick<AnalysisResult, 'outcome'>): string {
  const [leading] = metricLines(performance);
  const figures = leading ? ` (${metricPhrase(leading)})` : '';
  const skill = skillOf(outcome, performance);
  if (!skill) return `could not be compared with chance${figures}`;
  const border = skill.borderline ? '; this is borderline, since the interval ends close to chance' : '';
  return viewOf(outcome).achievement(outcome, skill.value)[skill.verdict] + figures + border;
}

/** How well new rows are predicted: a sentence on the cross-validation, and one on the test table if there was one. */
export function performanceSentence(
  result: Pick<AnalysisResult, 'outcome' | 'validation' | 'test'> &
    Partial<Pick<AnalysisResult, 'selected' | 'covariates' | 'flow' | 'fullModel' | 'settings'>>,
): string {
  const { validation, test, selected, covariates, flow } = result;
  const noneSelected = selected?.length === 0 && result.settings?.model !== 'full';
  const sentences: string[] = [];
  if (validation) {
    // Any skill is then that of the refits, and not of the model that the run ends with.
    const subject =
      noneSelected && validation.sizes.high > 0
        ? 'Some refits on parts of the rows did select variables. In rows that it had not seen, the average refit'
        : 'In rows that it had not seen, the model';
    sentences.push(`${subject} ${achievement(validation, result)}.`);
    const [alone] = validation.covariatesOnly ? metricLines(validation.covariatesOnly) : [];
    if (alone) sentences.push(`The adjustment variables alone reached ${metricValue(alone)}.`);
    const full = selected && flow && fullModelSentence({ ...result, selected, flow });
    if (full) sentences.push(full);
  }
  if (test) {
    const verdict =
      noneSelected && covariates?.length === 0
        ? 'gave every row the same prediction, since it has no variable'
        : achievement(test, result);
    sentences.push(`In a separate table of ${countOf(test.rows, 'row')}, the final model ${verdict}.`);
  }
  return sentences.join(' ') || 'This run was not validated, so how well it predicts new rows is unknown.';
}
