import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { deriveSeed } from '../../../src-core/math/random';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { WORKING_SET } from '../../../src-core/selection/working-set';
import { simulate } from '../../../src-core/study/simulate';
import { recovery } from '../../../src-core/study/simulation/recovery';
import { summarise } from './grid';

const REPEATS = 8;
const SIZE = { rows: 200, testRows: 200, candidates: 16_000 };

/** One data set, with the refined path on its working set and among all candidates. */
export function bothWays(truePredictors: number, repeat: number) {
  const seed = deriveSeed(1, 'wide', truePredictors, repeat);
  const { training, test, truth } = simulate({ ...SIZE, truePredictors, seed });
  const { beyond } = WORKING_SET;
  const [whole, narrow] = [Infinity, beyond].map((limit) => {
    WORKING_SET.beyond = limit;
    const fitted = fitProcedure(training, undefined, resolveSettings({ outcome: 'y' }), { seed });
    const { nrmse } = scorePredictions(test, [predictProcedure(fitted, test)]);
    const { f1, falseShare } = recovery(fitted.selection.selected, truth);
    return { nrmse, f1, falseShare };
  });
  const difference = Object.fromEntries(Object.keys(whole).map((key) => [key, narrow[key] - whole[key]]));
  return { 'Working set': narrow, 'All candidates': whole, Difference: difference };
}

export function wide(
  runs = [3, 6, 15].flatMap((count) => Array.from({ length: REPEATS }, (_, i) => bothWays(count, i))),
) {
  console.table(
    Object.fromEntries(Object.keys(runs[0]).map((way) => [way, summarise(runs.map((run) => run[way]))])),
  );
}
