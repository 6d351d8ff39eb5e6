// The prediction for one patient, as the window and the exported calculator both make it.
import { clamp } from '../../math/vectors';
import { type AdditiveModel, predictAdditive } from '../../models/additive/additive';
import { inOwnUnits } from '../../outcomes/continuous/logarithm';
import type { Predicted } from '../../outcomes/outcome';
import type { Interval } from '../../validation/performance';
import { type Bounds, intervalsFor, mapEstimates, type Uncertainty } from './intervals';

/** One of the model's variables. A category's value is its index in `levels`. */
export interface PatientField {
  readonly name: string;
  readonly levels?: readonly string[];
  /** A number that was only ever `min` or `max`, such as a coded sex. */
  readonly twoValued?: boolean;
  /** Of the rows that were analysed. */
  readonly min: number;
  readonly max: number;
  /** The median, or the commonest category. */
  readonly typical: number;
}

/** Plain data. It holds no row. */
export interface PatientModel {
  readonly outcome: { readonly kind: string; readonly scale?: 'log' };
  readonly fields: readonly PatientField[];
  readonly uncertainty: Uncertainty;
}

export interface PatientEstimate {
  readonly value: number;
  readonly interval?: Interval;
  readonly individual?: Interval;
  readonly probabilities?: readonly number[];
  /** For each field: the estimate, less what it would be with that field at its typical value. */
  readonly contributions: readonly number[];
}

/** A model. It gets the fields' values on some rows, each within its range. */
export type RowPredictor = (columns: readonly Float64Array[], rows: number) => Predicted;

/** As the stored model predicts, without the code that checks a project file. */
export function additivePredictor(model: AdditiveModel, limits?: readonly [number, number]): RowPredictor {
  return (columns, rows) => {
    const predicted = predictAdditive(model, columns, rows);
    return limits ? { values: predicted.values.map((value) => clamp(value, ...limits)) } : predicted;
  };
}

/** With `followsClass`, contributions are to the probability of the likeliest class. */
export function estimatePatient(
  { outcome, fields, uncertainty }: PatientModel,
  predictRows: RowPredictor,
  given: readonly number[],
  { exposure = 1, followsClass = false } = {},
): PatientEstimate {
  // The patient, and then the same patient with each field in turn made typical.
  const columns = fields.map(({ min, max, typical }, j) =>
    Float64Array.from({ length: fields.length + 1 }, (_, row) =>
      row === j + 1 ? typical : clamp(given[j], min, max),
    ),
  );
  const predicted = predictRows(columns, fields.length + 1);
  const { values, interval, individual, probabilities } = mapEstimates(
    { ...predicted, ...intervalsFor(uncertainty, columns, predicted) },
    (some) => inOwnUnits(outcome, some).map((value) => value * exposure),
  );
  const followed = (followsClass && probabilities?.find(([own]) => own === values[0])) || values;
  const first = (bounds?: Bounds) => bounds && { low: bounds.low[0], high: bounds.high[0] };
  return {
    value: values[0],
    interval: first(interval),
    individual: first(individual),
    probabilities: probabilities?.map(([own]) => own),
    contributions: fields.map((_, j) => followed[0] - followed[j + 1]),
  };
}
