import type { AnalysisResult, Characteristic, NumberSummary, VariableSummary } from '../analysis/result';
import { type Cell, type DataTable, numberColumns, textColumns } from '../figures/data-table';
import { formatCount, formatFixed, formatInterval, formatNumber, formatPercent } from '../figures/format';

/** One number of decimals for all of a variable's summaries: enough to show about a hundredth of its spread. */
function formatFor({ sd, q1, q3 }: NumberSummary): (value: number) => string {
  const spread = Math.min(sd, q3 - q1 || sd);
  if (!(spread > 1e-5 && spread < 1e11)) return formatNumber;
  const decimals = Math.max(0, Math.ceil(1.3 - Math.log10(spread)));
  return (value) => formatFixed(value, decimals);
}

function rowsOf(characteristic: Characteristic, split: boolean): Cell[][] {
  const { name, missing, numbers, counts, byOutcome } = characteristic;
  const summaries: (VariableSummary | undefined)[] = [
    characteristic,
    ...(split ? (byOutcome ?? [undefined, undefined]) : []),
  ];
  const line = (label: string, cell: (summary: VariableSummary) => Cell): Cell[] => [
    label,
    ...summaries.map((summary) => summary && cell(summary)),
    '',
  ];
  const top: Cell[] = [name, ...summaries.map(() => ''), missing];

  if (numbers) {
    const format = formatFor(numbers);
    const described = (label: string, text: (summary: NumberSummary) => string) =>
      line(label, (each) => each.numbers && text(each.numbers));
    return [
      top,
      described('Mean (SD)', ({ mean, sd }) => `${format(mean)} (${format(sd)})`),
      described(
        'Median (quartiles)',
        ({ median, q1, q3 }) => `${format(median)} (${formatInterval({ low: q1, high: q3 }, format)})`,
      ),
    ];
  }
  const share = (level: string) => (each: VariableSummary) => {
    const known = each.counts?.reduce((total, { count }) => total + count, 0) ?? 0;
    const count = each.counts?.find((entry) => entry.level === level)?.count ?? 0;
    return known > 0 ? `${formatCount(count)} (${formatPercent(count / known)})` : undefined;
  };
  return [top, ...(counts ?? []).map(({ level }) => line(level, share(level)))];
}

export function characteristicsTable({ characteristics, outcome, flow }: AnalysisResult): DataTable {
  const { levels, events = 0 } = outcome;
  // A binary outcome heads the columns, unless it is all there is.
  const split = levels !== undefined && characteristics.length > 1;
  const groups = characteristics
    .filter(({ role }) => !(split && role === 'outcome'))
    .map((each) => rowsOf(each, split));
  const counted = (label: string, rows: number) => `${label} (n\u00a0=\u00a0${formatCount(rows)})`;
  const byOutcome = split
    ? [
        counted(`${outcome.name}: ${levels[0]}`, flow.rowsAnalysed - events),
        counted(`${outcome.name}: ${levels[1]}`, events),
      ]
    : [];
  const rows = groups.flat();
  const tops = new Set(groups.map(([top]) => top));
  return {
    id: 'characteristics',
    title: 'Characteristics of the rows analysed',
    columns: [
      ...textColumns('Variable'),
      ...numberColumns(counted('All', flow.rowsAnalysed), ...byOutcome, 'Missing'),
    ],
    rows,
    indented: rows.flatMap((row, i) => (tops.has(row) ? [] : i)),
    note: `Values as observed, before any gap was filled. SD: standard deviation.${characteristics.some(({ counts }) => counts) ? ' Categories: number of rows (share of those with a value).' : ''}`,
  };
}
