import { countMissing, take } from '../math/vectors';
import { takeOutcome } from '../outcomes/outcome';
import type { Dataset, Variable } from './dataset';
import { imputeTraining } from './impute';
import { findCandidate } from './packed';
import { glimpse, takeVariables } from './row-subsets';

export interface DroppedColumn {
  readonly name: string;
  readonly reason: 'missing' | 'constant';
  /** For the reason `missing`, the number of rows without a value. */
  readonly missing?: number;
}

export interface ImputedColumn {
  readonly name: string;
  readonly count: number;
}

export interface ColumnReport {
  readonly dropped: readonly DroppedColumn[];
  readonly imputed: readonly ImputedColumn[];
}

/** A dataset without missing values, and what it took to get there. */
export interface TrainingSet extends Dataset, ColumnReport {}

function isConstant(values: Float64Array): boolean {
  let first = NaN;
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(first)) first = values[i];
    else if (values[i] < first || values[i] > first) return false;
  }
  return true;
}

function sift({ candidates, covariates }: Dataset, maxMissing: number): ColumnReport & { kept: Variable[] } {
  const kept: Variable[] = [];
  const dropped: DroppedColumn[] = [];
  const imputed: ImputedColumn[] = [];
  for (const candidate of candidates) {
    const { name } = candidate;
    const values = glimpse(candidate);
    const missing = countMissing(values);
    if (missing / values.length > maxMissing) dropped.push({ name, reason: 'missing', missing });
    else if (isConstant(values)) dropped.push({ name, reason: 'constant' });
    else {
      kept.push(candidate);
      if (missing > 0) imputed.push({ name, count: missing });
    }
  }
  for (const { name, values } of covariates) {
    const count = countMissing(values);
    if (count > 0) imputed.push({ name, count });
  }
  return { kept, dropped, imputed };
}

/** What `trainingSet` would drop and impute on all rows, without doing it. */
export function screenColumns(dataset: Dataset, maxMissing: number): ColumnReport {
  const { dropped, imputed } = sift(dataset, maxMissing);
  return { dropped, imputed };
}

function takeRows({ outcome, candidates, covariates, groups }: Dataset, rows: Int32Array): Dataset {
  return {
    outcome: takeOutcome(outcome, rows),
    candidates: takeVariables(candidates, rows),
    covariates: takeVariables(covariates, rows),
    groups: groups && rows.map((row) => groups[row]),
  };
}

/**
 * These rows (ascending; all if undefined), learning nothing from the others. Candidates that are constant or lack
 * more than `maxMissing` of their values are dropped, and all other gaps are imputed.
 */
export function trainingSet(dataset: Dataset, rows: Int32Array | undefined, maxMissing: number): TrainingSet {
  const part = rows ? takeRows(dataset, rows) : dataset;
  const { kept, dropped, imputed } = sift(part, maxMissing);
  const variables = [...kept, ...part.covariates];
  const complete =
    imputed.length > 0 ? imputeTraining(variables, { inPlace: rows !== undefined }) : variables;
  return {
    outcome: part.outcome,
    candidates: complete.slice(0, kept.length),
    covariates: complete.slice(kept.length),
    ...(part.groups && { groups: part.groups }),
    dropped,
    imputed,
  };
}

/** Gives a variable of the training set of these rows as it was before imputation. */
export function observedIn(dataset: Dataset, { imputed }: TrainingSet, rows: Int32Array | undefined) {
  return ({ name, values }: Variable): Float64Array => {
    if (!imputed.some((column) => column.name === name)) return values;
    const whole =
      dataset.covariates.find((covariate) => covariate.name === name) ?? findCandidate(dataset, name);
    return !whole ? values : rows ? take(whole.values, rows) : whole.values;
  };
}
