// How a kind of outcome is put into words and plots, on the screen, in the terminal and in reports.
import type { DescriptionOf, KindName } from '../../outcomes/outcome';
import type { Performance } from '../../validation/performance';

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
}

/** The words for an outcome. Any that are absent would say nothing. */
export interface OutcomeWords {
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
  /** A sentence on how the search, made for amounts, took this outcome. */
  readonly search?: string;
  /** A sentence on what a variable had to pass. */
  readonly check: string;
  /** Completes "Effects were estimated from …". */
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
  /** Each completes "The model …": with no skill, with unclear skill, and with this value of the skill metric. */
  achievement(outcome: DescriptionOf<Kind>, value: number): { none: string; unclear: string; clear: string };
  /** Under a table of performance. */
  performanceNote(performance: Performance, sample: 'validation' | 'test'): string | undefined;
  /** Whether predictions are plotted against the observed values. */
  readonly scatter: boolean;
  /** How many decimals a difference between two methods needs, given NVSD's error. */
  differenceDecimals(error: number): number;
}
