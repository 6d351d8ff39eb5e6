import { mean } from '../../src-core/math/vectors';
import { moduleSearch, screenOf, shuffled } from '../../src-core/modules/search';
import { survivalColumns } from './outcome-kinds';
import { draws } from './plain-table';

/**
 * Simulates studies of 150 samples in which no gene acts. A fifth of the samples are a batch that is followed ten times
 * as long, and that shifts 50 of the 60 genes. Gives how often the best gene beats 19 shuffles, which should be 5%.
 */
export function falseAlarms({ sets, hazard }: { sets: number; hazard: number }) {
  const alarms = Array.from({ length: sets }, (_, seed) => {
    const { random, column, noise } = draws(seed, 150);
    const batch = column((row) => Number(row < 30));
    const candidates = Array.from({ length: 60 }, (_, j) => ({
      name: `gene${j}`,
      values: Float64Array.from(batch, (later) => (j < 50 ? 6 * later : 0) + noise()),
    }));
    const { time, y } = survivalColumns(
      column(() => 0),
      random,
      { hazard, followUp: (row) => 1 + 9 * batch[row] },
    );
    const outcome = {
      kind: 'survival',
      values: Float64Array.from(y),
      times: Float64Array.from(time),
      horizon: 1,
    };
    const search = moduleSearch({ outcome, candidates, covariates: [] }, { seed });
    const best = (values) => screenOf(search).strongest(values, 1)[0].logP;
    const own = best(search.outcome);
    const beatsAll = (how) =>
      Array.from({ length: 19 }).every((_, number) => best(shuffled(how, number)) > own);
    return [beatsAll(search), beatsAll({ ...search, eventOrder: undefined }), mean(y)].map(Number);
  });
  const [atRisk, free, events] = [0, 1, 2].map((i) => mean(alarms.map((each) => each[i])));
  return { atRisk, free, events };
}
