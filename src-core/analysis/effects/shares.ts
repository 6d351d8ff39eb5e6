import { cholesky, solveLower } from '../../math/cholesky';
import { randomStream, shuffle } from '../../math/random';
import { dot, mean, sum } from '../../math/vectors';

/** Up to this many terms, every order is tried. */
const MAX_EXACT = 7;
const SAMPLING_BUDGET = 3e7;

function allOrders(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first) =>
    allOrders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

/** Each order comes with its reverse, which cancels most of the sampling error. */
function sampledOrders(items: readonly number[]): number[][] {
  const random = randomStream(0, 'shares');
  const pairs = Math.ceil(Math.min(2500, SAMPLING_BUDGET / items.length ** 3 + 10));
  return Array.from({ length: pairs }, () => shuffle([...items], random)).flatMap((order) => [
    order,
    [...order].reverse(),
  ]);
}

/**
 * Each effect's share of the variance of their sum: what it adds to the effects before it, averaged over their orders
 * (Lindeman, Merenda and Gold 1980). Shares are never negative and sum to 1, however the effects are correlated.
 */
export function varianceShares(effects: readonly Float64Array[]): number[] {
  const k = effects.length;
  const centred = effects.map((effect) => {
    const centre = mean(effect);
    return effect.map((value) => value - centre);
  });
  const products = centred.map((a) => centred.map((b) => dot(a, b)));
  const withTotal = products.map(sum);

  const items = [...effects.keys()];
  const added = new Float64Array(k);
  const gram = new Float64Array(k * k);
  for (const order of k <= MAX_EXACT ? allOrders(items) : sampledOrders(items)) {
    for (let i = 0; i < k; i++) for (let j = 0; j <= i; j++) gram[i * k + j] = products[order[i]][order[j]];
    const coordinates = solveLower(
      cholesky(gram, k),
      Float64Array.from(order, (t) => withTotal[t]),
    );
    order.forEach((t, i) => (added[t] += coordinates[i] ** 2));
  }
  const total = sum(added);
  return Array.from(added, (part) => (total > 0 ? part / total : 1 / k));
}
