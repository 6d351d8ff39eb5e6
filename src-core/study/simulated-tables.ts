import type { Dataset } from '../prepare/dataset';
import type { Table } from '../table/table';
import { simulate, type SimulationDesign, type SimulationInput, type TrueEffect } from './simulate';
import { correlationSource } from './simulation/source';

export interface SimulatedTables {
  readonly design: SimulationDesign;
  /** The candidates, and the outcome `y`. */
  readonly training: Table;
  readonly test: Table;
  readonly truth: readonly TrueEffect[];
}

export interface CorrelationOptions {
  /** Observations, or a full correlation matrix, from whose numeric columns the candidates are drawn. */
  readonly correlationFrom?: Table;
  readonly exclude?: readonly string[];
}

function asTable({ candidates, outcome }: Dataset): Table {
  const columns = [...candidates, { name: 'y', values: outcome.values }];
  return {
    rows: outcome.values.length,
    columns: columns.map(({ name, values }) => ({ name, kind: 'numeric', values })),
    notices: [],
  };
}

/** One data set with a known truth, as tables that can be analysed. */
export function simulateTables(
  input: SimulationInput = {},
  { correlationFrom, exclude }: CorrelationOptions = {},
): SimulatedTables {
  const source = correlationFrom && correlationSource(correlationFrom, exclude).loadings;
  const { design, training, test, truth } = simulate(input, source);
  return { design, training: asTable(training), test: asTable(test), truth };
}
