// Straight lines in the outcome's own model: the ordinary regression, and the lasso.
import { fitLikelihood } from '../../fitting/newton';
import { inEveryScore } from '../../math/likelihood';
import { dot, sum, take } from '../../math/vectors';
import { encode, type Input, learnInput } from '../../models/inputs';
import { standardise } from '../../models/standardise';
import type { TrainingData } from '../../models/training-data';
import { kindOf } from '../../outcomes/kinds';
import { type Predicted, takeOutcome } from '../../outcomes/outcome';
import { assignFolds, splitAt } from '../../prepare/folds';
import { FOLDS } from '../../work/constants';
import { choosePenalty } from './lasso';
import { LikelihoodLasso, type LinearFit, scoresOf } from './likelihood-lasso';
import { rankCandidates } from './problem';

export interface LinearRival {
  /** Leaves out the covariates. */
  readonly selected: string[];
  /** Takes all predictors, but reads only those in the model. For a count with an exposure, gives the rate. */
  predict(columns: readonly Float64Array[], rows: number): Predicted;
}

type Coding = (input: Input, values: Float64Array) => Float64Array[];

/** Without a penalty, one level of each category must be the reference. */
const againstCommonest: Coding = (input, values) => {
  const features = encode(input, values);
  return features.length > 1 ? features.slice(1) : features;
};

/** The predictors as standardised columns, and the way from a fit on those to predictions. */
function linearDesign({ predictors, outcome }: TrainingData, coding: Coding) {
  const kind = kindOf(outcome);
  const likelihood = kind.likelihood(outcome);
  const inputs = predictors.map(learnInput);
  const features = predictors.flatMap(({ values }, owner) =>
    coding(inputs[owner], values).map((feature, part) => ({ owner, part, ...standardise(feature) })),
  );
  const columns = features.map(({ values }) => values);

  function predictorOf(fit: LinearFit): LinearRival['predict'] {
    const baseline = kind.baseline(outcome, scoresOf(fit, columns, likelihood), fit.own);
    return (given, rows) => {
      const coded: Float64Array[][] = [];
      const used: Float64Array[] = [];
      for (const j of fit.slopes.keys()) {
        const { owner, part, centre, factor } = features[j];
        coded[owner] ??= coding(inputs[owner], given[owner]);
        used[j] = coded[owner][part].map((x) => (x - centre) * factor);
      }
      return kind.predict(baseline, scoresOf(fit, used, { rows, scores: likelihood.scores }));
    };
  }
  return { likelihood, columns, owners: features.map(({ owner }) => owner), predictorOf };
}

/** All predictors by maximum likelihood. The last `covariates` of them are not listed as selected. */
export function fitOrdinaryRegression(data: TrainingData, covariates: number): LinearRival {
  const { likelihood, columns, predictorOf } = linearDesign(data, againstCommonest);
  const { own, coefficients } = fitLikelihood(likelihood, inEveryScore(columns, likelihood.scores));
  const from = (j: number) => own.length + j * likelihood.scores;
  const slopes = new Map(columns.map((_, j) => [j, coefficients.subarray(from(j), from(j + 1))]));
  return {
    selected: data.predictors.slice(0, data.predictors.length - covariates).map(({ name }) => name),
    predict: predictorOf({ own, slopes }),
  };
}

/**
 * The lasso at the penalty with the least cross-validated deviance. A fold's deviance is that of all rows less that
 * of its training rows, which also serves a partial likelihood (Verweij and van Houwelingen 1993).
 */
export function fitLikelihoodLasso(data: TrainingData, covariates: number, seed: number): LinearRival {
  const { likelihood, columns, owners, predictorOf } = linearDesign(data, encode);
  const candidates = data.predictors.length - covariates;
  const unpenalised = owners.filter((owner) => owner >= candidates).length;

  const folds = assignFolds(data, seed);
  const errors = Array.from({ length: FOLDS }, (_, fold) => splitAt(folds, fold).training).flatMap((rows) => {
    const part = kindOf(data.outcome).likelihood(takeOutcome(data.outcome, rows));
    // Training rows that lack a grade, or any competing event, cannot score the rows that have it.
    if (part.start.length !== likelihood.start.length || part.scores !== likelihood.scores) return [];
    const path = new LikelihoodLasso(
      part,
      columns.map((column) => take(column, rows)),
      unpenalised,
    );
    return (penalty: number) => {
      const fit = path.fit(penalty);
      const scores = scoresOf(fit, columns, likelihood);
      const trained = scores.map((score) => take(score, rows));
      return likelihood.deviance(scores, fit.own) - part.deviance(trained, fit.own);
    };
  });
  const fit = choosePenalty(
    new LikelihoodLasso(likelihood, columns, unpenalised),
    (penalty) => sum(errors.map((errorAt) => errorAt(penalty))),
    likelihood.rows > columns.length,
  );

  const sizes = new Float64Array(columns.length);
  for (const [j, slopes] of fit.slopes) sizes[j] = Math.sqrt(dot(slopes, slopes));
  return {
    selected: rankCandidates({ owners, candidates }, sizes).map((j) => data.predictors[j].name),
    predict: predictorOf(fit),
  };
}
