// An interaction: products of a few functions of one variable with a few of another.
import { times } from '../../math/likelihood';
import { mean, shift, variance } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';
import { rankScale } from '../rank-scale';
import { type AdditiveTerm, effectAt, effectsAt } from './term';

/** How a number takes part: by polynomials of its rank up to a degree, or by a step. Categories take part whole. */
export type Side = { readonly degree: number } | { readonly cut: number };

export interface Pair {
  readonly variables: readonly [string, string];
  readonly sides: readonly [Side, Side];
}

/** The sum of the products, less `centre`, has mean zero over the training rows. */
export interface PairTerm {
  /** Indices of predictors. */
  readonly variables: readonly [number, number];
  readonly products: readonly (readonly [AdditiveTerm, AdditiveTerm])[];
  readonly centre: number;
}

/** Legendre's polynomials. */
const POLYNOMIALS = [(u: number) => u, (u: number) => 3 * u * u - 1, (u: number) => 5 * u ** 3 - 3 * u];
export const MOST_DEGREE = POLYNOMIALS.length;

function offered({ values, levels }: Variable, side: Side): AdditiveTerm[] {
  if (levels) {
    const knots = Float64Array.from({ length: levels.length + 1 }, (_, level) => level);
    const present = [...new Set(values)].sort((a, b) => a - b);
    return present
      .slice(1)
      .map((level) => ({ knots, values: knots.map((knot) => Number(knot === level)), jumps: [] }));
  }
  if ('cut' in side) {
    return [
      {
        knots: Float64Array.of(side.cut, side.cut),
        values: new Float64Array(2),
        jumps: [{ at: side.cut, size: 1 }],
      },
    ];
  }
  const { knots, ranks } = rankScale(values);
  return POLYNOMIALS.slice(0, Math.min(side.degree, knots.length - 1)).map((polynomial) => ({
    knots,
    values: ranks.map((rank) => polynomial(2 * rank - 1)),
    jumps: [],
  }));
}

function scaled({ knots, values, jumps }: AdditiveTerm, factor: number, centre = 0): AdditiveTerm {
  return {
    knots,
    values: values.map((value) => (value - centre) * factor),
    jumps: jumps.map(({ at, size }) => ({ at, size: size * factor })),
  };
}

/** A function of one variable, with mean 0 and variance 1 over the rows. */
export interface Factor {
  readonly term: AdditiveTerm;
  readonly rows: Float64Array;
}

export function factorsOf(variable: Variable, side: Side): Factor[] {
  return offered(variable, side).flatMap((term) => {
    const rows = effectsAt(term, variable.values);
    const [centre, spread] = [mean(rows), Math.sqrt(variance(rows))];
    if (!(spread > 1e-9)) return [];
    for (let row = 0; row < rows.length; row++) rows[row] = (rows[row] - centre) / spread;
    return { term: scaled(term, 1 / spread, centre), rows };
  });
}

/** A column of a design matrix, with mean zero. */
export interface Product {
  readonly factors: readonly [AdditiveTerm, AdditiveTerm];
  readonly centre: number;
  readonly rows: Float64Array;
}

export function productsOf(first: readonly Factor[], second: readonly Factor[]): Product[] {
  return first.flatMap((a) =>
    second.map((b) => {
      const rows = times(a.rows, b.rows);
      const centre = mean(rows);
      return { factors: [a.term, b.term] as const, centre, rows: shift(rows, -centre) };
    }),
  );
}

/** The term that these coefficients of its products make. */
export function assemblePair(
  variables: PairTerm['variables'],
  products: readonly Product[],
  coefficient: (j: number) => number,
): PairTerm {
  return {
    variables,
    products: products.map(({ factors: [a, b] }, j) => [scaled(a, coefficient(j)), b]),
    centre: products.reduce((total, { centre }, j) => total + coefficient(j) * centre, 0),
  };
}

export function pairEffectAt(
  { products, centre }: Omit<PairTerm, 'variables'>,
  first: number,
  second: number,
): number {
  let effect = -centre;
  for (const [a, b] of products) effect += effectAt(a, first) * effectAt(b, second);
  return effect;
}
