// All that the engine knows of a kind of outcome. Its figures and the report's words for it are in figures/outcomes.
import type { Family } from '../math/families';
import type { Likelihood } from '../math/likelihood';
import type { Events } from '../validation/discrimination';
import type { Metrics, Performance } from '../validation/performance';
import type { DescriptionOf, HeldOutPredictions, KindName, OutcomeOf, Predicted } from './outcome';

/** A column on rows that all have a value: numbers, or indices into `levels`. */
export interface OutcomeColumn {
  readonly name: string;
  readonly values: Float64Array;
  readonly levels?: readonly string[];
  /** The levels stand in an order that means something. */
  readonly ordered?: boolean;
  /** The index of the level that the user made the reference. */
  readonly reference?: number;
  readonly unit?: string;
}

/** The columns that make up an outcome. */
export interface OutcomeSource {
  readonly outcome: OutcomeColumn;
  readonly time?: OutcomeColumn;
  readonly exposure?: OutcomeColumn;
  /** For messages: each row's index in the table. */
  readonly rows: Int32Array;
}

export interface OutcomeSettings {
  readonly outcome: string;
  readonly outcomeKind?: KindName;
  readonly event?: string;
  readonly time?: string;
  readonly competing?: readonly string[];
  readonly censored?: readonly string[];
  readonly horizon?: number;
  readonly grades?: readonly string[];
  readonly exposure?: string;
  readonly outcomeScale?: 'linear' | 'log';
  readonly threshold?: number;
}

export type KindSetting = Exclude<keyof OutcomeSettings, 'outcome' | 'outcomeKind'>;

/** Something that limits what may be concluded. */
export interface Caution {
  readonly code: string;
  readonly message: string;
  readonly columns?: readonly string[];
  /** Settings that would mend it. `exclude` adds to what is left out. */
  readonly remedy?: Partial<OutcomeSettings> & { readonly exclude?: readonly string[] };
}

/** What a fitted model needs beside a row's scores to predict it. Plain data. */
export interface Baseline {
  /** What was estimated: an intercept, thresholds, the logarithm of a cumulative hazard. */
  readonly parameters: Float64Array;
  /** For each parameter, its variance beyond what the model's coefficients give it. */
  readonly variances?: Float64Array;
  /** Whatever else the kind needs. */
  readonly fixed?: readonly Float64Array[];
}

/** The rows that are scored. */
export interface Observed<Kind extends KindName = KindName> {
  readonly outcome: OutcomeOf<Kind>;
  /** Rows with the same number belong to one patient. */
  readonly groups?: Int32Array;
}

/** What a curve shows, for its sentence. */
export interface Quantity {
  /** "the expected weight" */
  readonly subject: string;
  readonly probability: boolean;
  /** Where it must lie, if it is no probability. */
  readonly range?: readonly [number, number];
}

/** A difference in the score, or its exponential. A plain `ratio` is one of geometric means. */
export type Measure = 'difference' | 'ratio' | 'odds-ratio' | 'hazard-ratio' | 'rate-ratio';

export interface EffectScale {
  readonly measure: Measure;
  /** With several scores: for each class but the reference, how they combine to its log odds against that. */
  readonly classes?: readonly {
    readonly name: string;
    readonly against: string;
    readonly weights: readonly number[];
  }[];
}

/** The test of an effect that changes along the outcome: with time, or from grade to grade. */
export interface Departure {
  readonly logP: number;
  /** Whether the effect grows, rather than fades. */
  readonly grows: boolean;
}

/** The rows in the order in which their follow-up ended, with events first at a tie, and a 1 for each that had the event. */
export interface EventOrder {
  readonly order: Int32Array;
  readonly events: Uint8Array;
}

export interface OutcomeKind<Kind extends KindName = KindName> {
  /** Completes "It is analysed as …". */
  readonly noun: string;
  /** Those that it takes. Any other is refused. */
  readonly settings: readonly KindSetting[];
  /** Throws an `InputError` if the columns cannot be an outcome of this kind. */
  encode(
    source: OutcomeSource,
    settings: OutcomeSettings,
  ): { outcome: OutcomeOf<Kind>; description: DescriptionOf<Kind> };
  /** What the outcome's `values` stand for, if they are not amounts. */
  categories(description: DescriptionOf<Kind>): readonly string[] | undefined;
  /** The categories as the column holds them, where that is not the same. */
  recorded?(description: DescriptionOf<Kind>): readonly string[];
  /** Other rows, whose `values` are already indices into the recorded categories, coded as these were. */
  encodeLike(description: DescriptionOf<Kind>, source: OutcomeSource): OutcomeOf<Kind>;

  /** The outcome's `values` say which of a few classes a row is in, and it has nothing else. */
  readonly ofClasses?: true;
  /** A number per row that folds should spread evenly. */
  strata(outcome: OutcomeOf<Kind>): Float64Array | undefined;
  /** What a row is worth, where one of a continuous outcome or of a balanced binary one is 1. */
  information(outcome: OutcomeOf<Kind>): number;
  /** Present if rows are followed over time, which limits how their outcomes may be shuffled. */
  eventOrder?(outcome: OutcomeOf<Kind>): EventOrder;
  /** What the data alone says about the limits of an analysis. */
  cautions(outcome: OutcomeOf<Kind>, description: DescriptionOf<Kind>): Caution[];

  /** Least squares always proposes variables and shapes. This is who has the last word. */
  readonly decidedBy: 'least-squares' | 'least-squares-and-likelihood' | 'likelihood';
  /** Present if MARS, forests and the like can learn this kind. */
  readonly family?: Family;
  likelihood(outcome: OutcomeOf<Kind>): Likelihood;
  /** What variables are selected for, if not the whole outcome. Its scores are the first of the whole. */
  focus?(outcome: OutcomeOf<Kind>): OutcomeOf<Kind>;
  /** For each score, the prior SD of a standardised column's coefficient, which keeps separated data finite. */
  priorSpread(score: number): number;
  /** The working residuals that the searches run on, from those of the likelihood: one vector, or one per class. */
  workingResiduals(residuals: readonly Float64Array[]): readonly Float64Array[];
  baseline(outcome: OutcomeOf<Kind>, scores: readonly Float64Array[], own: Float64Array): Baseline;
  predict(baseline: Baseline, scores: readonly Float64Array[]): Predicted;
  /** What the curves show: the prediction, or, if there are several, each class's probability. */
  quantities(description: DescriptionOf<Kind>): readonly Quantity[];
  /** How an effect on the focus is stated as a number. */
  effect(description: DescriptionOf<Kind>): EffectScale;
  /** What the model takes for granted of every effect. `test` gets the focus, and each variable's effect on the rows. */
  readonly assumption?: {
    test(outcome: OutcomeOf<Kind>, effects: readonly Float64Array[]): Departure[];
    caution(name: string, departure: Departure): Caution;
  };

  /** Each row's squared error, or what takes its place. */
  rowLoss(outcome: OutcomeOf<Kind>, predicted: Predicted): Float64Array;
  /** The metric by which methods are compared: the mean row loss, or its root. */
  readonly error: { readonly metric: keyof Metrics; readonly root: boolean };
  /** The metric that says whether a model has any skill, and its value without. */
  readonly skill: { readonly metric: keyof Metrics; readonly chance: number };
  /** Present if a prediction is a risk: which rows had what it is the risk of, if they can tell. */
  events?(outcome: OutcomeOf<Kind>): Events | undefined;
  /** With 95% intervals, over one set of predictions or the repeats of a cross-validation. */
  score(observed: Observed<Kind>, repeats: readonly HeldOutPredictions[]): Performance;
}
