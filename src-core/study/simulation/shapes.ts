import { mean } from '../../math/vectors';

export const SHAPES = ['linear', 'absolute', 'sine', 'sawtooth', 'box'] as const;
export type ShapeName = (typeof SHAPES)[number];

export const DISTRIBUTIONS = ['uniform', 'normal'] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

export type Curve = (u: number) => number;

const modulo = (x: number, m: number) => x - m * Math.floor(x / m);

/** The five functions of Yu (2018), section 3.1, for u between −1 and 1. */
export const CURVES: Record<ShapeName, Curve> = {
  linear: (u) => u,
  absolute: Math.abs,
  sine: (u) => Math.sin(2 * Math.PI * u),
  sawtooth: (u) => modulo(u + 1, 1),
  box: (u) => modulo(Math.floor(2 * (u + 1)), 2),
};

/** Linear with chance one half, and each of the others with one eighth. `draw` is uniform on [0, 1). */
export function shapeOf(draw: number): ShapeName {
  return draw < 0.5 ? 'linear' : SHAPES[1 + Math.floor((draw - 0.5) * 8)];
}

const GRID = 20_000;
const midpoints = (from: number, to: number) =>
  Float64Array.from({ length: GRID }, (_, i) => from + ((to - from) * (i + 0.5)) / GRID);

/** The curve shifted and scaled to mean 0 and variance 1 in the population, by the midpoint rule. */
export function standardised(curve: Curve, distribution: Distribution): Curve {
  const points = distribution === 'uniform' ? midpoints(-1, 1) : midpoints(-4, 4);
  // Normal predictors have the variance of the uniform ones, 1/3.
  const density = points.map((u) => (distribution === 'uniform' ? 1 : Math.exp(-1.5 * u * u)));
  const expect = (f: Curve) => mean(points.map((u, i) => f(u) * density[i])) / mean(density);
  const centre = expect(curve);
  const spread = Math.sqrt(expect((u) => (curve(u) - centre) ** 2));
  return (u) => (curve(u) - centre) / spread;
}
