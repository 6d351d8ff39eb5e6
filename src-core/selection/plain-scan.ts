// Every test of every predictor at every step, in plain TypeScript: the definition that the bounded scan must match.
import { plainOrdering } from '../math/ordering';
import { unitVector } from '../math/unit-vector';
import { clamp, dot } from '../math/vectors';
import type { Variable } from '../prepare/dataset';
import { explained } from './dcol';
import { chanceShare, linearProjection, predictorForm, projectionForm, type Projection } from './forms';
import { logCorrelationP, logPermutationP, permutationNull, powerSums, type PowerSums } from './null';
import type { Evidence } from './path-result';
import { createPredictor, type Predictor } from './predictor';
import { bestFinding, bestFindings, type Finding } from './ranking';
import { constantEvidence, type Scanner } from './scanner';
import { basisProjection, smoothBasis, smoothShare } from './smooth-basis';

type Tests = (z: Float64Array, sums: PowerSums) => Evidence;

const isConstant = ({ bounds }: Predictor) => bounds.length <= 2;

function prepareTests(predictor: Predictor, smooth: boolean): Tests {
  const { values, bounds, unordered } = predictor;
  const n = values.length;
  if (isConstant(predictor)) return () => constantEvidence(smooth);
  const nullOf = (projection: Projection) => permutationNull(projectionForm(projection, n), n);
  const dcolNull = permutationNull(predictorForm(predictor), n);
  const x = unitVector(values);
  const basis = smooth && !unordered ? smoothBasis(bounds) : undefined;
  const linearNull = basis && nullOf(linearProjection(powerSums(x), n));
  const smoothNull = basis && nullOf(basisProjection(basis, bounds));

  return (z, sums) => {
    const share = explained(predictor, z);
    const logPDcol = logPermutationP(share, dcolNull, sums);
    if (unordered) return { explained: share, logPDcol };
    const correlation = clamp(dot(x, z), -1, 1);
    if (!basis || !linearNull || !smoothNull) {
      return { explained: share, logPDcol, correlation, logPLinear: logCorrelationP(correlation, n) };
    }
    return {
      explained: share,
      logPDcol,
      correlation,
      logPLinear: logPermutationP(correlation * correlation - chanceShare(1, n), linearNull, sums),
      logPSmooth: logPermutationP(
        smoothShare(predictor, basis, z) - chanceShare(basis.length, n),
        smoothNull,
        sums,
      ),
    };
  };
}

export function createPlainScanner(variables: readonly Variable[], smooth: boolean): Scanner {
  const predictors = variables.map((variable) => createPredictor(variable, plainOrdering(variable.values)));
  const tests = predictors.map((predictor) => prepareTests(predictor, smooth));

  function findings(z: Float64Array, skip?: ReadonlySet<number>): Finding[] {
    const sums = powerSums(z);
    const found: Finding[] = [];
    for (let index = 0; index < tests.length; index++) {
      if (skip?.has(index) || isConstant(predictors[index])) continue;
      const { logPLinear, logPDcol, logPSmooth } = tests[index](z, sums);
      found.push({ index, test: 'dcol', logP: logPDcol });
      if (logPLinear !== undefined) found.push({ index, test: 'linear', logP: logPLinear });
      if (logPSmooth !== undefined) found.push({ index, test: 'smooth', logP: logPSmooth });
    }
    return found;
  }

  return {
    predictor: (index) => predictors[index],
    evidence(z) {
      const sums = powerSums(z);
      return tests.map((test) => test(z, sums));
    },
    strongest: (z, count, skip) => bestFindings(findings(z, skip), variables, count),
    products: (vectors) =>
      vectors.map((vector) =>
        Float64Array.from(predictors, ({ values, unordered }) =>
          unordered ? 0 : dot(unitVector(values), vector),
        ),
      ),
    start: (skip) => (z, limit) => {
      const best = bestFinding(findings(z, skip), variables);
      return best && best.logP <= limit ? best : undefined;
    },
  };
}
