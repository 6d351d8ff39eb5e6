import { mean, variance } from '../../math/vectors';
import type { Contrast } from './contrast-fit';

/** Rubin's rules, with the degrees of freedom of Barnard and Rubin (1999). */
export function pool(contrasts: readonly Contrast[]): Contrast {
  const { length: count } = contrasts;
  if (count === 1) return contrasts[0];
  const values = contrasts.map(({ value }) => value);
  const between = (1 + 1 / count) * variance(values);
  const total = mean(contrasts.map((contrast) => contrast.variance)) + between;
  const missing = between / total || 0;
  const complete = mean(contrasts.map(({ freedom }) => freedom));
  const observed =
    complete === Infinity ? Infinity : ((complete + 1) / (complete + 3)) * complete * (1 - missing);
  return {
    value: mean(values),
    variance: total,
    freedom: Math.max(1 / (missing ** 2 / (count - 1) + 1 / observed), 1),
  };
}
