export interface OrdinalOutcome {
  readonly kind: 'ordinal';
  /** Indices into `scale`. */
  readonly values: Float64Array;
  /** What each grade counts for in an expected grade: its own number, or else its place from 1. Ascending. */
  readonly scale: readonly number[];
}

export interface OrdinalDescription {
  readonly kind: 'ordinal';
  /** The grades, from the lowest. */
  readonly classes: readonly string[];
  /** The rows of each. */
  readonly counts: readonly number[];
  readonly scale: readonly number[];
}
