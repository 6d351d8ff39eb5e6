export interface ContinuousOutcome {
  readonly kind: 'continuous';
  readonly values: Float64Array;
}

export interface ContinuousDescription {
  readonly kind: 'continuous';
}

/** Any numbers, as an outcome for least squares. */
export function amounts(values: Float64Array): ContinuousOutcome {
  return { kind: 'continuous', values };
}
