import { analyse } from '../../../src-core/analysis/analyse';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { runRefits, scoreRefits } from '../../../src-core/analysis/validate';
import { mean } from '../../../src-core/math/vectors';
import { simulate } from '../../../src-core/study/simulate';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { ageMirror, copiedPatients } from '../../support/designs';

const SEEDS = Array.from({ length: 50 }, (_, i) => 100 + i);

async function overSeeds(measure) {
  const runs = [];
  for (const seed of SEEDS) runs.push(await measure(seed));
  return Object.keys(runs[0])
    .map((key) => `${key} ${mean(runs.map((run) => Number(run[key]))).toFixed(2)}`)
    .join(', ');
}

/** Whether the validation's interval holds the final model's performance on 5,000 new rows. */
async function coverage(seed, outcome) {
  const { training, test } = simulate({
    rows: 200,
    testRows: 5000,
    candidates: 30,
    truePredictors: 3,
    noise: 3,
    outcome,
    seed,
  });
  const settings = resolveSettings({ outcome: 'y' });
  const predicted = predictProcedure(fitProcedure(training, undefined, settings, { seed }), test);
  const metric = outcome === 'binary' ? 'auc' : 'r2';
  const truth = scorePredictions(test, [predicted])[metric];
  const { low, high } = scoreRefits(
    { dataset: training, settings },
    await runRefits({ dataset: training, settings }),
  ).validation.intervals[metric];
  return { covered: low <= truth && truth <= high, overstated: truth < low };
}

/** Repeated patients, adjustment, and the coverage of the intervals. */
export async function designs() {
  for (const method of ['refined', 'published'] as const) {
    for (const group of ['patient', undefined]) {
      const line = await overSeeds(async (seed) => {
        const { selected, validation } = await analyse(copiedPatients(seed), {
          outcome: 'y',
          method,
          group,
          validate: !!group,
        });
        return { empty: selected.length === 0, ...(validation && { r2: validation.r2 }) };
      });
      console.log(`${method}, copied patients, ${group ? 'grouped' : 'not grouped'}: ${line}`);
    }
    for (const adjust of [['age'], []]) {
      const line = await overSeeds(async (seed) => {
        const { selected } = await analyse(ageMirror(seed), {
          outcome: 'y',
          method,
          adjust,
          validate: false,
        });
        const has = (name) => selected.some((variable) => variable.name === name);
        return { mirror: has('mirror'), marker: has('marker') };
      });
      console.log(`${method}, ${adjust.length > 0 ? 'adjusted for age' : 'not adjusted'}: ${line}`);
    }
  }
  for (const outcome of ['continuous', 'binary']) {
    console.log(`intervals, ${outcome} outcome: ${await overSeeds((seed) => coverage(seed, outcome))}`);
  }
}
