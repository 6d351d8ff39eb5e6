export interface ClassesOutcome {
  readonly kind: 'classes';
  /** Each row's class, from 0. */
  readonly values: Float64Array;
  /** How many there are. */
  readonly classes: number;
}

export interface ClassesDescription {
  readonly kind: 'classes';
  readonly classes: readonly string[];
  /** The rows of each. */
  readonly counts: readonly number[];
  /** The index of the class against which odds ratios are given. */
  readonly reference: number;
}
