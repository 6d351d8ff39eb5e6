import type { Difference } from '../../analysis/difference';
import type { KindName } from '../../outcomes/outcome';
import type { Interval, Performance } from '../../validation/performance';
import { type OtherMethod, RIVAL_LABELS } from '../rivals/names';

export type MethodName = 'nvsd' | OtherMethod;

export const METHOD_LABELS: Readonly<Record<MethodName, string>> = {
  nvsd: 'NVSD',
  ...RIVAL_LABELS,
  regression: 'Ordinary regression',
};

/** The ordinary regression takes every candidate, so it has no say on which matter. */
export function selecting(methods: readonly MethodResult[]): MethodResult[] {
  return methods.filter(({ method }) => method !== 'regression');
}

export type Score = Omit<Performance, 'roc' | 'calibration' | 'byClass' | 'confusion'>;

export type { Difference };

export interface MethodResult {
  readonly method: MethodName;
  /** On all rows. Leaves out the covariates. */
  readonly selected: readonly string[];
  /** The fewest and the most variables that a refit selected. */
  readonly sizes: Interval;
  /** On held-out rows. */
  readonly performance: Score;
  /** Absent for NVSD itself. */
  readonly difference?: Difference;
  /** Whether its error is below the baseline's by more than chance would explain. */
  readonly beatsBaseline: boolean;
}

export interface SharedVariable {
  readonly name: string;
  /** The methods that selected it on all rows. */
  readonly methods: readonly MethodName[];
}

export interface LeftOut {
  readonly method: OtherMethod;
  /** Completes "It was left out: …". */
  readonly reason: string;
}

/** Plain data; every number is finite. */
export interface Comparison {
  readonly outcome: { readonly name: string; readonly kind: KindName };
  readonly covariates: readonly string[];
  readonly folds: number;
  readonly repeats: number;
  /** NVSD first. */
  readonly methods: readonly MethodResult[];
  /** Present if NVSD predicted with its full model, and so with more than the variables that it selected. */
  readonly fullModel?: true;
  /** Methods that fit the outcome, but not this table. */
  readonly leftOut?: readonly LeftOut[];
  /** A model with no candidate: the mean, or the covariates alone. */
  readonly baseline: { readonly performance: Score; readonly difference: Difference };
  /** Every variable that some method selected: NVSD's first, and within that the most widely selected first. */
  readonly variables: readonly SharedVariable[];
}
