import { indices } from '../math/vectors';

/** P(X ≥ hits) when `drawn` genes are taken from the universe, of which `size` are in the set. */
export type HypergeometricTail = (hits: number, size: number, drawn: number) => number;

/** Sums the upper tail itself, so that a small p keeps all its digits. */
export function hypergeometricTail(universe: number): HypergeometricTail {
  const logFactorial = new Float64Array(universe + 1);
  for (let i = 2; i <= universe; i++) logFactorial[i] = logFactorial[i - 1] + Math.log(i);
  const logChoose = (n: number, k: number) => logFactorial[n] - logFactorial[k] - logFactorial[n - k];

  return (hits, size, drawn) => {
    if (hits <= Math.max(0, size + drawn - universe)) return 1;
    const logWays = logChoose(universe, drawn);
    let tail = 0;
    for (let k = Math.min(size, drawn); k >= hits; k--) {
      tail += Math.exp(logChoose(size, k) + logChoose(universe - size, drawn - k) - logWays);
    }
    return Math.min(tail, 1);
  };
}

/** Benjamini and Hochberg's (1995) adjusted values, in the order given. */
export function adjustFalseDiscovery(p: ArrayLike<number>): Float64Array {
  const order = indices(p.length).sort((a, b) => p[a] - p[b]);
  const adjusted = new Float64Array(p.length);
  let least = 1;
  for (let rank = p.length; rank >= 1; rank--) {
    least = Math.min(least, (p[order[rank - 1]] * p.length) / rank);
    adjusted[order[rank - 1]] = least;
  }
  return adjusted;
}
