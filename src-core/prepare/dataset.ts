import type { SortedColumns } from '../kernels/rough';
import type { Outcome } from '../outcomes/outcome';

export interface Variable {
  readonly name: string;
  /** Numbers, or indices into `levels`. NaN is missing, and occurs only before imputation. */
  readonly values: Float64Array;
  /** Present for a categorical variable, in the column's own order if it has one. Some may have no row in a fold. */
  readonly levels?: readonly string[];
  /** The index of the level that the user made the reference. Otherwise it is the first. */
  readonly reference?: number;
}

/** A variable without its values. */
export type Heading = Pick<Variable, 'name' | 'levels'>;

/** Candidates without an object each: see packed.ts. */
export interface PackedCandidates extends SortedColumns {
  readonly names: readonly string[];
  /** By index, for the categorical ones. */
  readonly categories: ReadonlyMap<number, Pick<Variable, 'levels' | 'reference'>>;
}

/**
 * The rows with an outcome and the columns with a role, as numbers; nothing has been learned from them yet.
 * Candidates are sorted by name, and the rows stand in a shuffled order that follows from their content alone, so
 * whatever is computed from a dataset is independent of the order of the file.
 */
export interface Dataset {
  readonly outcome: Outcome;
  readonly candidates: readonly Variable[];
  /** If present, it holds the candidates, and `candidates` is empty. Only `packedIfWide` makes such a dataset. */
  readonly packed?: PackedCandidates;
  /** If the candidates are the most promising of more: of how many. A search pays for having looked at them all. */
  readonly searched?: number;
  /** In every model, and never dropped for missing values. */
  readonly covariates: readonly Variable[];
  /** Rows with the same number belong to one patient. */
  readonly groups?: Int32Array;
}

export const searchedIn = ({ searched, candidates }: Dataset): number => searched ?? candidates.length;
