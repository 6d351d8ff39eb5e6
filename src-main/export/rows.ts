import type { AnalysisResult } from '../../src-core/analysis/result';
import type { Cell } from '../../src-core/figures/data-table';
import { kindOf } from '../../src-core/outcomes/kinds';
import type { Variable } from '../../src-core/prepare/dataset';
import type { Column, Table } from '../../src-core/table/table';
import { csvOf } from './csv';

interface RowColumn {
  readonly name: string;
  /** `row` counts the result's rows, which are shuffled. */
  at(row: number): Cell;
}

function observed({ name, values, levels }: Variable): RowColumn {
  return {
    name,
    at: (row) => (Number.isNaN(values[row]) ? undefined : (levels?.[values[row]] ?? values[row])),
  };
}

function identifying(column: Column, index: Int32Array): RowColumn {
  const { name } = column;
  if ('codes' in column) return { name, at: (row) => column.levels[column.codes[index[row]]] };
  const { values, kind } = column;
  return {
    name,
    at(row) {
      const value = values[index[row]];
      if (Number.isNaN(value)) return undefined;
      return kind === 'date' ? new Date(value).toISOString() : value;
    },
  };
}

/**
 * One line per row analysed, in the order of the table: its place in the file, the outcome with its time or exposure, the model's variables as
 * observed, and the cross-validated predictions. With `table`, the identifier and group columns too.
 */
export function renderRows({ rows, outcome, settings }: AnalysisResult, table?: Table): Buffer {
  const { index, predicted, probabilities = [], outcomeDetail = {} } = rows;
  const categories = kindOf(outcome).categories(outcome);
  const companions = [
    [outcome.time, outcomeDetail.times],
    [outcome.exposure, outcomeDetail.exposure],
  ] as const;
  const own = [
    ...(table?.columns ?? [])
      .filter(({ kind, name }) => kind === 'identifier' || name === settings.group)
      .map((column) => identifying(column, index)),
    observed({ name: outcome.name, values: rows.outcome, levels: categories }),
    ...companions.flatMap(([name, values]) =>
      name !== undefined && values instanceof Float64Array ? observed({ name, values }) : [],
    ),
    ...rows.variables.map(observed),
  ];
  const unused = (name: string): string =>
    own.some((column) => column.name === name) ? unused(`${name}_`) : name;
  const columns: RowColumn[] = [
    { name: unused('row'), at: (row) => (table?.preparation?.rowIndex?.[index[row]] ?? index[row]) + 1 },
    ...own,
    ...(predicted
      ? [{ name: unused('cross_validated_prediction'), at: (row: number) => predicted[row] }]
      : []),
    ...probabilities.map((values, k) =>
      observed({ name: unused(`cross_validated_probability_${categories?.[k]}`), values }),
    ),
  ];
  const order = Int32Array.from(index.keys()).sort((a, b) => index[a] - index[b]);
  return csvOf(
    columns.map(({ name }) => name),
    order.length,
    (place) => columns.map((column) => column.at(order[place])),
  );
}
