import { kindOf } from '../outcomes/kinds';
import {
  type Comparison,
  type Difference,
  METHOD_LABELS,
  type Score,
  selecting,
} from '../study/compare/comparison';
import type { Interval } from '../validation/performance';
import { type Cell, type DataTable, numberColumns, textColumns } from './data-table';
import { formatCount, formatFixed, formatInterval, formatNumber } from './format';
import { type MetricName, METRICS } from './metrics';
import { viewOf } from './outcomes/views';

/** A method, or the baseline. */
export interface ComparisonLine {
  readonly label: string;
  readonly role: 'nvsd' | 'rival' | 'baseline';
  readonly variables: number;
  readonly sizes?: Interval;
  readonly performance: Score;
  readonly difference?: Difference;
}

export function comparisonLines({ methods, baseline, covariates }: Comparison): ComparisonLine[] {
  return [
    ...methods.map(({ method, selected, sizes, performance, difference }) => ({
      label: METHOD_LABELS[method],
      role: method === 'nvsd' ? ('nvsd' as const) : ('rival' as const),
      variables: selected.length,
      sizes,
      performance,
      difference,
    })),
    {
      label: covariates.length > 0 ? 'Covariates only' : 'No variables',
      role: 'baseline',
      variables: 0,
      ...baseline,
    },
  ];
}

/** The error on which the methods are compared. */
export function errorMetric({ outcome }: Comparison): MetricName {
  return kindOf(outcome).error.metric;
}

export type Standing = 'better' | 'worse' | 'unclear';

/** Against NVSD. */
export function standingOf({ low, high }: Difference): Standing {
  return high < 0 ? 'better' : low > 0 ? 'worse' : 'unclear';
}

const STANDINGS: Readonly<Record<Standing, string>> = {
  better: 'Better',
  worse: 'Worse',
  unclear: 'No clear difference',
};

/** Signed, and with one digit more than the errors themselves, since differences are small. */
export function differenceFormat(comparison: Comparison): (value: number) => string {
  const error = comparison.methods[0].performance[errorMetric(comparison)] ?? 0;
  const decimals = viewOf(comparison.outcome).differenceDecimals(error);
  return (value) => {
    const text = decimals <= 7 ? formatFixed(value, decimals) : formatNumber(value, 2);
    return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
  };
}

function withInterval(
  value: number | undefined,
  interval: Interval | undefined,
  format: (value: number) => string,
): Cell {
  if (value === undefined) return undefined;
  return { value, text: format(value) + (interval ? ` (${formatInterval(interval, format)})` : '') };
}

export function methodsTable(comparison: Comparison): DataTable {
  const { folds, repeats, outcome, leftOut = [] } = comparison;
  const error = errorMetric(comparison);
  const metrics = [error, kindOf(outcome).skill.metric] as const;
  const signed = differenceFormat(comparison);
  return {
    id: 'comparison-methods',
    title: 'NVSD and other methods on held-out rows',
    columns: [
      ...textColumns('Method'),
      ...numberColumns('Variables', ...metrics.map((name) => METRICS[name].label), 'Difference'),
      ...textColumns('Against NVSD'),
    ],
    rows: comparisonLines(comparison).map(({ label, variables, sizes, performance, difference }) => [
      label,
      withInterval(variables, sizes, formatCount),
      ...metrics.map((name) =>
        withInterval(performance[name], performance.intervals[name], METRICS[name].format),
      ),
      withInterval(difference?.estimate, difference, signed),
      difference && STANDINGS[standingOf(difference)],
    ]),
    note:
      `Variables: the number in the model on all rows, and its range over the ${folds * repeats} refits. Other brackets hold 95% intervals. ` +
      `Difference: the method’s ${METRICS[error].label} less that of NVSD on the same rows, so a negative one favours the method. ` +
      (comparison.fullModel
        ? 'NVSD predicted with its full model, of all candidates, and its Variables are those that it selected. '
        : '') +
      (viewOf(outcome).overTime ? 'The Brier score is that of the risk by the horizon. ' : '') +
      'The intervals are not adjusted for the number of methods.' +
      leftOut.map(({ method, reason }) => ` ${METHOD_LABELS[method]} was left out: ${reason}.`).join(''),
  };
}

export const AGREEMENT_NOTE =
  'Each method was run once on all rows. They share the data, so their agreement is not independent confirmation, and among closely correlated variables each may pick a different one.';

/** The first `most` variables, against the methods that selected them. Absent if no method selected any. */
export function agreementTable(comparison: Comparison, most = Infinity): DataTable | undefined {
  const { variables } = comparison;
  const methods = selecting(comparison.methods);
  if (variables.length === 0) return undefined;
  const shown = variables.filter((variable, i) => i < most || variable.methods.includes('nvsd'));
  const omitted = variables.length - shown.length;
  return {
    id: 'comparison-variables',
    title: 'Which methods selected each variable',
    columns: [
      ...textColumns('Variable', ...methods.map(({ method }) => METHOD_LABELS[method])),
      ...numberColumns('Methods'),
    ],
    rows: shown.map((variable) => [
      variable.name,
      ...methods.map(({ method }) => (variable.methods.includes(method) ? 'yes' : undefined)),
      variable.methods.length,
    ]),
    note:
      AGREEMENT_NOTE +
      (omitted > 0 ? ` Not shown: ${formatCount(omitted)} more that only other methods selected.` : ''),
  };
}
