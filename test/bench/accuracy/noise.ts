import { fitProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { runRefits, scoreRefits } from '../../../src-core/analysis/validate';
import { mean } from '../../../src-core/math/vectors';
import { NOISE_KINDS, noiseDataset } from '../../support/noise';

/** Rows, candidates, and data sets for each of the 16 pairs of kinds. */
const SIZES = [
  [40, 10, 10],
  [40, 5000, 3],
  [150, 100, 10],
  [150, 1000, 3],
  [500, 100, 5],
  [500, 5000, 1],
];
const KINDS = Object.keys(NOISE_KINDS);
const percent = (flags) => `${(100 * mean(flags)).toFixed(0)}% of ${flags.length}`;

/** How often pure noise gives an empty selection, and what validation makes of it. */
export async function noise() {
  const table = {};
  for (const method of ['refined', 'published'] as const) {
    const settings = resolveSettings({ outcome: 'y', method });
    const empty = {};
    const skill = { 'validated R²': [], 'validated AUC': [] };
    for (const [rows, candidates, repeats] of SIZES) {
      for (const outcome of KINDS) {
        for (const columns of KINDS) {
          for (let seed = 100; seed < 100 + repeats; seed++) {
            const dataset = noiseDataset({ outcome, columns, rows, candidates, seed });
            const { selected } = fitProcedure(dataset, undefined, settings, { seed }).selection;
            for (const key of [
              'all',
              `${rows} × ${candidates}`,
              `${outcome} outcome`,
              `${columns} columns`,
            ]) {
              (empty[key] ??= []).push(Number(selected.length === 0));
            }
          }
        }
        for (let seed = 100; seed < 104 && rows * candidates <= 50_000; seed++) {
          const dataset = noiseDataset({ outcome, columns: 'mixed', rows, candidates, seed });
          const { r2, auc } = scoreRefits(
            { dataset, settings },
            await runRefits({ dataset, settings }),
          ).validation;
          skill[outcome === 'binary' ? 'validated AUC' : 'validated R²'].push(auc ?? r2);
        }
      }
    }
    for (const [key, flags] of Object.entries(empty).sort())
      (table[`empty: ${key}`] ??= {})[method] = percent(flags);
    for (const [key, values] of Object.entries(skill)) {
      (table[key] ??= {})[method] =
        `${mean(values).toFixed(3)} (${values.length}; at most ${Math.max(...values).toFixed(2)})`;
    }
  }
  console.table(table);
}
