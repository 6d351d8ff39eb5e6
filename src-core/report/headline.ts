// The answer in plain words, shared by the window, the command line and the report.
import type { AnalysisResult } from '../analysis/result';
import { skillOf } from '../analysis/skill';
import { countOf, formatCount, listOf } from '../figures/format';
import { metricLines, metricPhrase } from '../figures/metrics';
import { outcomeSubject, viewOf } from '../figures/outcomes/views';
import type { Performance } from '../validation/performance';

const MOST_NAMES = 5;

export function headline(
  result: Pick<AnalysisResult, 'selected' | 'covariates' | 'outcome' | 'flow'>,
): string {
  const { selected, covariates, flow } = result;
  const namesOf = (variables: readonly { name: string }[]) =>
    listOf(
      variables.map(({ name }) => name),
      MOST_NAMES,
    );
  const related = `related to ${outcomeSubject(result)}${covariates.length > 0 ? ` after adjusting for ${namesOf(covariates)}` : ''}`;
  if (flow.candidates === 1) {
    return selected.length === 0
      ? `The only candidate variable does not stand out as ${related}.`
      : `The only candidate variable, ${selected[0].name}, stands out as ${related}.`;
  }
  const candidates = `${formatCount(flow.candidates)} candidate variables`;
  if (selected.length === 0) return `None of the ${candidates} stands out as ${related}.`;
  if (selected.length === flow.candidates) {
    return `${flow.candidates === 2 ? 'Both candidate variables' : `All ${candidates}`} stand out as ${related}: ${namesOf(selected)}.`;
  }
  const verb = selected.length === 1 ? 'stands' : 'stand';
  return `Of ${candidates}, ${formatCount(selected.length)} ${verb} out as ${related}: ${namesOf(selected)}.`;
}

/** What a model achieved. */
function achievement(performance: Performance, { outcome }: Pick<AnalysisResult, 'outcome'>): string {
  const [leading] = metricLines(performance);
  const figures = leading ? ` (${metricPhrase(leading)})` : '';
  const skill = skillOf(outcome, performance);
  if (!skill) return `could not be compared with chance${figures}`;
  return viewOf(outcome).achievement(outcome, skill.value)[skill.verdict] + figures;
}

/** How well new rows are predicted: a sentence on the cross-validation, and one on the test table if there was one. */
export function performanceSentence(
  result: Pick<AnalysisResult, 'outcome' | 'validation' | 'test'> &
    Partial<Pick<AnalysisResult, 'selected' | 'covariates'>>,
): string {
  const { validation, test, selected, covariates } = result;
  const noneSelected = selected?.length === 0;
  const sentences: string[] = [];
  if (validation) {
    // Any skill is then that of the refits, and not of the model that the run ends with.
    const subject =
      noneSelected && validation.sizes.high > 0
        ? 'Some refits on parts of the rows did select variables. In rows that it had not seen, the average refit'
        : 'In rows that it had not seen, the model';
    sentences.push(`${subject} ${achievement(validation, result)}.`);
    const [alone] = validation.covariatesOnly ? metricLines(validation.covariatesOnly) : [];
    if (alone) sentences.push(`The adjustment variables alone reached ${alone.label} ${alone.text}.`);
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
