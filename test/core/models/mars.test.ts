import { describe, expect, it } from 'vitest';
import { gramMatrix } from '../../../src-core/kernels/gram';
import { cholesky, solve } from '../../../src-core/math/cholesky';
import { GAUSSIAN } from '../../../src-core/math/families';
import { addScaled, dot, indices, mean } from '../../../src-core/math/vectors';
import { encodeTrainingData } from '../../../src-core/models/inputs';
import { forwardPass } from '../../../src-core/models/mars/forward';
import { hingeValues } from '../../../src-core/models/mars/hinge';
import { placeKnots } from '../../../src-core/models/mars/knots';
import { fitMars, predictMars } from '../../../src-core/models/mars/mars';
import { eliminate } from '../../../src-core/models/mars/prune';
import { standardise } from '../../../src-core/models/standardise';
import { draw, RECIPES, rmse } from '../../support/model-problems';

/** The residual sum of squares of a fit from scratch. */
function refit(columns: Float64Array[], outcome: Float64Array): number {
  const design = [outcome.map(() => 1), ...columns];
  const products = Float64Array.from(design, (column) => dot(column, outcome));
  const coefficients = solve(cholesky(gramMatrix(design), design.length), products);
  const fitted = new Float64Array(outcome.length);
  design.forEach((column, j) => addScaled(fitted, coefficients[j], column));
  return outcome.length * rmse(fitted, outcome) ** 2;
}

describe('MARS', () => {
  const { sample } = encodeTrainingData(draw(RECIPES.curves, 1, 120), GAUSSIAN);
  const { features, outcome } = sample;
  const columnsAfter = (steps: number) =>
    forwardPass(sample, 2 * steps + 1, Infinity).map((hinge) => hingeValues(hinge, features));

  it.each([0, 1, 3, 6])('takes the pair that refitting at every knot finds best, after %d steps', (steps) => {
    const before = columnsAfter(steps);
    const refits = features.flatMap((x, feature) =>
      Array.from(placeKnots(x, features.length), (knot) =>
        refit([...before, x, hingeValues({ feature, knot, sign: 1 }, features)], outcome),
      ),
    );
    expect(refit(columnsAfter(steps + 1), outcome)).toBeCloseTo(Math.min(...refits), 8);
  });

  it('prunes the term that refitting without each finds least useful', () => {
    const columns = columnsAfter(6).map((column) => standardise(column).values);
    const subsets = eliminate(
      columns,
      outcome.map((y) => y - mean(outcome)),
    );
    expect(subsets).toHaveLength(columns.length + 1);
    subsets.slice(1).forEach(({ squares }, s) => {
      const { kept } = subsets[s];
      const refits = kept.map((gone) =>
        refit(
          kept.filter((j) => j !== gone).map((j) => columns[j]),
          outcome,
        ),
      );
      expect(squares).toBeCloseTo(Math.min(...refits), 8);
    });
  });

  it('finds a bend in tied values exactly, and ignores a copy of the column', () => {
    const x = Float64Array.from(indices(220), (i) => (i % 11) / 10);
    const bent = x.map((value) => Math.max(value - 0.3, 0));
    const model = fitMars({ features: [x, x], outcome: bent, family: GAUSSIAN });
    expect(rmse(predictMars(model, [x, x], 220), bent)).toBeLessThan(1e-9);
    expect(new Set(model.terms.map(({ feature, knot }) => `${feature} at ${knot}`))).toEqual(
      new Set(['0 at 0.3']),
    );
  });
});
