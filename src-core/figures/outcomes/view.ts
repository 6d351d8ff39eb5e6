// How a kind of outcome is put into words and plots, on the screen, in the terminal and in reports.
import type { DescriptionOf, KindName, OutcomeOf } from '../../outcomes/outcome';
import type { Metrics, Performance } from '../../validation/performance';
import type { Figure } from '../figure';
import type { Grouping } from '../groups';

/** What the curves of the variables show. */
export interface CurveScale {
  readonly probability: boolean;
  /** Of the axis. */
  readonly title: string;
  /** Of the curve's column in a table. */
  readonly heading: string;
  /** Before one value. */
  readonly label: string;
  /** Completes "The line is the …". */
  readonly noun: string;
  /** Completes "Dots are …". Absent if each row's own outcome is plotted. */
  readonly observed?: string;
  /** Whether the rows with and without the event are counted apart. */
  readonly twoSided?: boolean;
  /** The names of the curves, if a variable has several. */
  readonly curves?: readonly string[];
}

/** The words of the ROC and calibration plots, and of the performance that is given in parts. */
export interface CheckWords {
  /** What is predicted, after "for". */
  readonly subject: string;
  /** The titles of the calibration's axes. */
  readonly predicted: string;
  readonly observed: string;
  /** Whether they are shares. */
  readonly shares: boolean;
  /** Starts the calibration's caption: "The share of events". */
  readonly measured: string;
  /** A sentence on what counts as an event, where that needs saying. */
  readonly events?: string;
  /** For `Performance.byClass`: what a part is, and the name of each. */
  readonly parts?: { readonly noun: string; readonly names: readonly string[]; readonly note: string };
}

/** The words for an outcome. Any that are absent would say nothing. */
export interface OutcomeWords {
  /** Completes "related to …", if the outcome's name does not. */
  readonly subject?: string;
  /** Under the answer: `The event is “dead”`. */
  readonly fact?: string;
  /** Before a run, and in the terminal: `268 with the event “dead” (35%).` */
  readonly counts?: string;
  /** Follows "The analysis used 768 rows; ". */
  readonly population?: string;
  /** In brackets after the outcome's name in the Methods. */
  readonly contrast?: string;
  /** A sentence on how the column was read. */
  readonly coding?: string;
  /** Completes "Predict …". */
  readonly prediction: string;
  /** The category whose probability is predicted. */
  readonly event?: string;
  /** The headings of the groups by which the rows are described, in the order of the kind's categories. */
  readonly groups?: readonly string[];
}

/** Parts of the Methods. */
export interface MethodWords {
  /** A sentence on the outcome, after the one that names it. */
  readonly sample?: string;
  /** A sentence on how the search, made for amounts, took this outcome. */
  readonly search?: string;
  /** A sentence on what a variable had to pass. */
  readonly check: string;
  /** Completes "Curves were estimated from …". */
  readonly model: string;
  /** The scale on which effects add up, if it is not the outcome's own. */
  readonly scale?: string;
  /** A sentence, without its full stop, on how the model's assumption was checked. */
  readonly assumption?: string;
  /** Completes "stratified by …". */
  readonly strata?: string;
  /** Completes "is reported as …". */
  readonly measures: string;
}

export interface OutcomeView<Kind extends KindName = KindName> {
  words(outcome: DescriptionOf<Kind>, rows: number): OutcomeWords;
  methods(outcome: DescriptionOf<Kind>): MethodWords;
  scale(outcome: DescriptionOf<Kind>): CurveScale;
  /** What these rows show without any model, on the scale of the curves: one value for each, or NaN. */
  observe(outcome: OutcomeOf<Kind>, rows: Int32Array): readonly number[];
  /** Present if the outcome unfolds over time. */
  readonly overTime?: (
    description: DescriptionOf<Kind>,
    outcome: OutcomeOf<Kind>,
    grouping: Grouping,
  ) => Figure;
  /** A sentence on what the numbers of the table of effects are. */
  effectNote(outcome: DescriptionOf<Kind>): string;
  /** For the table of `Effect.departure`. */
  readonly assumption?: Readonly<Record<'name' | 'heading' | 'grows' | 'fades' | 'note', string>>;
  checks(outcome: DescriptionOf<Kind>): CheckWords;
  /** What the metrics mean, where that is not what they usually do. */
  meanings?(outcome: DescriptionOf<Kind>): Partial<Record<keyof Metrics, string>>;
  /** Each completes "The model …": with no skill, with unclear skill, and with this value of the skill metric. */
  achievement(outcome: DescriptionOf<Kind>, value: number): { none: string; unclear: string; clear: string };
  /** Under a table of performance. */
  performanceNote(performance: Performance, sample: 'validation' | 'test'): string | undefined;
  /** Whether predictions are plotted against the observed values. */
  readonly scatter: boolean;
  /** How many decimals a difference between two methods needs, given NVSD's error. */
  differenceDecimals(error: number): number;
}
