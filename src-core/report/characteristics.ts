// A paper's Table 1.
import { characteristic, countedIfFew } from '../analysis/characteristics';
import type { AnalysisResult, Characteristic, NumberSummary, VariableSummary } from '../analysis/result';
import { type Cell, type DataTable, numberColumns, textColumns } from '../figures/data-table';
import {
  countOf,
  formatCount,
  formatFixed,
  formatInterval,
  formatNumber,
  formatPercent,
} from '../figures/format';
import { outcomeWords } from '../figures/outcomes/views';
import { saysEvent } from '../outcomes/categories';
import { kindOf } from '../outcomes/kinds';

/** Counts and years have no decimals. Others get one number of them: enough to show a tenth of their spread. */
function formatFor({ sd, q1, q3, whole }: NumberSummary): (value: number) => string {
  const spread = Math.min(sd, q3 - q1 || sd);
  if (!(spread > 1e-5 && spread < 1e11)) return formatNumber;
  const decimals = whole ? 0 : Math.max(0, Math.ceil(1 - Math.log10(spread)));
  return (value) => formatFixed(value, decimals);
}

function describeNumbers({ numbers }: VariableSummary, format: (value: number) => string): Cell {
  return (
    numbers && `${format(numbers.median)} (${formatInterval({ low: numbers.q1, high: numbers.q3 }, format)})`
  );
}

function describeLevel({ counts = [] }: VariableSummary, level: number): Cell {
  const known = counts.reduce((total, { count }) => total + count, 0);
  const { count } = counts[level];
  return known > 0 ? `${formatCount(count)} (${formatPercent(count / known)})` : undefined;
}

/** One line; or for more than two categories, one for the name and one for each. */
function linesOf(variable: Characteristic, split: boolean): Cell[][] {
  const { name, missing, numbers, counts = [], byOutcome = [] } = variable;
  const summaries = [variable, ...(split ? byOutcome : [])];
  const shares = (level: number) => summaries.map((each) => describeLevel(each, level));
  if (numbers)
    return [[name, ...summaries.map((each) => describeNumbers(each, formatFor(numbers))), missing]];
  if (counts.length === 2) {
    const shown = saysEvent(counts[0].level) - saysEvent(counts[1].level) === 2 ? 0 : 1;
    return [[`${name} = ${counts[shown].level}`, ...shares(shown), missing]];
  }
  return [
    [name, ...summaries.map(() => ''), missing],
    ...counts.map(({ level }, i) => [level, ...shares(i), '']),
  ];
}

/** The outcome, the model's variables, and the other candidates. */
function described({
  characteristics,
  otherCharacteristics = [],
  rows,
  outcome,
}: AnalysisResult): Characteristic[] {
  const classes = { name: outcome.name, values: rows.outcome, levels: kindOf(outcome).categories(outcome) };
  const own = characteristics.map((summary) => {
    const variable = summary.numbers && rows.variables.find(({ name }) => name === summary.name);
    const counted = variable && countedIfFew(variable);
    return counted?.levels ? characteristic(counted, summary.role, classes) : summary;
  });
  return [...own, ...otherCharacteristics];
}

const counted = (label: string, rows: number) => `${label} (n\u00a0=\u00a0${formatCount(rows)})`;

export function characteristicsTable(result: AnalysisResult): DataTable {
  const { flow, selected, otherCharacteristics = [] } = result;
  const { groups: labels = [] } = outcomeWords(result);
  const [outcome, ...variables] = described(result);
  // An outcome of categories heads the columns, unless it is all there is.
  const split = labels.length > 0 && variables.length > 0;
  const groups = (split ? variables : [outcome, ...variables]).map((variable) => linesOf(variable, split));
  const headings = split ? labels.map((label, i) => counted(label, outcome.counts?.[i].count ?? 0)) : [];
  const rows = groups.flat();
  const tops = new Set(groups.map(([top]) => top));
  const unlisted = flow.candidates - selected.length - otherCharacteristics.length;
  return {
    id: 'characteristics',
    title: `Characteristics of the ${formatCount(flow.rowsAnalysed)} rows analysed`,
    columns: [
      ...textColumns('Variable'),
      ...numberColumns(counted('All', flow.rowsAnalysed), ...headings, 'Missing'),
    ],
    rows,
    indented: rows.flatMap((row, i) => (tops.has(row) ? [] : i)),
    note: `Median (lower to upper quartile), or number (percentage of the rows with a value). Values are as observed, before any gap was filled.${unlisted > 0 ? ` Not listed: ${countOf(unlisted, 'other candidate')}.` : ''}`,
  };
}

/** The means and ranges, for which a page has no room. */
export function numbersSupplement(result: AnalysisResult): DataTable[] {
  const { groups = [] } = outcomeWords(result);
  const rows = described(result).flatMap(({ name, byOutcome = [], ...all }) =>
    [all, ...byOutcome.slice(0, groups.length)].flatMap(({ numbers, missing }, i) => {
      if (!numbers) return [];
      const { mean, sd, min, q1, median, q3, max } = numbers;
      return [[name, groups[i - 1] ?? 'All', mean, sd, min, q1, median, q3, max, missing]];
    }),
  );
  const columns = [
    ...textColumns('Variable', 'Rows'),
    ...numberColumns(
      'Mean',
      'SD',
      'Least',
      'Lower quartile',
      'Median',
      'Upper quartile',
      'Greatest',
      'Missing',
    ),
  ];
  return rows.length > 0 ? [{ id: 'means', title: 'Means, spreads and ranges', columns, rows }] : [];
}
