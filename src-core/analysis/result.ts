import type { FullModel } from '../models/full/full';
import type { FittedModel } from '../models/model';
import type { Caution, Departure } from '../outcomes/kind';
import type { OutcomeDescription, Predicted } from '../outcomes/outcome';
import type { CategoryCodes } from '../prepare/category-codes';
import type { Variable } from '../prepare/dataset';
import type { StandIn } from '../selection/confirm/stand-ins';
import type { Evidence, Path } from '../selection/path-result';
import type { SizeCurve } from '../selection/selection';
import type { ColumnLabel } from '../steps/labels';
import type { StepAccount } from '../steps/replay';
import type { Interval, Performance } from '../validation/performance';
import type { Advice } from './advice';
import type { Difference } from './difference';
import type { EffectEstimate, Imputations } from './estimates/types';
import type { ModelErrors } from './prediction/errors';
import type { Intervals } from './prediction/intervals';
import type { ResolvedSettings } from './settings';
import type { SiteCheck } from './site-check';

export type { Caution, OutcomeDescription, SizeCurve, StandIn };

export interface DroppedColumn {
  readonly name: string;
  /** `excluded` by the user; `derived` from the outcome, or the outcome from it; the last two are found in the rows that have an outcome. */
  readonly reason:
    | 'excluded'
    | 'identifier'
    | 'text'
    | 'date'
    | 'bookkeeping'
    | 'derived'
    | 'many-levels'
    | 'missing'
    | 'constant';
  /** The number of missing values, where that is the reason. */
  readonly missing?: number;
}

/** From the table as it was read to the numbers that were analysed. */
export interface Flow {
  readonly rowsRead: number;
  readonly rowsWithoutOutcome: number;
  /** Rows with an outcome whose `group` is missing. They are dropped. */
  readonly rowsWithoutGroup: number;
  readonly rowsAnalysed: number;
  readonly groups?: number;
  readonly columnsRead: number;
  /** How many took part in the selection. */
  readonly candidates: number;
  readonly dropped: readonly DroppedColumn[];
  /** Candidates and covariates whose gaps were filled. */
  readonly imputed: readonly { readonly name: string; readonly count: number }[];
}

/** What an analysis would do, known before it runs. */
export interface Plan {
  readonly outcome: OutcomeDescription;
  readonly flow: Flow;
  readonly cautions: readonly Caution[];
  /** What might be done better, if anything. Unlike a caution, it may well be declined. */
  readonly advice?: readonly Advice[];
  /** The data steps, if there were any. `flow` starts from the table that they gave. */
  readonly preparation?: StepAccount;
  /** For the columns that have a label or a unit. */
  readonly labels?: readonly ColumnLabel[];
  /** For the columns whose categories have codes, which new rows may hold in place of the labels. */
  readonly codes?: readonly CategoryCodes[];
}

export type Shape =
  | 'rises'
  | 'falls'
  | 'rises-then-levels-off'
  | 'falls-then-levels-off'
  | 'level-then-rises'
  | 'level-then-falls'
  | 'steps-up'
  | 'steps-down'
  | 'u-shaped'
  | 'inverted-u'
  | 'complex'
  | 'flat'
  | 'differs-by-category';

/**
 * The prediction (the expected outcome, a probability, a risk by the horizon) against one variable, averaged over the other variables of
 * the additive model, with a pointwise 95% band that does not allow for the selection.
 */
export interface Curve {
  /** An ascending grid over the observed range, or the indices of the levels. */
  readonly x: readonly number[];
  readonly y: readonly number[];
  readonly low: readonly number[];
  readonly high: readonly number[];
}

export interface Effect {
  readonly name: string;
  /** Present for a categorical variable. */
  readonly levels?: readonly string[];
  readonly shape: Shape;
  /** A few words, such as "U-shaped". */
  readonly shapeLabel: string;
  /** A sentence in the data's own units. */
  readonly description: string;
  /** With classes: that of the class whose probability moves most, which the shape is about. */
  readonly curve: Curve;
  /** With classes: each one's curve, and the index of the one in `curve`. */
  readonly byClass?: { readonly curves: readonly Curve[]; readonly described: number };
  /** Where enough rows support the curve, if it runs further. No sentence speaks of the rest. */
  readonly supported?: { readonly from: number; readonly to: number };
  /** The test of proportional hazards or odds, where the model assumes them. */
  readonly departure?: Departure;
  /** Its share of the variance that the additive model explains. Selected variables and covariates sum to 1. */
  readonly share: number;
}

export interface SelectedVariable extends Effect {
  /** The share of the validation's refits that selected it. */
  readonly frequency?: number;
  readonly standIns: readonly StandIn[];
}

/** Not confirmed. Its curve is from a model that has the possible variables beside the selected ones. */
export interface PossibleVariable extends Omit<Effect, 'share'> {
  /** The share of the validation's refits that selected it or called it possible. */
  readonly frequency?: number;
}

/** Two variables whose effects do not add up. */
export interface Interaction {
  /** The one along the curves' axis, then the one that sets the curves apart. */
  readonly variables: readonly [string, string];
  /** The first one's categories, if it has any. */
  readonly levels?: readonly string[];
  /** With classes: the one whose probability the curves show. */
  readonly category?: string;
  readonly description: string;
  /** At low, middle and high values of the second variable, or at its commonest categories. */
  readonly curves: readonly { readonly at: number; readonly label: string; readonly curve: Curve }[];
  /** The share of the validation's refits that found the pair. */
  readonly frequency?: number;
}

/** The model of all candidates. */
export interface FullModelSummary {
  /** How many candidates and covariates it takes. */
  readonly variables: number;
  /** Of its three parts. They need not add up to 1. */
  readonly weights: FullModel['weights'];
  /** On the same folds as the selected variables' model. */
  readonly validation?: Performance;
  /** Where the run's own `validation` is the full model's: that of the selected variables. */
  readonly selectedModel?: Performance;
  /** Its held-out error less that of the selected variables' model. */
  readonly difference?: Difference;
  /** On the separate table, if that has all the candidates. */
  readonly test?: Performance;
}

export interface Candidate extends Evidence {
  readonly name: string;
  /** `entered`: on the path, but not selected. */
  readonly status: 'selected' | 'stand-in' | 'entered' | 'other';
  readonly frequency?: number;
}

export interface Validation extends Performance {
  readonly folds: number;
  readonly repeats: number;
  /** The fewest and the most variables that a refit selected. */
  readonly sizes: Interval;
  /** With covariates: the performance of a model that has nothing else. */
  readonly covariatesOnly?: Performance;
}

export interface NumberSummary {
  readonly mean: number;
  readonly sd: number;
  readonly min: number;
  readonly q1: number;
  readonly median: number;
  readonly q3: number;
  readonly max: number;
  /** Every value is a whole number. */
  readonly whole?: true;
}

export interface VariableSummary {
  readonly missing: number;
  /** Absent for a categorical variable, and where every value is missing. */
  readonly numbers?: NumberSummary;
  readonly counts?: readonly { readonly level: string; readonly count: number }[];
}

/** One line of the table of characteristics: the rows analysed, before imputation. */
export interface Characteristic extends VariableSummary {
  readonly name: string;
  readonly role: 'outcome' | 'selected' | 'covariate' | 'candidate';
  /** For an outcome of categories, the rows of each: for a binary one, those without the event and then those with it. */
  readonly byOutcome?: readonly VariableSummary[];
}

export interface OutcomeRows {
  /** Amounts, or indices into the outcome's categories. */
  readonly outcome: Float64Array;
  /** The rest of the outcome, such as `times` or `exposure`. */
  readonly outcomeDetail?: Readonly<Record<string, Float64Array | readonly number[] | number>>;
}

/** One value per row analysed, in a shuffled order. Holds no identifier. */
export interface RowData extends OutcomeRows {
  /** The row's index in the table, from 0. */
  readonly index: Int32Array;
  /** The mean of the row's out-of-fold predictions, if the run was validated. */
  readonly predicted?: Float64Array;
  /** The same for the probability of each grade or class. */
  readonly probabilities?: readonly Float64Array[];
  /** The selected variables (not in the order of `selected`), then the covariates, as observed: NaN where missing. */
  readonly variables: readonly Variable[];
  /** The possible variables, likewise. */
  readonly possible?: readonly Variable[];
}

/** Plain data and typed arrays. Outside the typed arrays every number is finite. */
export interface AnalysisResult extends Plan {
  /** The version of NVSD that ran. */
  readonly version: string;
  readonly settings: ResolvedSettings;
  /** Largest share first. */
  readonly selected: readonly SelectedVariable[];
  readonly covariates: readonly Effect[];
  /** Of the selected variables and the covariates, as numbers with intervals. Version 0.1.1 made none. */
  readonly effects?: readonly EffectEstimate[];
  /** Present if `effects` pool several imputations. */
  readonly imputations?: Imputations;
  /** In the order found. Absent where they were not searched for, as is the next. */
  readonly possible?: readonly PossibleVariable[];
  readonly interactions?: readonly Interaction[];
  readonly fullModel?: FullModelSummary;
  /** Entered the path, but were not selected. */
  readonly unconfirmed: readonly string[];
  readonly path: Path;
  /** How many rows the path ran on: one per group, and for the refined method a random 2,000 at most. */
  readonly pathRows: number;
  /** If the path ran among only the strongest of very many candidates: how many. */
  readonly pathCandidates?: number;
  /**
   * Published: the cross-validation that chose the size. Refined: the first five refits of the validation, each cut to
   * its most important variables; it shows what each adds, and chooses nothing.
   */
  readonly size?: SizeCurve;
  /** Every candidate, strongest evidence first. */
  readonly candidates: readonly Candidate[];
  readonly validation?: Validation;
  /** The final model on a separate table. */
  readonly test?: Performance;
  /** With the setting `site`. */
  readonly sites?: SiteCheck;
  /** The outcome, the selected variables and the covariates. */
  readonly characteristics: readonly Characteristic[];
  /** The other candidates; on a wide table, those that came nearest to being selected. */
  readonly otherCharacteristics?: readonly Characteristic[];
  readonly rows: RowData;
  /** Takes `rows.variables`, in their order. */
  readonly model: FittedModel;
  /** The full model itself. */
  readonly fullFit?: FullModel;
  /** Of the additive model, for the intervals of predictions. */
  readonly errors?: ModelErrors;
}

export interface PredictionFlag {
  /** The row's index in the new table, from 0. */
  readonly row: number;
  readonly column: string;
  /** A missing value or an unseen category is imputed; a value out of range is taken as the nearest end. */
  readonly reason: 'missing' | 'unseen-category' | 'out-of-range';
}

/** One per row of the new table. */
export interface Predictions extends Predicted, Intervals {
  /** The grades or classes, in the order of `probabilities`. */
  readonly classes?: readonly string[];
  readonly flags: readonly PredictionFlag[];
}
