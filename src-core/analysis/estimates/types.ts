import type { Measure } from '../../outcomes/kind';

/** With its 95% interval. */
export interface Estimate {
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

/** Adjusted for the model's other variables, and without the allowance for selection. */
export interface Estimates extends Estimate {
  /** From a model of this variable alone, in the same form. */
  readonly unadjusted: Estimate;
  /** Absent for a covariate, which was not selected. */
  readonly allowingForSelection?: Estimate;
  /** Where gaps were imputed: the adjusted estimate from the rows without any. */
  readonly completeRows?: Estimate;
}

/** What going from one value or category of a variable to another does to the outcome. */
export interface EffectEstimate extends Estimates {
  readonly name: string;
  readonly measure: Measure;
  readonly from: number | string;
  readonly to: number | string;
  /** With classes: the one whose odds these are, and the reference class. */
  readonly class?: string;
  readonly against?: string;
  /** For a straight line: the same per round number of the variable's units. */
  readonly perUnit?: Estimates & { readonly unit: number };
  /** The rows set no useful limit to the ratio, as where all of a category have one outcome. Its numbers mean little. */
  readonly unbounded?: true;
}

export interface Imputations {
  readonly count: number;
  /** The rows without a gap in any variable of the model. */
  readonly completeRows: number;
}
