/** max(0, sign · (x − knot)). Features start at 0, so a rising hinge with its knot there is a straight line. */
export interface Hinge {
  readonly feature: number;
  readonly knot: number;
  readonly sign: 1 | -1;
}

export function hingeValues({ feature, knot, sign }: Hinge, features: readonly Float64Array[]): Float64Array {
  const x = features[feature];
  const values = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const distance = sign * (x[i] - knot);
    values[i] = (distance + Math.abs(distance)) / 2;
  }
  return values;
}

/** Generalised cross-validation (Friedman 1991, 3.6): a term costs one parameter, and its knot one more. */
export function gcv(squares: number, hinges: number, rows: number): number {
  const parameters = 1 + 2 * hinges;
  return parameters < rows ? squares / (1 - parameters / rows) ** 2 : Infinity;
}
