// Interactions: test R² where there is one, and how often a pair is named where there is none.
import { setUp } from '../../../src-core/analysis/plan';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { mean, variance } from '../../../src-core/math/vectors';
import { additiveCurves, INTERACTIONS, uniformTable } from '../../support/interactions';
import { KINDS } from '../../support/outcome-kinds';
import { plainTable } from '../../support/plain-table';

function prepare(columns, input = {}) {
  return setUp(plainTable(columns), { outcome: 'y', maxMissing: 0.4, ...input });
}

function fit(columns, input) {
  const { roles, settings } = prepare(columns, input);
  return fitProcedure(roles.dataset, undefined, settings, { seed: 1 });
}

export function pairs(count) {
  const seeds = Array.from({ length: count }, (_, seed) => seed);
  for (const [name, signal] of Object.entries(INTERACTIONS)) {
    const test = uniformTable(signal, { seed: -1, rows: 3000 });
    const { dataset } = prepare(test.columns).roles;
    const r2 = (predicted, y) => 1 - mean(y.map((value, row) => (value - predicted[row]) ** 2)) / variance(y);
    const reached = seeds
      .slice(0, 10)
      .map((seed) =>
        r2(
          predictProcedure(fit(uniformTable(signal, { seed }).columns), dataset).values,
          dataset.outcome.values,
        ),
      );
    console.log(
      `${name}: test R² ${mean(reached).toFixed(3)} (least ${Math.min(...reached).toFixed(3)}), attainable ${r2(test.truth, test.columns.y).toFixed(3)}`,
    );
  }

  const designs = {
    'noise, 50 candidates': [() => 0, {}],
    'noise, 8 candidates': [() => 0, { candidates: 8, rows: 150 }],
    'correlated curves, 50 candidates': [additiveCurves, { common: 0.6 }],
    'correlated curves, 8 candidates': [additiveCurves, { common: 0.6, candidates: 8 }],
    'the same with a quarter of one missing': [additiveCurves, { common: 0.6, candidates: 8, gaps: true }],
  };
  for (const [name, [signal, design]] of Object.entries(designs)) {
    const rates = ['continuous', 'binary', 'survival'].map((kind) => {
      const named = seeds.filter((seed) => {
        const { columns, truth, random } = uniformTable(signal, { seed, ...design });
        const centre = mean(truth);
        const outcome =
          kind === 'continuous'
            ? {}
            : KINDS[kind].draw(
                truth.map((value) => (value - centre) / 2),
                random,
              );
        // Missing at random, and far more often where another true variable is high.
        if (design.gaps)
          columns.x03 = columns.x03.map((x, row) =>
            random() < (columns.x01[row] > 0.5 ? 0.45 : 0.05) ? null : x,
          );
        return fit({ ...columns, ...outcome }, KINDS[kind].settings).selection.pairs.length > 0;
      });
      return `${kind} ${named.length}`;
    });
    console.log(`a pair is named in ${name}, of ${count} data sets: ${rates.join(', ')}`);
  }
}
