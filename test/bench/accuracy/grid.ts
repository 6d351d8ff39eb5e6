import { deriveSeed } from '../../../src-core/math/random';
import { mean, variance } from '../../../src-core/math/vectors';
import { fitArm } from '../../../src-core/study/grid/arm';
import { simulate } from '../../../src-core/study/simulate';
import { recovery } from '../../../src-core/study/simulation/recovery';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { noShared } from '../../support/shared';
import { spellmanLoadings } from '../../support/spellman';

const REPEATS = 4;
const VARIANTS = {
  'refined, additive': { method: 'refined' },
  'refined, full': { method: 'refined', model: 'full' },
  'refined, MARS': { method: 'refined', model: 'mars' },
  'refined, forest': { method: 'refined', model: 'forest' },
  'refined, SVM': { method: 'refined', model: 'svm' },
  'published, MARS': { method: 'published' },
};

export const summarise = (runs) =>
  Object.fromEntries(
    Object.keys(runs[0]).map((key) => {
      const values = runs.map((run) => run[key]);
      const digits = key === 'variables' ? 1 : 3;
      return [
        key,
        `${mean(values).toFixed(digits)} ± ${Math.sqrt(variance(values) / values.length).toFixed(digits)}`,
      ];
    }),
  );

/** The simulation grid, on seeds that played no part in choosing the method's constants. */
export function grid() {
  console.log(
    noShared ? 'Synthetic correlation' : 'Correlation of Spellman’s genes',
    '(mean ± standard error)',
  );
  const source = noShared ? undefined : spellmanLoadings();
  const runs = {};
  for (const truePredictors of [3, 6, 15]) {
    for (const rows of [100, 200, 400]) {
      for (const candidates of [100, 1000]) {
        for (let repeat = 0; repeat < REPEATS; repeat++) {
          const seed = deriveSeed(1, 'accuracy', candidates, truePredictors, rows, repeat);
          const { training, test, truth } = simulate({ rows, candidates, truePredictors, seed }, source);
          Object.entries(VARIANTS).forEach(([label, { method, model }], i) => {
            const fitted = fitArm({ method }, training, undefined, { seed, model });
            const { nrmse } = scorePredictions(test, [fitted.predict(test)]);
            const { f1, falseShare, selected } = recovery(fitted.selected, truth);
            const keys = i === 0 ? [label, `~ default, ${truePredictors} true, ${rows} rows`] : [label];
            for (const key of keys) (runs[key] ??= []).push({ nrmse, f1, falseShare, variables: selected });
          });
        }
      }
    }
  }
  const labels = Object.keys(runs).sort((a, b) => Number(a[0] === '~') - Number(b[0] === '~'));
  console.table(Object.fromEntries(labels.map((label) => [label, summarise(runs[label])])));
}
