export interface ContinuousOutcome {
  readonly kind: 'continuous';
  readonly values: Float64Array;
}

export interface ContinuousDescription {
  readonly kind: 'continuous';
  /**
   * Its natural logarithm was analysed. Curves, predictions and rows are in its own units, and the model and the
   * metrics on the scale of the logarithm.
   */
  readonly scale?: 'log';
}

/** Any numbers, as an outcome for least squares. */
export function amounts(values: Float64Array): ContinuousOutcome {
  return { kind: 'continuous', values };
}
