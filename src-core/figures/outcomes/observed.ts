import { mean, take } from '../../math/vectors';

export const meanOutcome = ({ values }: { values: Float64Array }, rows: Int32Array): number[] => [
  mean(take(values, rows)),
];
