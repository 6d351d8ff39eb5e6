/** A copy of x, centred and scaled to unit length; all zeros if x is constant. */
export function unitVector(x: ArrayLike<number>): Float64Array {
  const unit = new Float64Array(x.length);
  // Shifting and shrinking first keeps a large offset from costing precision, and squares from overflowing.
  let reach = 0;
  for (let i = 0; i < x.length; i++) reach = Math.max(reach, Math.abs(x[i] - x[0]));
  if (reach === 0) return unit;
  for (let i = 0; i < x.length; i++) unit[i] = (x[i] - x[0]) / reach;
  return centreAndScale(unit);
}

/** Centres z and scales it to unit length, in place. */
export function centreAndScale(z: Float64Array): Float64Array {
  const n = z.length;
  let total = 0;
  for (let i = 0; i < n; i++) total += z[i];
  const centre = total / n;
  let squares = 0;
  for (let i = 0; i < n; i++) squares += (z[i] - centre) * (z[i] - centre);
  const scale = 1 / Math.sqrt(squares);
  for (let i = 0; i < n; i++) z[i] = (z[i] - centre) * scale;
  return z;
}

export function distance(x: Float64Array, y: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < x.length; i++) squares += (x[i] - y[i]) * (x[i] - y[i]);
  return Math.sqrt(squares);
}
