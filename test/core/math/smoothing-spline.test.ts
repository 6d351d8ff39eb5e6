import { describe, expect, test } from 'vitest';
import { randomStream } from '../../../src-core/math/random';
import { smoothingSpline } from '../../../src-core/math/smoothing-spline';
import fromR from '../../fixtures/math/splines.json';
import { column, largestError } from '../selection/cases';

const ones = (n) => column(n, () => 1);

function traceOf(spline, n) {
  let trace = 0;
  for (let i = 0; i < n; i++) trace += spline.fit(column(n, (row) => Number(row === i)))[i];
  return trace;
}

describe('the smoothing spline', () => {
  test.each(fromR)("agrees with R's smooth.spline at equal degrees of freedom: $name", (expected) => {
    const spline = smoothingSpline(
      Float64Array.from(expected.knots),
      Float64Array.from(expected.weights),
      expected.df,
    );
    const fitted = spline.fit(Float64Array.from(expected.means));
    expect(largestError(fitted, expected.exact)).toBeLessThan(1e-8);
    // smooth.spline itself is up to 3e-4 from the exact solution.
    expect(largestError(fitted, expected.fitted)).toBeLessThan(5e-4);
  });

  test.each([
    ['even knots', (i) => i],
    ['knots that nearly coincide', (i) => (i >> 1) + (i % 2) * 1e-13],
    ['an outlier on the right', (i) => (i === 29 ? 1e9 : i)],
    ['an outlier on the left', (i) => (i === 0 ? -1e9 : i)],
    ['knots over twenty orders of magnitude', (i) => 5 ** i],
    ['tiny units', (i) => 1e-200 * i],
  ])('has the trace that was asked for, with %s', (_, knot) => {
    expect(traceOf(smoothingSpline(column(30, knot), ones(30), 5), 30)).toBeCloseTo(5, 5);
  });

  test('is the weighted least-squares line at two degrees of freedom', () => {
    const spline = smoothingSpline(Float64Array.of(0, 1, 2, 3), Float64Array.of(1, 2, 2, 1), 2);
    expect(largestError(spline.fit(Float64Array.of(3, 0, 0, 3)), [1, 1, 1, 1])).toBeLessThan(1e-9);
  });

  test('leaves a line as it is, and follows a gentle curve, with 100,000 random knots', () => {
    const n = 100_000;
    const random = randomStream(1);
    const knots = column(n, (i) => (i + random()) / n);
    const spline = smoothingSpline(knots, ones(n), 5);
    expect(spline.degreesOfFreedom).toBeCloseTo(5, 6);
    const line = knots.map((x) => 3 - 2 * x);
    expect(largestError(spline.fit(line), line)).toBeLessThan(1e-8);
    const curve = knots.map((x) => Math.cos(Math.PI * x));
    expect(largestError(spline.fit(curve.map((y) => y + random() - 0.5)), curve)).toBeLessThan(0.15);
  });
});
