import { GAUSSIAN } from '../../math/families';
import { mean } from '../../math/vectors';
import { encode, encodeTrainingData, fromUnitRange } from '../../models/inputs';
import { limitPredictions } from '../../models/model';
import type { TrainingData } from '../../models/training-data';
import { kindOf } from '../../outcomes/kinds';
import { bahsicMethod } from './bahsic';
import { boostingMethod } from './boosting';
import { forestMethod } from './forest';
import { solveByLasso } from './lasso';
import { marsMethod } from './mars';
import type { RivalName } from './names';
import type { Problem, Solution } from './problem';
import { solveByRanking } from './ranked';

export { RIVAL_LABELS, type RivalName, RIVALS } from './names';

const SOLVERS: Readonly<Record<RivalName, (problem: Problem) => Solution>> = {
  lasso: solveByLasso,
  boosting: (problem) => solveByRanking(boostingMethod, problem),
  forest: (problem) => solveByRanking(forestMethod, problem),
  mars: (problem) => solveByRanking(marsMethod, problem),
  bahsic: (problem) => solveByRanking(bahsicMethod, problem),
};

export interface FittedRival {
  /** The most important first. Leaves out the covariates. */
  readonly selected: string[];
  /** The outcome, or the probability of the event. Takes all predictors, but reads only those in the model. */
  predict(columns: readonly Float64Array[], rows: number): Float64Array;
}

/** Selects and fits by another method. The last `covariates` predictors are in every model. */
export function fitRival(name: RivalName, data: TrainingData, seed: number, covariates = 0): FittedRival {
  const {
    predictors,
    outcome: { values: outcome },
  } = data;
  const { family = GAUSSIAN } = kindOf(data.outcome);
  if (predictors.length === 0 || outcome.every((y) => y === outcome[0])) {
    return { selected: [], predict: (_, rows) => new Float64Array(rows).fill(mean(outcome)) };
  }
  const { inputs, range, sample, owners } = encodeTrainingData(data, family);
  const candidates = predictors.length - covariates;
  const { selected, predict } = SOLVERS[name]({ sample, owners, candidates, seed });
  const used = [...selected, ...[...predictors.keys()].slice(candidates)];
  return {
    selected: selected.map((j) => predictors[j].name),
    predict(columns, rows) {
      const features = used.flatMap((j) => encode(inputs[j], columns[j]));
      return limitPredictions(
        { range, binary: family.probabilities },
        fromUnitRange(range, predict(features, rows)),
      );
    },
  };
}
