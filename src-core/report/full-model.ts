// What the candidates that were not selected add to the prediction.
import type { AnalysisResult } from '../analysis/result';
import { skillOf } from '../analysis/skill';
import { type DataTable, numberColumns, textColumns } from '../figures/data-table';
import { countOf, formatCount } from '../figures/format';
import { metricLines, metricPhrase, metricValue } from '../figures/metrics';
import type { Performance } from '../validation/performance';

type Facts = Pick<AnalysisResult, 'outcome' | 'flow' | 'validation' | 'fullModel' | 'selected'>;

/** A lead in R², the AUC or their like that is worth a mention though it may be chance. */
const NOTABLE_LEAD = 0.02;

export const fullModelTitle = ({ selected, flow }: Pick<Facts, 'selected' | 'flow'>): string =>
  selected.length < flow.candidates ? 'What the other candidates add' : 'What a freer model adds';

export function fullModelSentence({
  outcome,
  flow,
  validation,
  fullModel,
  selected,
}: Facts): string | undefined {
  const [full, own] = [fullModel?.validation, fullModel?.selectedModel ?? validation];
  if (!full || !own || !fullModel?.difference) return undefined;
  const [[fullLine], [ownLine]] = [metricLines(full), metricLines(own)];
  const lead = (skillOf(outcome, full)?.value ?? 0) - (skillOf(outcome, own)?.value ?? 0);
  const all =
    flow.candidates > 2
      ? `all ${formatCount(flow.candidates)} candidates`
      : flow.candidates === 2
        ? 'both candidates'
        : 'the candidate';
  const opening = fullModel.selectedModel
    ? `That is the full model, of ${all}; the selected variables alone reached ${metricValue(ownLine)}.`
    : `A model of ${all} reached ${metricPhrase(fullLine)}.`;
  const rest = flow.candidates - selected.length;
  const source =
    rest === 0
      ? 'its freer shapes'
      : selected.length === 0
        ? 'the candidates together'
        : `the ${rest === 1 ? 'other candidate' : `other ${countOf(rest, 'candidate')}`} or its freer shapes`;
  if (fullModel.difference.high < 0 && lead > 0)
    return `${opening} The full model is clearly better, through ${source}.`;
  if (lead >= NOTABLE_LEAD && skillOf(outcome, full)?.verdict === 'clear')
    return `${opening} The full model may be better, through ${source}, but these rows cannot show that clearly.`;
  if (rest === 0) return `${opening} The two models predict about equally well.`;
  return `${opening} ${selected.length === 0 ? 'Together, too, they' : 'The other candidates'} add little or nothing.`;
}

/** The two models side by side. */
export function fullModelTable({
  validation,
  test,
  fullModel,
  selected,
  flow,
}: Facts & Pick<AnalysisResult, 'test'>): DataTable | undefined {
  const own = fullModel?.selectedModel ?? validation;
  const row = (model: string, variables: number, performance: Performance | undefined) =>
    performance ? [{ model, variables, lines: metricLines(performance).slice(0, 2) }] : [];
  const rows = [
    ...(fullModel?.validation ? row('Selected variables', selected.length, own) : []),
    ...row('Full model', flow.candidates, fullModel?.validation),
    ...(fullModel?.test && !fullModel.selectedModel
      ? row('Selected variables, separate table', selected.length, test)
      : []),
    ...row('Full model, separate table', flow.candidates, fullModel?.test),
  ];
  if (rows.length < 2) return undefined;
  const labels = rows[0].lines.map(({ label }) => label);
  return {
    id: 'full-model',
    title: 'The selected variables and the full model',
    columns: [...textColumns('Model'), ...numberColumns('Candidates', ...labels)],
    rows: rows.map(({ model, variables, lines }) => [
      model,
      variables,
      ...labels.map((label) => {
        const found = lines.find((line) => line.label === label);
        return (
          found && {
            value: found.value,
            text: found.interval ? `${found.text} (${found.interval})` : found.text,
          }
        );
      }),
    ]),
    note: 'Brackets hold 95% intervals. Both models were scored on the same held-out rows. The full model only predicts: it does not say which of the other candidates matter.',
  };
}
