/** How a row's follow-up ended. */
export const STATUS = { censored: 0, event: 1, competing: 2 } as const;

export interface SurvivalOutcome {
  readonly kind: 'survival';
  /** A `STATUS`. */
  readonly values: Float64Array;
  readonly times: Float64Array;
  /** Risks are those of the event by this time. */
  readonly horizon: number;
}

export interface SurvivalDescription {
  readonly kind: 'survival';
  /** The name of the column of follow-up times. The outcome's own name is that of the status. */
  readonly time: string;
  readonly horizon: number;
  /** The values of the status, by what they mean. */
  readonly event: string;
  readonly competing: readonly string[];
  readonly censored: readonly string[];
  readonly events: number;
  readonly competingEvents: number;
  /** By the reverse Kaplan-Meier method. Absent where more than half had an event before they could be censored. */
  readonly medianFollowUp?: number;
  /** The risk of the event by the horizon over all rows, with its 95% interval. */
  readonly risk: { readonly estimate: number; readonly low: number; readonly high: number };
  /** The rows still followed at the horizon. */
  readonly atRisk: number;
}
