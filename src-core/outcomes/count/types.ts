export interface CountOutcome {
  readonly kind: 'count';
  readonly values: Float64Array;
  /** How long, or over how much, each row was counted. */
  readonly exposure?: Float64Array;
}

export interface CountDescription {
  readonly kind: 'count';
  /** The sum of the counts. */
  readonly total: number;
  /** Per row, or per unit of the exposure. */
  readonly rate: number;
  /** The rows with a count of 0. */
  readonly zeros: number;
}
