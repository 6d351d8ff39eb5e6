// Outcomes as plain data. Each kind declares its own two types, and is listed here and in kinds.ts.
import { take } from '../math/vectors';
import type { BinaryDescription, BinaryOutcome } from './binary/types';
import type { ClassesDescription, ClassesOutcome } from './classes/types';
import type { ContinuousDescription, ContinuousOutcome } from './continuous/types';
import type { CountDescription, CountOutcome } from './count/types';
import type { OrdinalDescription, OrdinalOutcome } from './ordinal/types';
import type { SurvivalDescription, SurvivalOutcome } from './survival/types';

/** The outcome of some rows. Each `Float64Array` in it holds one number per row; `values` is the outcome column. */
export type Outcome = (
  ContinuousOutcome | BinaryOutcome | SurvivalOutcome | OrdinalOutcome | ClassesOutcome | CountOutcome
) & {
  /** If present, what a model predicts is a rate, and is multiplied by this. */
  readonly exposure?: Float64Array;
};

/** What a result says of its outcome. */
export type OutcomeDescription = (
  | ContinuousDescription
  | BinaryDescription
  | SurvivalDescription
  | OrdinalDescription
  | ClassesDescription
  | CountDescription
) & {
  readonly name: string;
  /** Binary: the category coded 0, then the event. */
  readonly levels?: readonly [string, string];
  /** The number of rows with the event, where there is one. */
  readonly events?: number;
  /** The columns that belong to the outcome beside its own. */
  readonly time?: string;
  readonly exposure?: string;
};

export type KindName = Outcome['kind'];
export type OutcomeOf<Kind extends KindName> = Extract<Outcome, { kind: Kind }>;
export type DescriptionOf<Kind extends KindName> = Extract<OutcomeDescription, { kind: Kind }>;

export const KIND_NAMES = Object.keys({
  continuous: true,
  binary: true,
  survival: true,
  ordinal: true,
  classes: true,
  count: true,
} satisfies Record<KindName, true>) as [KindName, ...KindName[]];

/** What a model says of some rows. */
export interface Predicted {
  /** The expected value, or a probability. */
  readonly values: Float64Array;
  /** For an outcome with grades or classes: each one's probability on every row. */
  readonly probabilities?: readonly Float64Array[];
}

/** A prediction for every row, each by a model that had not seen the row. */
export interface HeldOutPredictions extends Predicted {
  /** Which model predicted each row. Absent if one model predicted all. */
  readonly folds?: Int32Array;
}

/** Everything of an outcome that has one number per row. */
export function outcomeColumns(outcome: Outcome): Float64Array[] {
  return Object.values(outcome).filter((part) => part instanceof Float64Array);
}

export function takeOutcome<Some extends Outcome>(outcome: Some, rows: Int32Array): Some {
  const parts = Object.entries(outcome).map(([key, part]) => [
    key,
    part instanceof Float64Array ? take(part, rows) : part,
  ]);
  return Object.fromEntries(parts) as Some;
}

export function withExposure(predicted: Predicted, { exposure }: Pick<Outcome, 'exposure'>): Predicted {
  return exposure
    ? { ...predicted, values: predicted.values.map((rate, row) => rate * exposure[row]) }
    : predicted;
}

/** One prediction from several: `combine` gets their values, and then their probabilities of each class in turn. */
export function combinePredictions(
  several: readonly Predicted[],
  combine: (columns: Float64Array[]) => Float64Array,
): Predicted {
  const values = combine(several.map((one) => one.values));
  const probabilities = several[0].probabilities?.map((_, k) =>
    combine(several.flatMap((one) => one.probabilities?.[k] ?? [])),
  );
  return probabilities ? { values, probabilities } : { values };
}
