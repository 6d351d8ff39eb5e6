import { dot, mean } from '../math/vectors';

export interface Standardised {
  /** With mean 0 and mean square 1, or all 0 if the column is constant. */
  readonly values: Float64Array;
  readonly centre: number;
  /** What the centred column was multiplied by. */
  readonly factor: number;
}

export function standardise(column: Float64Array): Standardised {
  const centre = mean(column);
  const values = new Float64Array(column.length);
  for (let i = 0; i < values.length; i++) values[i] = column[i] - centre;
  const spread = Math.sqrt(dot(values, values) / values.length);
  const factor = spread > 1e-12 * Math.abs(centre) ? 1 / spread : 0;
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return { values, centre, factor };
}
