// Prediction from a run in a project, for the app and for `nvsd predict`.
import { predict, prepareNewRows } from '../../src-core/analysis/predict';
import type { PredictionFlag, Predictions } from '../../src-core/analysis/result';
import { type ModelChoice, neededColumns, usingModel } from '../../src-core/analysis/rows';
import { type Cell, type DataTable, numberCell } from '../../src-core/figures/data-table';
import { formatNumber } from '../../src-core/figures/format';
import { likeliest } from '../../src-core/outcomes/categories';
import { kindOf } from '../../src-core/runs/registry';
import { reachable } from '../../src-core/steps/replay';
import { mergeReadOptions, optionsForNewRows, type ReadOptions } from '../../src-core/table/options';
import { readTable } from '../../src-core/table/read';
import type { Source, Table } from '../../src-core/table/table';
import { InputError } from '../../src-core/work/errors';
import { cellOf } from '../export/prepared';
import { restoreFile, type Parts } from './parts';
import type { StoredRun } from './project';
import { loadRun, type RunPart } from './runs';

type AnalysisPart = RunPart & { readonly kind: 'analysis' };

export interface NewRows extends Predictions {
  readonly run: AnalysisPart;
  /** The new rows as they were read, after the data steps. */
  readonly table: Table;
}

/** The new file is a matrix, and the model also needs columns that came from a sample sheet. */
export class NeedsSamplesError extends InputError {}

export const FLAG_WORDS: Readonly<Record<PredictionFlag['reason'], string>> = {
  missing: 'missing',
  'unseen-category': 'unseen category',
  'out-of-range': 'out of range',
};

function absentColumns({ result }: AnalysisPart, table: Table): string[] {
  const present = reachable(table, result.preparation?.steps ?? []);
  return neededColumns(result).filter((name) => !present.has(name));
}

/** If the run's own data was a matrix or had a probe map, new rows may come the same way, or as a plain table. */
async function readNewRows(
  parts: Parts,
  stored: StoredRun,
  run: AnalysisPart,
  source: Source,
  given: ReadOptions,
) {
  const { files, options: trained } = stored.data;
  const options = mergeReadOptions(optionsForNewRows(trained), given);
  if (!trained.variablesInRows && !files.probes) return readTable(source, options, run.columns);

  try {
    const plain = readTable(source, options, run.columns);
    if (absentColumns(run, plain).length === 0) return plain;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const probes = source.probes ?? (files.probes && (await restoreFile(parts, files.probes)));
  const asTrained = { ...options, variablesInRows: trained.variablesInRows || given.variablesInRows };
  return readTable({ ...source, probes }, asTrained, run.columns);
}

export async function loadModelRun(
  parts: Parts,
  stored: StoredRun,
  model?: ModelChoice,
): Promise<AnalysisPart> {
  const run = await loadRun(parts, stored);
  if (run.kind !== 'analysis')
    throw new InputError(
      `"${stored.name}" is ${kindOf(run).description}, which has no model to predict with.`,
    );
  return { ...run, result: usingModel(run.result, model) };
}

export async function predictNewRows(
  parts: Parts,
  stored: StoredRun,
  source: Source,
  given: ReadOptions,
  model?: ModelChoice,
) {
  const run = await loadModelRun(parts, stored, model);
  const read = await readNewRows(parts, stored, run, source, given);
  const absent = absentColumns(run, read);
  const fromSheet = (name: string) =>
    run.columns.some((column) => column.name === name && column.origin === 'samples');
  if (absent.length > 0 && absent.every(fromSheet) && !source.samples)
    throw new NeedsSamplesError(
      `The model also needs "${absent[0]}", which came from a sample sheet. Add --samples.`,
    );
  const table = prepareNewRows(run.result, read);
  return { run, table, ...predict(run.result, table) } satisfies NewRows;
}

export function countFlags(flags: readonly PredictionFlag[]) {
  const counts = new Map<string, Omit<PredictionFlag, 'row'> & { count: number }>();
  for (const { column, reason } of flags) {
    const key = `${reason} ${column}`;
    counts.set(key, { column, reason, count: (counts.get(key)?.count ?? 0) + 1 });
  }
  return [...counts.values()];
}

/** Each row's likeliest grade or class. */
export function likeliestOf(predicted: Predictions): string[] | undefined {
  const { classes } = predicted;
  return classes && Array.from(likeliest(predicted), (k) => classes[k]);
}

/** The ends of the intervals that there are, with their names in JSON and in a table. */
export function boundsOf({ interval, individual }: Predictions) {
  return [
    { key: 'lower', heading: 'lower', values: interval?.low },
    { key: 'upper', heading: 'upper', values: interval?.high },
    { key: 'individualLower', heading: 'individual lower', values: individual?.low },
    { key: 'individualUpper', heading: 'individual upper', values: individual?.high },
  ].flatMap(({ values, ...names }) => (values ? { ...names, values } : []));
}

const estimates = (values: Float64Array) => (row: number) => numberCell(values[row], formatNumber);

/** They follow the flags, so that the columns which scripts count on keep their places. */
function furtherColumns(predicted: Predictions): [heading: string, cell: (row: number) => Cell][] {
  const { classes = [], probabilities = [] } = predicted;
  const names = likeliestOf(predicted);
  return Object.entries({
    ...Object.fromEntries(boundsOf(predicted).map(({ heading, values }) => [heading, estimates(values)])),
    ...(names && { likeliest: (row: number) => names[row] }),
    ...Object.fromEntries(probabilities.map((own, k) => [`probability ${classes[k]}`, estimates(own)])),
  });
}

/** One line per new row: its number, its identifiers, what the model used, the prediction and its flags. */
export function predictionTable(predicted: NewRows): DataTable {
  const { run, table, values, flags } = predicted;
  // The full model's further columns may be thousands, and are not repeated.
  const unlisted = new Set(run.result.fullFit?.variables.map(({ name }) => name));
  for (const { name } of run.result.rows.variables) unlisted.delete(name);
  const known = new Set(run.columns.map(({ name }) => name).filter((name) => !unlisted.has(name)));
  const columns = table.columns.filter(({ name, kind }) => known.has(name) || kind === 'identifier');
  const further = furtherColumns(predicted);
  const added = ['prediction', 'flags', ...further.map(([heading]) => heading)];
  const headings = columns.map(({ name }) => (['row', ...added].includes(name) ? `${name} (input)` : name));

  const flagsOf = new Map<number, string[]>();
  for (const { row, column, reason } of flags)
    flagsOf.set(row, [...(flagsOf.get(row) ?? []), `${FLAG_WORDS[reason]}: ${column}`]);

  return {
    id: 'predictions',
    title: 'Predictions',
    columns: ['row', ...headings, ...added].map((heading) => ({ heading })),
    rows: Array.from(values, (_, row) => [
      row + 1,
      ...columns.map((column) => cellOf(column, row)),
      estimates(values)(row),
      flagsOf.get(row)?.join('; '),
      ...further.map(([, cell]) => cell(row)),
    ]),
  };
}
