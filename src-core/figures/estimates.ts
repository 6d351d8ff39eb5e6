// The effects as numbers, in the same words and digits on the cards, in the table and in the forest plot.
import type { EffectEstimate, Estimate, Estimates } from '../analysis/estimates/types';
import type { AnalysisResult } from '../analysis/result';
import type { Measure } from '../outcomes/kind';
import { type Cell, type DataTable, numberColumns, textColumns } from './data-table';
import { countOf, formatCount, formatFixed, formatNumber, formatRecorded, listOf } from './format';
import { outcomeSubject, viewOf } from './outcomes/views';

export const MEASURE_NAMES: Readonly<Record<Measure, string>> = {
  difference: 'Difference',
  ratio: 'Ratio',
  'odds-ratio': 'Odds ratio',
  'hazard-ratio': 'Hazard ratio',
  'rate-ratio': 'Rate ratio',
};

export const NOT_ESTIMABLE = 'Not estimable';

type Listed = Pick<AnalysisResult, 'effects' | 'selected' | 'covariates'>;

/** One variable's comparisons. Those of a number run from its low values to its high ones. */
function comparisonsOf(effects: readonly EffectEstimate[], name: string): EffectEstimate[] {
  return effects
    .filter((effect) => effect.name === name)
    .sort(({ to: a }, { to: b }) => (typeof a === 'number' && typeof b === 'number' ? a - b : 0));
}

/** Strongest variable first, and then those adjusted for. */
export function estimatesInOrder({ effects = [], selected, covariates }: Listed): EffectEstimate[] {
  return [...selected, ...covariates].flatMap(({ name }) => comparisonsOf(effects, name));
}

const valueText = (value: number | string) => (typeof value === 'number' ? formatRecorded(value) : value);

/** `70 vs 55`, `male vs female`. */
export const comparisonOf = ({ from, to }: EffectEstimate): string =>
  `${valueText(to)} vs ${valueText(from)}`;

/** Digits enough to show a tenth of the adjusted interval, and for a ratio at least two. */
function formatFor({ lower, upper }: Estimate, measure: Measure): (value: number) => string {
  const width = measure === 'difference' ? upper - lower : Math.log(upper / lower);
  const decimals = Math.ceil(1 - Math.log10(width));
  if (!(Math.abs(decimals) < 8)) return formatNumber;
  if (measure === 'difference') return (value) => formatFixed(value, Math.max(decimals, 0));
  return (value) =>
    value < 0.1 || value >= 10
      ? formatNumber(value, value < 1 ? 2 : 3)
      : formatFixed(value, Math.max(decimals, 2));
}

/** A ratio whose interval spans more than this factor says nothing. */
const WIDEST = 1.3e5;

export const isTelling = ({ lower, upper }: Estimate, { measure }: EffectEstimate): boolean =>
  measure === 'difference' || upper / lower < WIDEST;

/** One of a line's estimates as text; nothing where the rows set no limits to it. */
export function estimateWords(effect: EffectEstimate, line: Estimates = effect, shown: Estimate = line) {
  if (line === effect ? !isTelling(shown, effect) : effect.unbounded) return undefined;
  const format = formatFor(line, effect.measure);
  return { value: format(shown.estimate), interval: `${format(shown.lower)} to ${format(shown.upper)}` };
}

/** `1.85 (1.42 to 2.41)` */
export function estimateText(...which: Parameters<typeof estimateWords>): string {
  const words = estimateWords(...which);
  return words ? `${words.value} (${words.interval})` : NOT_ESTIMABLE;
}

function notes(result: AnalysisResult, effects: readonly EffectEstimate[]): string {
  const { outcome, imputations, flow, selected, covariates, interactions = [] } = result;
  const paired = [...new Set(interactions.flatMap(({ variables }) => variables))];
  return [
    viewOf(outcome).effectNote(outcome),
    'In brackets: 95% intervals.',
    effects.some(({ from }) => typeof from === 'number') &&
      'Numbers are compared at their quartiles; where those would miss the effect, a value further out is set against a central one.',
    effects.some(({ perUnit }) => perUnit) &&
      'A variable with no clear bend is a straight line here, so its numbers can differ from its curve.',
    selected.length + covariates.length > 1 && 'Adjusted: for all other variables in this table.',
    selected.length > 0 &&
      'Selected variables tend to look stronger than they are; the estimate that allows for selection corrects for that, approximately.',
    imputations &&
      `Estimates pool ${imputations.count} imputations of the gaps; the last column checks them in the ${countOf(imputations.completeRows, 'row')} without any.`,
    paired.length > 0 &&
      `The effects of ${listOf(paired)} depend on another variable (an interaction), are averages over it, and get no allowance for selection.`,
    flow.groups !== undefined && 'Intervals allow for several rows per patient.',
    effects.some(({ unbounded }) => unbounded) &&
      `${NOT_ESTIMABLE}: the rows set no limit to the ratio, as when a group has only one outcome or the variables separate the outcomes completely.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A paper's Table 2. Absent for a model without variables, and for a run that has no estimates. */
export function estimatesTable(result: AnalysisResult): DataTable | undefined {
  const effects = estimatesInOrder(result);
  if (effects.length === 0) return undefined;
  const { imputations, selected } = result;
  const byClass = effects[0].class !== undefined;
  const columns: (readonly [string, (line: Estimates) => Estimate | undefined])[] = [
    ['Unadjusted', (line) => line.unadjusted],
    ['Adjusted', (line) => line],
    ...(selected.length > 0
      ? [['Allowing for selection', (line: Estimates) => line.allowingForSelection] as const]
      : []),
    ...(imputations
      ? [
          [
            `Complete rows (n\u00a0=\u00a0${formatCount(imputations.completeRows)})`,
            (line: Estimates) => line.completeRows,
          ] as const,
        ]
      : []),
  ];
  const cells = (effect: EffectEstimate, line: Estimates): Cell[] =>
    columns.map(([, pick]) => {
      const shown = pick(line);
      return shown && estimateText(effect, line, shown);
    });
  const rows = effects.flatMap((effect, i) => {
    const { name, perUnit } = effect;
    const category = byClass ? [effect.class] : [];
    return [
      [
        effects[i - 1]?.name === name ? '' : name,
        comparisonOf(effect),
        ...category,
        ...cells(effect, effect),
      ],
      ...(perUnit && perUnit.estimate !== effect.estimate && !byClass
        ? [['', `per ${formatRecorded(perUnit.unit)}`, ...cells(effect, perUnit)]]
        : []),
    ];
  });
  return {
    id: 'effects',
    title: `${MEASURE_NAMES[effects[0].measure]}s for ${outcomeSubject(result)}`,
    columns: [
      ...textColumns('Variable', 'Comparison', ...(byClass ? ['Odds of'] : [])),
      ...numberColumns(...columns.map(([heading]) => heading)),
    ],
    rows,
    note: notes(result, effects),
  };
}

/** Every estimate and limit as a number of its own. */
export function estimatesData(effects: readonly EffectEstimate[], id: string, title: string): DataTable {
  const byClass = effects[0].class !== undefined;
  const kinds = (line: Estimates) =>
    Object.entries({
      Unadjusted: line.unadjusted,
      Adjusted: line,
      'Allowing for selection': line.allowingForSelection,
      'Complete rows': line.completeRows,
    });
  const rows = effects.flatMap((effect) => {
    const { name, perUnit } = effect;
    const lines: [string, Estimates][] = [[comparisonOf(effect), effect]];
    if (perUnit) lines.push([`per ${formatRecorded(perUnit.unit)}`, perUnit]);
    return lines.flatMap(([comparison, line]) =>
      kinds(line).flatMap(([kind, shown]) =>
        shown && estimateWords(effect, line, shown)
          ? [
              [
                name,
                comparison,
                ...(byClass ? [effect.class] : []),
                kind,
                shown.estimate,
                shown.lower,
                shown.upper,
              ],
            ]
          : [],
      ),
    );
  });
  const columns = [
    ...textColumns('Variable', 'Comparison', ...(byClass ? ['Odds of'] : []), 'Estimate'),
    ...numberColumns(MEASURE_NAMES[effects[0].measure], '95% low', '95% high'),
  ];
  return { id, title, columns, rows };
}

/** What a variable's card leads with. */
export interface Lead {
  /** `Hazard ratio, 70 vs 55` */
  readonly label: string;
  readonly value: string;
  readonly interval?: string;
}

const MOST_LEADS = 2;

/** Of a variable with many comparisons, the clearest. */
export function leadsOf({ effects = [] }: Pick<AnalysisResult, 'effects'>, name: string): Lead[] {
  const own = comparisonsOf(effects, name);
  function clarity({ measure, estimate, lower, upper }: EffectEstimate): number {
    const scale = (value: number) => (measure === 'difference' ? value : Math.log(value));
    return Math.abs(scale(estimate)) / (scale(upper) - scale(lower));
  }
  const told = own.filter((effect) => isTelling(effect, effect));
  if (told.length === 0)
    return own.slice(0, 1).map(({ measure }) => ({ label: MEASURE_NAMES[measure], value: NOT_ESTIMABLE }));
  const clearest = told
    .sort((a, b) => clarity(b) - clarity(a))
    .slice(0, own[0].class === undefined ? MOST_LEADS : 1);
  return own
    .filter((effect) => clearest.includes(effect))
    .map((effect) => ({
      label: `${MEASURE_NAMES[effect.measure]}${effect.class === undefined ? '' : ` of ${effect.class} against ${effect.against}`}, ${comparisonOf(effect)}`,
      ...(estimateWords(effect) ?? { value: NOT_ESTIMABLE }),
    }));
}

/** `Hazard ratio, 70 vs 55: 1.85 (95% interval 1.42 to 2.41).` */
export function leadSentences(result: Pick<AnalysisResult, 'effects'>, name: string): string {
  return leadsOf(result, name)
    .filter(({ interval }) => interval)
    .map(({ label, value, interval }) => `${label}: ${value} (95% interval ${interval}).`)
    .join(' ');
}
