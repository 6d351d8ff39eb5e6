import type { AnalysisResult, DroppedColumn, Flow, Plan } from '../analysis/result';
import type { Settings } from '../analysis/settings';
import { type Cell, type DataTable, numberColumns, textColumns } from '../figures/data-table';
import { type Counted, flowFigure } from '../figures/flow';
import { countOf, formatCount, listOf } from '../figures/format';
import { outcomeWords } from '../figures/outcomes/views';
import { STEP_NOTICE } from '../steps/apply';
import type { Notice } from '../table/table';
import { characteristicsTable } from './characteristics';
import { type Block, figureBlock, heading, list, paragraph, tableBlock } from './document';
import { columnsComputed, filterLines, rowsFiltered, stepBlocks, stepLines } from './steps';

/** Pages hold this much. The spreadsheets hold everything. */
const MOST_NOTICES = 100;
const MOST_NAMES = 40;
export const IN_FULL = 'The xlsx and CSV exports list them all.';

/** A setting is quoted exactly: 12.5%, not 13%. */
export const exactPercent = (share: number): string => `${Number((100 * share).toPrecision(12))}%`;

function reasonTexts({ maxMissing }: Pick<Settings, 'maxMissing'>): Record<DroppedColumn['reason'], string> {
  return {
    excluded: 'Left out by the analyst',
    identifier: 'Identifiers',
    text: 'Free text',
    date: 'Dates',
    bookkeeping: 'Bookkeeping',
    derived: 'Computed from the outcome, or a source of it',
    'many-levels': 'Too many categories',
    missing: maxMissing > 0 ? `More than ${exactPercent(maxMissing)} missing` : 'Values missing',
    constant: 'Constant',
  };
}

export function droppedByReason({ flow, settings }: AnalysisResult): [string, DroppedColumn[]][] {
  return Object.entries(reasonTexts(settings))
    .map(([reason, text]): [string, DroppedColumn[]] => [
      text,
      flow.dropped.filter((column) => column.reason === reason),
    ])
    .filter(([, columns]) => columns.length > 0);
}

const outcomeColumns = ({ settings }: AnalysisResult) =>
  [settings.outcome, settings.time ?? [], settings.exposure ?? []].flat();

function exclusionsOf(result: AnalysisResult): Counted[] {
  const { flow, settings } = result;
  const lines: Counted[] = [
    ...filterLines(result),
    [`Dropped: no value for ${outcomeColumns(result).join(' or ')}`, flow.rowsWithoutOutcome],
    [`Dropped: no value for ${settings.group}`, flow.rowsWithoutGroup],
  ];
  return lines.filter(([, rows]) => rows > 0);
}

function flowTable(result: AnalysisResult): DataTable {
  const { flow, covariates, selected, settings } = result;
  const computed = columnsComputed(result);
  const rows: Cell[][] = [];
  const indented: number[] = [];
  const stage = (label: string, count: number, ...parts: Counted[]) => {
    rows.push([label, count]);
    for (const part of parts) if (part[1] > 0) indented.push(rows.push([...part]) - 1);
  };
  stage('Rows read', flow.rowsRead + rowsFiltered(result), ...exclusionsOf(result));
  stage('Rows analysed', flow.rowsAnalysed, [`Patients, by ${settings.group}`, flow.groups ?? 0]);
  stage(
    computed > 0
      ? `Columns read (${formatCount(flow.columnsRead - computed)}) or computed (${formatCount(computed)})`
      : 'Columns read',
    flow.columnsRead,
    ['Outcome', outcomeColumns(result).length],
    ['Names the patient', settings.group === undefined ? 0 : 1],
    ['Adjusted for', covariates.length],
    ...droppedByReason(result).map(([text, columns]): [string, number] => [
      `Set aside: ${text.toLowerCase()}`,
      columns.length,
    ]),
  );
  stage('Candidate variables', flow.candidates);
  stage('Selected variables', selected.length);
  return {
    id: 'flow',
    title: 'From the file to the analysis',
    columns: [...textColumns('Stage'), ...numberColumns('Number')],
    rows,
    indented,
  };
}

function named(names: readonly string[]): string {
  return `${listOf(names, MOST_NAMES)}.${names.length > MOST_NAMES + 1 ? ` ${IN_FULL}` : ''}`;
}

export function imputedCount({ imputed }: Flow): number {
  return imputed.reduce((total, { count }) => total + count, 0);
}

function preparationItems(result: AnalysisResult): string[] {
  const { flow, settings } = result;
  const withCount = (name: string, count?: number) =>
    count === undefined ? name : `${name} (${formatCount(count)} missing)`;
  const gaps = [...flow.imputed]
    .sort((a, b) => b.count - a.count)
    .map(({ name, count }) => `${name} (${formatCount(count)})`);
  return [
    outcomeWords(result).coding ?? [],
    droppedByReason(result).map(
      ([text, columns]) =>
        `Set aside (${text.toLowerCase()}): ${named(columns.map(({ name, missing }) => withCount(name, missing)))}`,
    ),
    settings.include.length > 0
      ? `Considered as candidates at the analyst’s request: ${named(settings.include)}`
      : [],
    gaps.length > 0
      ? `${countOf(imputedCount(flow), 'missing value was', 'missing values were')} filled in from similar rows: ${named(gaps)}`
      : 'No value had to be filled in.',
  ].flat();
}

/** A notice's own `message` may quote a patient's identifier. */
const safeMessage = ({ message, reportMessage }: Notice) => reportMessage ?? message;

const ofImport = (notices: readonly Notice[]) => notices.filter(({ code }) => code !== STEP_NOTICE);

export function importBlocks(all: readonly Notice[]): Block[] {
  const notices = ofImport(all);
  const shown = notices.slice(0, MOST_NOTICES).map(safeMessage);
  const more = notices.length - shown.length;
  return [
    heading('Import decisions', 2),
    shown.length > 0
      ? list(shown)
      : paragraph('The file was read as it stands: no value was changed or dropped.'),
    ...(more > 0 ? [paragraph(`Not shown: ${countOf(more, 'further decision')}. ${IN_FULL}`, 'note')] : []),
  ];
}

export function patientsSection(result: AnalysisResult): Block[] {
  const { flow, characteristics } = result;
  const { groups = [] } = outcomeWords(result);
  const diagram = flowFigure({
    read: flow.rowsRead + rowsFiltered(result),
    exclusions: exclusionsOf(result),
    analysed: flow.rowsAnalysed,
    patients: flow.groups,
    ends: groups.map((label, i) => [label, characteristics[0].counts?.[i].count ?? 0]),
  });
  return [heading('The data'), figureBlock(diagram), tableBlock(characteristicsTable(result))];
}

export function preparationSection(result: AnalysisResult, notices: readonly Notice[]): Block[] {
  return [
    heading('Appendix: import and preparation'),
    tableBlock(flowTable(result)),
    ...importBlocks(notices),
    ...stepBlocks(result),
    heading('Preparation decisions', 2),
    list(preparationItems(result)),
  ];
}

export function decisionsSupplement(
  {
    flow,
    settings,
    preparation,
  }: Pick<Plan, 'flow' | 'preparation'> & { settings: Pick<Settings, 'maxMissing'> },
  notices: readonly Notice[],
): DataTable {
  const reasons = reasonTexts(settings);
  return {
    id: 'decisions',
    title: 'Every import and preparation decision',
    columns: [...textColumns('Stage', 'Column', 'Decision'), ...numberColumns('Missing values')],
    rows: [
      ...ofImport(notices).map((notice) => ['Import', undefined, safeMessage(notice), undefined]),
      ...stepLines({ preparation }).map((line) => ['Data step', undefined, line, undefined]),
      ...flow.dropped.map(({ name, reason, missing }) => [
        'Preparation',
        name,
        `Set aside: ${reasons[reason].toLowerCase()}`,
        missing,
      ]),
      ...flow.imputed.map(({ name, count }) => ['Preparation', name, 'Gaps filled in', count]),
    ],
  };
}
