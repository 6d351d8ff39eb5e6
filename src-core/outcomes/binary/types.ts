export interface BinaryOutcome {
  readonly kind: 'binary';
  /** 1 for the event, else 0. */
  readonly values: Float64Array;
}

export interface BinaryDescription {
  readonly kind: 'binary';
  readonly levels: readonly [string, string];
  readonly events: number;
}
