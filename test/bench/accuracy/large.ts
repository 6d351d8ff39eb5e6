// The shortcuts for very wide and for long tables, beside the exact search on the same data.
import { readTable } from '../../../src-core';
import { setUp } from '../../../src-core/analysis/plan';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { deriveSeed, randomStream } from '../../../src-core/math/random';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { assignFolds, splitAt } from '../../../src-core/prepare/folds';
import { PACKED_BEYOND } from '../../../src-core/prepare/packed';
import { LONG } from '../../../src-core/selection/residual-screen';
import { simulate } from '../../../src-core/study/simulate';
import { recovery } from '../../../src-core/study/simulation/recovery';
import { loadSource } from '../../../src-main/files/source';
import { noShared, sharedPath } from '../../support/shared';
import { foldedTables, score } from '../tables/real';
import { summarise } from './grid';

/** Measures with the shortcut forced and with it barred, by moving its limits. */
function bothWays(limits, measure) {
  const usual = { ...limits };
  const [exact, short] = [Infinity, 0].map((limit) => {
    for (const key in limits) limits[key] = limit;
    return measure();
  });
  Object.assign(limits, usual);
  const difference = Object.fromEntries(Object.keys(exact).map((key) => [key, short[key] - exact[key]]));
  return { Shortcut: short, Exact: exact, Difference: difference };
}

function report(title, runs) {
  console.log(`${title}: ${runs.length} data sets`);
  console.table(
    Object.fromEntries(Object.keys(runs[0]).map((way) => [way, summarise(runs.map((run) => run[way]))])),
  );
}

function simulated(limits, design, { repeats, trueCounts, missing = 0 }) {
  return trueCounts.flatMap((truePredictors) =>
    Array.from({ length: repeats }, (_, repeat) => {
      const seed = deriveSeed(1, 'wide', truePredictors, repeat);
      const { training, test, truth } = simulate({ ...design, truePredictors, seed });
      const random = randomStream(seed, 'gaps');
      for (const { values } of missing > 0 ? training.candidates : [])
        for (let row = 0; row < values.length; row++) if (random() < missing) values[row] = NaN;
      return bothWays(limits, () => {
        const fitted = fitProcedure(training, undefined, resolveSettings({ outcome: 'y' }), { seed });
        const { selected } = fitted.selection;
        if (truePredictors === 0) return { empty: Number(selected.length === 0) };
        const { nrmse, auc } = scorePredictions(test, [predictProcedure(fitted, test)]);
        const { f1, falseShare } = recovery(selected, truth);
        return { ...(auc ? { auc } : { nrmse }), f1, falseShare };
      });
    }),
  );
}

function crossValidated(limits, { dataset, settings, folds, splits }) {
  return bothWays(limits, () => {
    const fits = splits.map(({ training }) => fitProcedure(dataset, training, settings, { seed: 1 }));
    const predictions = fits.map((fitted, fold) => predictProcedure(fitted, dataset, splits[fold].heldOut));
    const variables =
      fits.reduce((total, { selection }) => total + selection.selected.length, 0) / fits.length;
    return { score: score(dataset, folds, splits, predictions), variables };
  });
}

/** Every probe of the leukaemia array, for each outcome of its sample sheet. */
async function leukaemia() {
  const [data, samples] = ['expression.tsv.gz', 'samples.csv'].map((name) =>
    sharedPath(`data/leukaemia-${name}`),
  );
  const table = readTable(await loadSource({ data, samples }), { variablesInRows: true });
  const exclude = table.columns.filter(({ origin }) => origin === 'samples').map(({ name }) => name);
  return ['age', 'sex', 'lineage'].flatMap((outcome) => {
    const { settings, roles } = setUp(table, {
      outcome,
      exclude: exclude.filter((name) => name !== outcome),
    });
    return [0, 1].map((repeat) => {
      const folds = assignFolds(roles.dataset, 1, repeat);
      const splits = [0, 1, 2, 3, 4].map((fold) => splitAt(folds, fold));
      return crossValidated(PACKED_BEYOND, { dataset: roles.dataset, settings, folds, splits });
    });
  });
}

export function wide() {
  const design = { rows: 200, testRows: 200, candidates: 16_000 };
  report('Continuous', simulated(PACKED_BEYOND, design, { repeats: 16, trueCounts: [3, 6, 15] }));
  report(
    'Binary',
    simulated(PACKED_BEYOND, { ...design, outcome: 'binary' }, { repeats: 12, trueCounts: [3, 6] }),
  );
}

/** Wide tables with gaps, and a real one. */
export async function arrays() {
  const withGaps = (rows, options) =>
    simulated(PACKED_BEYOND, { rows, testRows: 200, candidates: 8000 }, { ...options, missing: 0.05 });
  report('5% missing', withGaps(200, { repeats: 8, trueCounts: [3, 6] }));
  report('Noise, 5% missing', withGaps(100, { repeats: 40, trueCounts: [0] }));
  if (!noShared) report('Leukaemia', await leukaemia());
}

export function long() {
  const design = { rows: 20_000, testRows: 5000, candidates: 100, noise: 25 };
  report('Weak effects', simulated(LONG, design, { repeats: 8, trueCounts: [3, 6, 15] }));
  if (noShared) return;
  // The screen serves a table once its path runs on a sample. Giving each row a patient of its own has that effect.
  const tables = [...foldedTables([])].filter(({ folds }) => folds.length >= 900);
  const asSampled = (table) => ({
    ...table,
    dataset: { ...table.dataset, groups: table.folds.map((_, row) => row) },
  });
  report(
    'Real tables',
    tables.map((table) => crossValidated(LONG, asSampled(table))),
  );
}
