import type { AnalysisResult, Effect, SelectedVariable } from '../analysis/result';
import { type Cell, type DataTable, numberCell, numberColumns, textColumns } from '../figures/data-table';
import { estimatesTable, leadSentences } from '../figures/estimates';
import type { Figure } from '../figures/figure';
import { countOf, formatFixed, formatPercent, listOf } from '../figures/format';
import { outcomeWords } from '../figures/outcomes/views';
import type { RunFigures } from '../figures/run';
import { isGrave } from '../outcomes/question/cautions';
import type { Notice } from '../table/table';
import { exactPercent } from './data';
import { type Block, figureBlock, heading, list, paragraph, tableBlock } from './document';
import { descriptionOf, interactionSentences, possibleSentence } from './further-findings';
import { headline, performanceSentence } from './headline';
import type { Provenance } from './provenance';
import { keptCodes } from './kept-codes';

const MOST_DESCRIBED = 3;
const MOST_STAND_INS = 3;
const MOST_NAMES = 5;

function population({ flow, outcome }: AnalysisResult): string {
  const groups = flow.groups === undefined ? '' : ` from ${countOf(flow.groups, 'patient')}`;
  const { population: events } = outcomeWords({ flow, outcome });
  return `The analysis used ${countOf(flow.rowsAnalysed, 'row')}${groups}${events ? `; ${events}` : ''}.`;
}

/** Without this, a variable that was never a candidate would seem to have been found unrelated. */
function notExamined({ flow, settings }: AnalysisResult): Block[] {
  const names = flow.dropped.filter(({ reason }) => reason === 'missing').map(({ name }) => name);
  if (names.length === 0) return [];
  const share = settings.maxMissing > 0 ? `more than ${exactPercent(settings.maxMissing)} of` : 'some of';
  const [was, its, them] = names.length === 1 ? ['was', 'its', 'it'] : ['were', 'their', 'them'];
  return [
    paragraph(
      `${names.length === 1 ? 'One variable' : countOf(names.length, 'variable')} ${was} not examined, because ${share} ${its} values are missing, so this report says nothing about ${them}: ${listOf(names, MOST_NAMES)}.`,
    ),
  ];
}

/** What the numbers beside a variable are, for a reader who sees them without the table of effects. */
export function effectsBasis({
  selected,
  covariates,
}: Pick<AnalysisResult, 'selected' | 'covariates'>): string {
  const adjusted =
    selected.length + covariates.length > 1 ? 'are adjusted for the model’s other variables, and ' : '';
  return `The numbers ${adjusted}do not allow for the selection.`;
}

export function summarySection(result: AnalysisResult): Block[] {
  const { selected } = result;
  const described = selected
    .slice(0, MOST_DESCRIBED)
    .map((effect) => `${descriptionOf(result, effect)} ${leadSentences(result, effect.name)}`.trim());
  const details =
    selected.length === 0
      ? [
          paragraph(
            'This does not prove that there is no relation. A weak one can escape a sample of this size.',
          ),
        ]
      : [
          ...(selected.length > MOST_DESCRIBED ? [paragraph('The three strongest relations:')] : []),
          list(described),
          paragraph(effectsBasis(result), 'note'),
        ];
  return [
    heading('Summary'),
    ...result.cautions.filter(isGrave).map(({ message }) => paragraph(`Caution: ${message}`, 'lead')),
    paragraph(headline(result), 'lead'),
    paragraph(`${population(result)} ${performanceSentence(result)}`),
    ...details,
    ...interactionSentences(result).map((sentence) => paragraph(sentence)),
    ...[possibleSentence(result) ?? []].flat().map((text) => paragraph(text)),
    ...notExamined(result),
  ];
}

export function cautionsSection(
  result: AnalysisResult,
  { data, test }: Provenance,
  notices: readonly Notice[],
): Block[] {
  const { cautions, advice = [], selected } = result;
  const sameFile =
    test?.sha256 === data.sha256
      ? ['The test rows are the very file that was analysed, so the performance on them is overstated.']
      : [];
  const general =
    selected.length === 0
      ? []
      : [
          'Association is not cause. A selected variable may mirror something that was not measured, or be a consequence of the outcome; changing it need not change the outcome.',
          'The variables were chosen from these data, so their effects tend to look stronger here than they will in new data. The findings need confirming in an independent sample.',
        ];
  const items = [
    ...sameFile,
    ...keptCodes(result, notices),
    // The summary has just given the gravest, and named what was not examined.
    ...cautions
      .filter((caution) => !isGrave(caution) && caution.code !== 'dropped-for-missing')
      .map(({ message }) => message),
    ...advice.filter(({ code }) => code !== 'skewed-predictors').map(({ message }) => message),
    ...general,
  ];
  return items.length > 0 ? [heading('Cautions'), list(items)] : [];
}

function standInsCell({ standIns }: SelectedVariable): Cell {
  const names = standIns.map(({ name }) => name);
  return names.length > 0 ? listOf(names, MOST_STAND_INS) : 'None';
}

function selectedTable({ selected, covariates, validation }: AnalysisResult): DataTable {
  const ifValidated = <T>(...items: T[]) => (validation ? items : []);
  const strength = ({ share }: Effect) => numberCell(share, formatPercent);
  const notes = [
    'Strength: the variable’s share of the variation that the additive model explains.',
    ...ifValidated(
      `Stability: the share of ${validation ? validation.folds * validation.repeats : 0} refits on subsets of the rows that selected it; the subsets overlap, so a new sample would agree less often.`,
    ),
    'Stand-ins: variables that would do nearly as well in its place, so “not selected” does not mean “unrelated”.',
    ...(covariates.length > 0
      ? ['Variables adjusted for are in every model and were not subject to selection.']
      : []),
  ];
  return {
    id: 'selected',
    title: `Shape${validation ? ', strength and stability' : ' and strength'} of each relation`,
    columns: [
      ...textColumns('Variable', 'Shape'),
      ...numberColumns('Strength', ...ifValidated('Stability')),
      ...textColumns('Stand-ins'),
    ],
    rows: [
      ...selected.map((variable) => [
        variable.name,
        variable.shapeLabel,
        strength(variable),
        ...ifValidated(numberCell(variable.frequency, formatPercent)),
        standInsCell(variable),
      ]),
      ...covariates.map((effect) => [
        `${effect.name} (adjusted for)`,
        effect.shapeLabel,
        strength(effect),
        ...ifValidated(undefined),
        undefined,
      ]),
    ],
    note: notes.join(' '),
  };
}

/** Each caption states its own finding. How to read a kind of plot is said where it first appears. */
function effectBlocks(
  result: AnalysisResult,
  figures: readonly Figure[],
  effects: readonly Effect[],
  explained: Set<string>,
): Block[] {
  return figures.map((figure, i) => {
    const reading = explained.has(figure.caption) ? '' : ` ${figure.caption}`;
    explained.add(figure.caption);
    return figureBlock({ ...figure, caption: descriptionOf(result, effects[i]) + reading }, true);
  });
}

export function effectsSection(result: AnalysisResult, { forest }: RunFigures): Block[] {
  const table = estimatesTable(result);
  return table ? [heading('Effects'), tableBlock(table), ...(forest ? [figureBlock(forest)] : [])] : [];
}

export function variablesSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { selected, covariates } = result;
  const explained = new Set<string>();
  const own = effectBlocks(result, figures.variables, selected, explained);
  const adjusted = effectBlocks(result, figures.covariates, covariates, explained);
  if (selected.length === 0)
    return adjusted.length > 0 ? [heading('Variables adjusted for'), ...adjusted] : [];
  return [
    heading('Selected variables'),
    tableBlock(selectedTable(result)),
    ...own,
    ...(adjusted.length > 0 ? [heading('Variables adjusted for', 2), ...adjusted] : []),
  ];
}

export function standInsSupplement({ selected }: AnalysisResult): DataTable[] {
  const rows = selected.flatMap(({ name, standIns }) =>
    standIns.map((other) => [
      name,
      other.name,
      numberCell(other.correlation, (r) => formatFixed(r, 2)),
      numberCell(other.retained, formatPercent),
    ]),
  );
  const columns = [
    ...textColumns('Selected variable', 'Stand-in'),
    ...numberColumns('Spearman correlation', 'Contribution kept'),
  ];
  return rows.length > 0 ? [{ id: 'stand-ins', title: 'All stand-ins', columns, rows }] : [];
}
