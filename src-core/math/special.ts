// Tail probabilities as natural logarithms, accurate far below the smallest double.

const HALF_LOG_TWO_PI = 0.5 * Math.log(2 * Math.PI);
const PRECISION = 1e-15;
/** Stands in for a zero denominator in Lentz's method. */
const TINY = 1e-300;
/** From here on Stirling's series is exact to rounding. */
const STIRLING_FROM = 15;

/** ln Γ(x) less Stirling's approximation, for large x (Abramowitz and Stegun 6.1.41). */
function stirlingRemainder(x: number): number {
  const w = 1 / (x * x);
  return (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w / 1188)))) / x;
}

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  let product = 1;
  for (; x < STIRLING_FROM; x++) product *= x;
  return (x - 0.5) * Math.log(x) - x + HALF_LOG_TWO_PI + stirlingRemainder(x) - Math.log(product);
}

/** ln of the binomial coefficient; −∞ if k is outside 0..n. */
export function logChoose(n: number, k: number): number {
  if (k < 0 || k > n) return -Infinity;
  if (k === 0 || k === n) return 0;
  return logGamma(n + 1) - logGamma(k + 1) - logGamma(n - k + 1);
}

/** ln(xᵃ e⁻ˣ / Γ(a)), arranged so that a large shape costs no precision. */
function logGammaFactor(a: number, x: number): number {
  if (a < STIRLING_FROM) return a * Math.log(x) - x - logGamma(a);
  const excess = (x - a) / a;
  return a * (Math.log1p(excess) - excess) + 0.5 * Math.log(a) - HALF_LOG_TWO_PI - stirlingRemainder(a);
}

/** ln Q(a, x), the regularised upper incomplete gamma function (DLMF 8.7.1 and 8.9.2). */
export function logUpperGamma(a: number, x: number): number {
  if (x <= 0) return 0;
  if (x === Infinity) return -Infinity;
  if (x < a + 1) {
    let term = 1 / a;
    let series = term;
    for (let i = 1; term > series * PRECISION; i++) {
      term *= x / (a + i);
      series += term;
    }
    return Math.log1p(-series * Math.exp(logGammaFactor(a, x)));
  }
  let denominator = x + 1 - a;
  let fraction = denominator;
  let upper = denominator;
  let lower = 0;
  for (let i = 1, change = 0; Math.abs(change - 1) > PRECISION; i++) {
    const numerator = i * (a - i);
    denominator += 2;
    lower = 1 / (denominator + numerator * lower || TINY);
    upper = denominator + numerator / upper || TINY;
    change = upper * lower;
    fraction *= change;
    if (Number.isNaN(fraction)) break;
  }
  return logGammaFactor(a, x) - Math.log(fraction);
}

/** ln Iₓ(a, b) by the continued fraction of DLMF 8.17.22, which converges quickly below the mean. */
function logBetaFraction(x: number, a: number, b: number): number {
  let fraction = 1;
  let upper = 1;
  let lower = 0;
  for (let i = 1, change = 0; Math.abs(change - 1) > PRECISION; i++) {
    const m = i >> 1;
    const numerator = ((i % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m)) * x) / ((a + i - 1) * (a + i));
    lower = 1 / (1 + numerator * lower || TINY);
    upper = 1 + numerator / upper || TINY;
    change = upper * lower;
    fraction *= change;
  }
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  return a * Math.log(x) + b * Math.log1p(-x) - logBeta - Math.log(a * fraction);
}

/** ln Iₓ(a, b), the regularised incomplete beta function. */
export function logIncompleteBeta(x: number, a: number, b: number): number {
  if (Number.isNaN(x + a + b)) return NaN;
  if (x <= 0) return -Infinity;
  if (x >= 1) return 0;
  return x < (a + 1) / (a + b + 2)
    ? logBetaFraction(x, a, b)
    : Math.log1p(-Math.exp(logBetaFraction(1 - x, b, a)));
}

/** ln P(|T| > |t|) for Student's t. */
export function logTwoSidedT(t: number, degreesOfFreedom: number): number {
  return logIncompleteBeta(degreesOfFreedom / (degreesOfFreedom + t * t), degreesOfFreedom / 2, 0.5);
}

/** ln P(Z > z) for a standard normal Z. */
export function logNormalTail(z: number): number {
  const beyond = logUpperGamma(0.5, (z * z) / 2) - Math.LN2;
  return z >= 0 ? beyond : Math.log1p(-Math.exp(beyond));
}

/** ln P(X > x) for a chi-squared X. */
export function logChiSquareTail(x: number, degreesOfFreedom: number): number {
  return logUpperGamma(degreesOfFreedom / 2, x / 2);
}

/** The derivative of ln Γ(x), for x > 0 (Abramowitz and Stegun 6.3.18). */
export function digamma(x: number): number {
  let shift = 0;
  for (; x < STIRLING_FROM; x++) shift -= 1 / x;
  const w = 1 / (x * x);
  return shift + Math.log(x) - 0.5 / x - w * (1 / 12 - w * (1 / 120 - w * (1 / 252 - w / 240)));
}

/** Its second derivative (6.4.12). */
export function trigamma(x: number): number {
  let shift = 0;
  for (; x < STIRLING_FROM; x++) shift += 1 / (x * x);
  const w = 1 / (x * x);
  return shift + (1 + 0.5 / x + w * (1 / 6 - w * (1 / 30 - w * (1 / 42 - w / 30)))) / x;
}
