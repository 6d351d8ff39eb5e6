import type {
  AnalysisResult,
  Characteristic,
  NumberSummary,
  RowData,
  VariableSummary,
} from '../analysis/result';
import { type Cell, type DataTable, numberColumns, textColumns } from '../figures/data-table';
import {
  formatCount,
  formatFixed,
  formatInterval,
  formatNumber,
  formatPercent,
  formatRecorded,
} from '../figures/format';
import { outcomeWords } from '../figures/outcomes/views';

const MEAN = 'Mean (SD)';
const MEDIAN = 'Median (quartiles)';

/** One number of decimals for all of a variable's summaries: enough to show about a hundredth of its spread. */
function formatFor({ sd, q1, q3 }: NumberSummary): (value: number) => string {
  const spread = Math.min(sd, q3 - q1 || sd);
  if (!(spread > 1e-5 && spread < 1e11)) return formatNumber;
  const decimals = Math.max(0, Math.ceil(1.3 - Math.log10(spread)));
  return (value) => formatFixed(value, decimals);
}

function describeNumbers(
  numbers: NumberSummary | undefined,
  format: (value: number) => string,
): [Cell, Cell] {
  if (!numbers) return [undefined, undefined];
  const { mean, sd, median, q1, q3 } = numbers;
  return [
    `${format(mean)} (${format(sd)})`,
    `${format(median)} (${formatInterval({ low: q1, high: q3 }, format)})`,
  ];
}

function describeLevel({ counts = [] }: VariableSummary, level: string): Cell {
  const known = counts.reduce((total, { count }) => total + count, 0);
  const count = counts.find((entry) => entry.level === level)?.count ?? 0;
  return known > 0 ? `${formatCount(count)} (${formatPercent(count / known)})` : undefined;
}

function pooledRows(variable: Characteristic): Cell[][] {
  const { name, missing, numbers, counts = [] } = variable;
  if (numbers) return [[name, ...describeNumbers(numbers, formatFor(numbers)), missing]];
  return [
    [name, '', '', missing],
    ...counts.map(({ level }) => [level, describeLevel(variable, level), '', '']),
  ];
}

/** All rows, then those of each of the outcome's categories. */
function splitRows(variable: Characteristic): Cell[][] {
  const { name, missing, numbers, counts = [], byOutcome = [] } = variable;
  const summaries = [variable, ...byOutcome];
  const top = [name, ...summaries.map(() => ''), missing];
  if (!numbers)
    return [
      top,
      ...counts.map(({ level }) => [level, ...summaries.map((each) => describeLevel(each, level)), '']),
    ];
  const described = summaries.map((each) => describeNumbers(each.numbers, formatFor(numbers)));
  return [top, ...[MEAN, MEDIAN].map((label, i) => [label, ...described.map((cells) => cells[i]), ''])];
}

/** A number with two values, such as sex coded 1 and 2, is counted like a category: its mean would say little. */
function countedIfTwoValued(variable: Characteristic, rows: RowData): Characteristic {
  const { name, role, numbers, byOutcome } = variable;
  const values = rows.variables.find((each) => each.name === name)?.values;
  if (!numbers || !values || values.some((value) => value > numbers.min && value < numbers.max))
    return variable;
  const tally = ({ missing }: VariableSummary, outcome?: number) => ({
    missing,
    counts: [...new Set([numbers.min, numbers.max])].map((end) => ({
      level: formatRecorded(end),
      count: values.filter(
        (value, row) => value === end && (outcome === undefined || rows.outcome[row] === outcome),
      ).length,
    })),
  });
  return {
    name,
    role,
    ...tally(variable),
    byOutcome: byOutcome?.map(tally),
  };
}

const counted = (label: string, rows: number) => `${label} (n\u00a0=\u00a0${formatCount(rows)})`;

export function characteristicsTable(result: AnalysisResult): DataTable {
  const { characteristics, flow, rows: data } = result;
  const { groups: labels = [] } = outcomeWords(result);
  const all = flow.rowsAnalysed;
  // An outcome of categories heads the columns, unless it is all there is.
  const split = labels.length > 0 && characteristics.length > 1;
  const listed = characteristics
    .filter(({ role }) => !split || role !== 'outcome')
    .map((variable) => countedIfTwoValued(variable, data));
  const categorical = listed.some(({ counts }) => counts);
  const groups = listed.map(split ? splitRows : pooledRows);
  const headings = split
    ? [
        counted('All', all),
        ...labels.map((label, i) => counted(label, characteristics[0].counts?.[i].count ?? 0)),
      ]
    : [categorical ? `${MEAN} or n\u00a0(%)` : MEAN, MEDIAN];
  const rows = groups.flat();
  const tops = new Set(groups.map(([top]) => top));
  return {
    id: 'characteristics',
    title: `Characteristics of the ${formatCount(all)} rows analysed`,
    columns: [...textColumns('Variable'), ...numberColumns(...headings, 'Missing')],
    rows,
    indented: rows.flatMap((row, i) => (tops.has(row) ? [] : i)),
    note: `Values as observed, before any gap was filled. SD: standard deviation.${categorical ? ' Percentages are of the rows with a value.' : ''}`,
  };
}
