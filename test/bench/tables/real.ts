// The protocol of the shared benchmark: row i is in fold i mod 5, and each method predicts a fold from the other four.
import { readFileSync } from 'node:fs';
import { readTable } from '../../../src-core';
import { setUp } from '../../../src-core/analysis/plan';
import { fitFull, fitProcedure, predictFull, predictProcedure } from '../../../src-core/analysis/procedure';
import { mean } from '../../../src-core/math/vectors';
import { kindOf, scorePredictions } from '../../../src-core/outcomes/kinds';
import { combinePredictions, takeOutcome } from '../../../src-core/outcomes/outcome';
import { splitAt } from '../../../src-core/prepare/folds';
import { sharedPath } from '../../support/shared';

export const benchmarkTables = () => JSON.parse(readFileSync(sharedPath('benchmark/tables.json'), 'utf8'));

export function readBenchmark(name) {
  const { kind, outcome, time } = benchmarkTables()[name];
  const table = readTable({
    data: { name: `${name}.csv`, bytes: readFileSync(sharedPath(`benchmark/${name}.csv`)) },
  });
  return { table, input: { outcome, outcomeKind: kind, time, maxMissing: 0.4 } };
}

/** The tables with these names or kinds, or all, each in its folds. */
export function* foldedTables(only) {
  for (const [name, { kind, scores }] of Object.entries(benchmarkTables())) {
    if (only.length > 0 && !only.includes(name) && !only.includes(kind)) continue;
    const { table, input } = readBenchmark(name);
    const { settings, roles } = setUp(table, input);
    const folds = roles.rowIndex.map((row) => row % 5);
    const splits = [0, 1, 2, 3, 4].map((fold) => splitAt(folds, fold));
    yield { name, kind, scores, settings, dataset: roles.dataset, folds, splits };
  }
}

/** The AUC and C are means over the folds; the others are of all held-out predictions. */
export function score({ outcome }, folds, splits, predictions) {
  const { metric } = kindOf(outcome).skill;
  if (metric === 'auc' || metric === 'concordance') {
    return mean(
      splits.map(
        ({ heldOut }, fold) =>
          scorePredictions({ outcome: takeOutcome(outcome, heldOut) }, [predictions[fold]])[metric],
      ),
    );
  }
  const gathered = combinePredictions(predictions, (byFold) => {
    const next = new Int32Array(byFold.length);
    return Float64Array.from(folds, (fold) => byFold[fold][next[fold]++]);
  });
  return scorePredictions({ outcome }, [gathered])[metric];
}

export function realTables(only) {
  const byKind = new Map();
  for (const { name, kind, scores, settings, dataset, folds, splits } of foldedTables(only)) {
    const started = process.cpuUsage();
    const fits = splits.map(({ training }) => fitProcedure(dataset, training, settings, { seed: 1 }));
    const own = {
      selected: score(
        dataset,
        folds,
        splits,
        fits.map((fitted, fold) => predictProcedure(fitted, dataset, splits[fold].heldOut)),
      ),
    };
    const fulls = fits.map((fitted, fold) => fitFull(fitted, dataset, splits[fold].training, 1));
    own.full = score(
      dataset,
      folds,
      splits,
      fulls.map((full, fold) => predictFull(full, fits[fold], dataset, splits[fold].heldOut)),
    );
    const weights = Object.keys(fulls[0].weights).map((key) =>
      mean(fulls.map((full) => full.weights[key])).toFixed(2),
    );
    const pairs = mean(fits.map(({ selection }) => selection.pairs.length));
    const { 'nvsd 0.1.1': _, prototype: __, ...peers } = scores;
    const line = { ...own, ...peers, best: Math.max(...Object.values(peers)) };
    const sizes = mean(fits.map(({ selection }) => selection.selected.length));
    console.log(
      `${name.padEnd(13)} ${kind.padEnd(10)} ${format(line)}  (${sizes.toFixed(1)} variables, ${pairs} pairs, weights ${weights.join(' ')}, ${(process.cpuUsage(started).user / 1e6).toFixed(1)} s)`,
    );
    byKind.set(kind, [...(byKind.get(kind) ?? []), line]);
  }
  for (const [kind, lines] of byKind) {
    const everywhere = Object.keys(lines[0]).filter((key) => lines.every((line) => key in line));
    console.log(
      `mean of ${lines.length} ${kind}: ${format(Object.fromEntries(everywhere.map((key) => [key, mean(lines.map((line) => line[key]))])))}`,
    );
  }
}

function format(line) {
  return Object.entries(line)
    .map(([method, value]) => `${method} ${value.toFixed(3)}`)
    .join('  ');
}
