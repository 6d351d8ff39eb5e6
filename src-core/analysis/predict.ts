import { extent, indices, take } from '../math/vectors';
import { predictFullModel } from '../models/full/full';
import { predictModel } from '../models/model';
import { completed } from '../models/prediction';
import { inOwnUnits } from '../outcomes/continuous/logarithm';
import { checkExposure } from '../outcomes/exposure';
import { kindOf, scorePredictions } from '../outcomes/kinds';
import { combinePredictions, withExposure } from '../outcomes/outcome';
import { listNames } from '../outcomes/phrases';
import { matchCategories, numbersOfCategories } from '../prepare/category-codes';
import type { Variable } from '../prepare/dataset';
import { numberGroups } from '../prepare/folds';
import { companionsOf, findOutcome } from '../prepare/outcome';
import { findColumn, isMissing, toVariable } from '../prepare/variables';
import { replaySteps } from '../steps/replay';
import { asLevels } from '../steps/values';
import type { Column, Table } from '../table/table';
import type { Performance } from '../validation/performance';
import { InputError } from '../work/errors';
import { decisionsOf } from './decisions';
import { mapEstimates } from './prediction/intervals';
import { intervalsOf } from './prediction/uncertainty';
import type { AnalysisResult, OutcomeDescription, PredictionFlag, Predictions } from './result';
import { fullModelInUse, type ModelChoice, neededColumns, usingModel } from './rows';

type Fitted = Pick<
  AnalysisResult,
  | 'model'
  | 'fullFit'
  | 'rows'
  | 'outcome'
  | 'settings'
  | 'preparation'
  | 'codes'
  | 'errors'
  | 'validation'
  | 'fullModel'
>;

/** Each row's index among the given levels: NaN where missing, −1 where it is none of them. */
function matchLevels(column: Column, levels: readonly string[], codes: Fitted['codes']): Float64Array {
  const coded = codes?.find(({ name }) => name === column.name);
  const aliases = levels.map((level) => coded?.aliases?.[coded.levels.indexOf(level)] ?? []);
  const given = asLevels(column);
  const places = matchCategories(given, { levels, aliases });
  return Float64Array.from(given.codes, (code) => (code < 0 ? NaN : places[code]));
}

function asNumbers(column: Column, rows: Int32Array): Float64Array {
  if ('values' in column) return toVariable(column, rows).values;
  const numbers = numbersOfCategories(column);
  if (numbers) return Float64Array.from(rows, (row) => numbers[column.codes[row]] ?? NaN);
  throw new InputError(
    `"${column.name}" held numbers in the analysis, but not in the new rows. Correct its cells, or change its kind to numeric.`,
  );
}

function matchVariable(
  column: Column,
  trained: Variable,
  codes: Fitted['codes'],
  flags: PredictionFlag[],
): Variable {
  const { name, levels } = trained;
  const values = levels
    ? matchLevels(column, levels, codes)
    : asNumbers(column, indices(('values' in column ? column.values : column.codes).length));
  const [min, max] = extent(trained.values);
  values.forEach((value, row) => {
    if (Number.isNaN(value)) flags.push({ row, column: name, reason: 'missing' });
    else if (levels && value < 0) {
      flags.push({ row, column: name, reason: 'unseen-category' });
      values[row] = NaN;
    } else if (value < min || value > max) flags.push({ row, column: name, reason: 'out-of-range' });
  });
  return { name, levels, values };
}

/** New rows after those data steps of the analysis that lead to the model's columns. */
export function prepareNewRows(result: Fitted, table: Table): Table {
  return replaySteps(table, result.preparation, neededColumns(result), 'prediction');
}

function exposureOf(table: Table, { exposure: name }: OutcomeDescription) {
  if (name === undefined) return {};
  const rows = indices(table.rows);
  const values = asNumbers(findColumn(table, name, 'in the new rows, and the model needs it'), rows);
  return { exposure: checkExposure({ name, values }, rows) };
}

function predictRates(result: Fitted, table: Table, flags: PredictionFlag[]) {
  const donors = result.rows.variables;
  const columns = new Map(table.columns.map((column) => [column.name, column]));
  const match = (trained: Variable, noted: PredictionFlag[]) =>
    matchVariable(
      columns.get(trained.name) ?? findColumn(table, trained.name, 'in the new rows, and the model needs it'),
      trained,
      result.codes,
      noted,
    );
  const variables = donors.map((trained) => match(trained, flags));
  const full = fullModelInUse(result);
  const filled = completed(donors, variables);
  if (!full) return { rates: predictModel(result.model, filled, table.rows), variables, filled };

  const all = full.variables.map((variable, v) => {
    const known = variables.find(({ name }) => name === variable.name);
    return (known ?? match({ ...variable, values: full.ends.subarray(2 * v, 2 * v + 2) }, flags)).values;
  });
  return {
    rates: predictFullModel(full, { variables: full.variables, whole: (v) => all[v] }, filled, table.rows),
    variables,
    filled,
  };
}

/**
 * Predicts each row of a new table. Columns are matched by name, and only the model's own are needed, or those that
 * its data steps make them from.
 */
export function predict(
  fitted: Fitted,
  newRows: Table,
  { model }: { model?: ModelChoice } = {},
): Predictions {
  const result = usingModel(fitted, model);
  const table = prepareNewRows(result, newRows);
  const flags: PredictionFlag[] = [];
  const { rates, variables, filled } = predictRates(result, table, flags);
  const { exposure } = exposureOf(table, result.outcome);
  const predicted = mapEstimates(
    { ...rates, ...intervalsOf(result, rates, variables, filled) },
    (values) => withExposure({ values: inOwnUnits(result.outcome, values) }, { exposure }).values,
  );
  const classes = predicted.probabilities && kindOf(result.outcome).categories(result.outcome);
  return { ...predicted, ...(classes && { classes }), flags: flags.sort((a, b) => a.row - b.row) };
}

/** The outcome of a test table, coded as in the analysis, on the rows that have one. */
export function testOutcome(
  table: Table,
  { outcome: description, codes }: Pick<Fitted, 'outcome' | 'codes'>,
) {
  const { name } = description;
  const kind = kindOf(description);
  const levels = kind.recorded?.(description) ?? kind.categories(description);
  const columns = findOutcome(
    table,
    { ...description, outcome: name },
    'in the test rows, which need the outcome',
  );
  const { outcome: column } = columns;
  const parts: Column[] = Object.values(columns);
  const rows = indices(table.rows).filter((row) => !parts.some((part) => isMissing(part, row)));
  if (rows.length < 2)
    throw new InputError(`Fewer than two test rows have a value for "${name}". Add rows that do.`);
  const values = levels ? take(matchLevels(column, levels, codes), rows) : asNumbers(column, rows);
  if (levels && values.includes(-1)) {
    const known =
      levels.length === 2 ? `neither "${levels[0]}" nor "${levels[1]}"` : `none of ${listNames(levels)}`;
    throw new InputError(
      `In the test rows, "${name}" has a value that is ${known} (data row ${rows[values.indexOf(-1)] + 1}). Code it as in the analysis.`,
    );
  }
  return {
    rows,
    outcome: kind.encodeLike(description, {
      outcome: { name, values, levels },
      ...companionsOf(columns, rows),
    }),
  };
}

/** The patients of the test rows, if the table names them. A row that names none stands for itself. */
function testGroups(table: Table, rows: Int32Array, name: string | undefined): Int32Array | undefined {
  const column = table.columns.find((other) => other.name === name);
  if (!column) return undefined;
  const labels = toVariable(column, rows).values;
  const known = numberGroups(labels);
  const groups = numberGroups(labels.map((label, row) => (Number.isNaN(label) ? -1 - row : known[row])));
  if (groups.every((group) => group === 0)) {
    throw new InputError(
      `All test rows have the same "${name}", and one patient cannot show how well the model predicts others. Add patients, or remove that column from the test rows.`,
    );
  }
  return groups;
}

/** The final model's performance on a separate table. Its intervals allow for groups if the table names them. */
export function scoreTest(result: Fitted, table: Table): Performance {
  const { rows, outcome } = testOutcome(table, result);
  const { rates } = predictRates(result, table, []);
  const predicted = withExposure(
    combinePredictions([rates], ([all]) => take(all, rows)),
    outcome,
  );
  const observed = { outcome, groups: testGroups(table, rows, result.settings.group) };
  return {
    ...scorePredictions(observed, [predicted]),
    ...decisionsOf(observed, [predicted], result.settings),
  };
}

/** The result with its performance on a separate table; also the full model's, if the table has all that it needs. */
export function withTest(result: AnalysisResult, table: Table): AnalysisResult {
  const { fullModel } = result;
  const tested = { ...result, test: scoreTest(result, table) };
  if (!fullModel) return tested;
  try {
    return { ...tested, fullModel: { ...fullModel, test: scoreTest(usingModel(result, 'full'), table) } };
  } catch (error) {
    if (error instanceof InputError) return tested;
    throw error;
  }
}
