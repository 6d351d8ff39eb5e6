import type { Advice } from '../../src-core/analysis/advice';
import { flagOf, joinNames } from '../../src-core/analysis/flags';
import type { AnalysisResult, Caution, DroppedColumn } from '../../src-core/analysis/result';
import { leadSentences } from '../../src-core/figures/estimates';
import { calibrationLines } from '../../src-core/figures/calibration-lines';
import { countOf, formatCount, formatPercent, listOf } from '../../src-core/figures/format';
import { metricLines } from '../../src-core/figures/metrics';
import { outcomeWords } from '../../src-core/figures/outcomes/views';
import { isGrave } from '../../src-core/outcomes/question/cautions';
import { quoteArgument } from '../../src-core/report/command-line';
import {
  descriptionOf,
  interactionSentences,
  possibleSentence,
} from '../../src-core/report/further-findings';
import { headline, performanceSentence } from '../../src-core/report/headline';
import { keptCodes } from '../../src-core/report/kept-codes';
import { stepLines } from '../../src-core/report/steps';
import type { Notice } from '../../src-core/table/table';
import type { Performance } from '../../src-core/validation/performance';
import { describeFurtherChecks } from './further-checks';
import { alignColumns, wrap } from './output';

const MOST_NAMES = 6;

const DROPPED: Readonly<Record<DroppedColumn['reason'], string>> = {
  excluded: 'Left out',
  identifier: 'Not used, as identifiers',
  text: 'Not used, as free text',
  date: 'Not used, as dates',
  bookkeeping: 'Not used, as bookkeeping',
  derived: 'Not used, as sources of the outcome or computed from it',
  'many-levels': 'Dropped for too many categories',
  missing: 'Dropped for missing values',
  constant: 'Dropped as constant',
};

const METHODS = {
  refined: 'refined (this product’s extension of the paper’s method)',
  published: 'published (Yu 2018)',
};

const namesOf = (items: readonly { name: string }[]) =>
  listOf(
    items.map(({ name }) => name),
    MOST_NAMES,
  );
const item = (text: string) => wrap(text, '  ', '    ');

function variables(result: AnalysisResult): string[] {
  const { selected } = result;
  if (selected.length === 0) return [];
  const validated = selected[0].frequency !== undefined;
  const [header, ...rows] = alignColumns(
    [
      ['Variable', 'Shape', 'Strength', ...(validated ? ['Stability'] : [])],
      ...selected.map(({ name, shapeLabel, share, frequency }) => [
        name,
        shapeLabel,
        formatPercent(share),
        ...(frequency === undefined ? [] : [formatPercent(frequency)]),
      ]),
    ],
    [2, 3],
  );
  const details = selected.map(({ name, description, standIns }) => {
    const sentences = [
      descriptionOf(result, { name, description }),
      leadSentences(result, name),
      standIns.length > 0 && `Stand-ins: ${namesOf(standIns)}.`,
    ];
    return wrap(sentences.filter(Boolean).join(' '), '- ', '  ');
  });
  return [[header, ...rows].join('\n'), details.join('\n')];
}

function metrics(title: string, performance: Performance | undefined): string[] {
  if (!performance) return [];
  const rows = [...metricLines(performance), ...calibrationLines(performance.calibration)].map(
    ({ label, text, interval }) => [`  ${label}`, text, interval ? `(${interval})` : ''],
  );
  return [[`${title}, with 95% intervals`, ...alignColumns(rows, [1])].join('\n')];
}

function preparation(result: AnalysisResult): string {
  const { flow, settings, outcome, unconfirmed } = result;
  const patients = flow.groups === undefined ? '' : ` from ${countOf(flow.groups, 'patient')}`;
  const lines = [
    `Method: ${METHODS[settings.method]}; model: ${settings.model}; seed: ${settings.seed}.`,
    ...stepLines(result),
    `${formatCount(flow.rowsAnalysed)} of ${countOf(flow.rowsRead, 'row')}${patients}, ${countOf(flow.candidates, 'candidate')}.`,
  ];
  const { counts } = outcomeWords({ outcome, flow });
  if (counts) lines.push(counts);
  for (const [reason, label] of Object.entries(DROPPED)) {
    const columns = flow.dropped.filter((column) => column.reason === reason);
    if (columns.length > 0) lines.push(`${label}: ${namesOf(columns)}.`);
  }
  const filled = flow.imputed.reduce((total, { count }) => total + count, 0);
  if (filled > 0) lines.push(`${countOf(filled, 'missing value')} filled in, in ${namesOf(flow.imputed)}.`);
  if (unconfirmed.length > 0)
    lines.push(`Entered the search, but not selected: ${listOf(unconfirmed, MOST_NAMES)}.`);
  return ['What ran', ...lines.map(item)].join('\n');
}

const REMEDIES: Readonly<Record<Advice['code'], string>> = {
  'skewed-outcome': 'Add --outcome-scale log.',
  'looks-like-codes': 'If they are codes, add --kind COLUMN=categorical, or label them in a --dictionary.',
  'skewed-predictors': 'A step that describes a column with "axis": "log" spreads them out.',
};

function advice({ advice = [] }: AnalysisResult): string[] {
  const items = advice.map(({ code, message }) => item(`${message} ${REMEDIES[code]}`));
  return items.length > 0 ? [['Advice', ...items].join('\n')] : [];
}

function withFlags({ message, remedy }: Caution): string {
  if (!remedy) return message;
  const words = Object.entries(remedy).flatMap(([name, value]) => [
    flagOf(name),
    quoteArgument(Array.isArray(value) ? joinNames(value) : String(value)),
  ]);
  return `${message} (${words.join(' ')})`;
}

/** A run for reading in a terminal: the answer first. */
export function summariseRun(result: AnalysisResult, notices: readonly Notice[]): string {
  const { validation } = result;
  const cautions = [
    ...keptCodes(result, notices),
    ...result.cautions.filter((caution) => !isGrave(caution)).map(withFlags),
  ];
  return [
    ...result.cautions.filter(isGrave).map((caution) => wrap(`CAUTION: ${withFlags(caution)}`)),
    wrap(headline(result)),
    ...variables(result),
    ...interactionSentences(result).map((sentence) => wrap(sentence)),
    ...[possibleSentence(result) ?? []]
      .flat()
      .map((text) => wrap(`${text} About half of such variables prove real.`)),
    wrap(performanceSentence(result)),
    ...metrics(
      `Cross-validation (${validation?.folds} folds, ${countOf(validation?.repeats ?? 0, 'repeat')})`,
      validation,
    ),
    ...metrics('Test rows', result.test),
    ...describeFurtherChecks(result),
    ...(cautions.length > 0 ? [['Cautions', ...cautions.map(item)].join('\n')] : []),
    ...advice(result),
    preparation(result),
  ].join('\n\n');
}
