// Weak effects planted in real candidates, by the design of the shared benchmark.
import { readFileSync } from 'node:fs';
import { readTable } from '../../../src-core';
import { setUp } from '../../../src-core/analysis/plan';
import { fitProcedure } from '../../../src-core/analysis/procedure';
import { normal, randomStream, shuffle } from '../../../src-core/math/random';
import { mean, quantile, sum, variance } from '../../../src-core/math/vectors';
import { plainTable } from '../../support/plain-table';
import { sharedPath } from '../../support/shared';

const SOURCES = {
  'benchmark/birthwt.csv': ['bwt'],
  'benchmark/pregnancy.csv': ['Birthweight'],
  'benchmark/thiopurine.csv': ['remission'],
  'benchmark/wpbc.csv': ['status', 'time'],
  'data/diabetes.csv': ['progression'],
  'data/pima.csv': ['diabetes'],
};

/** Gaps are filled with the median, so that the planted outcome is a function of what the methods see. */
function numericCandidates(path, outcomes) {
  const { columns } = readTable({ data: { name: path, bytes: readFileSync(sharedPath(path)) } });
  return columns
    .filter(({ name, kind }) => kind === 'numeric' && !outcomes.includes(name))
    .map(({ name, values }) => {
      const median = quantile(values.filter((x) => !Number.isNaN(x)).sort(), 0.5);
      return { name, values: Array.from(values, (x) => (Number.isNaN(x) ? median : x)) };
    });
}

function standardised(x) {
  const [centre, spread] = [mean(x), Math.sqrt(variance(x))];
  return x.map((value) => (value - centre) / spread);
}

function shaped(x, draw) {
  const at = (share) => quantile(Float64Array.from(x).sort(), share);
  const [median, high] = [at(0.5), at(0.7)];
  const curve =
    draw < 0.5
      ? Number
      : draw < 0.7
        ? (v) => Math.min(v, median)
        : draw < 0.85
          ? (v) => Math.abs(v - median)
          : (v) => Number(v > high);
  const effect = x.map((value) => curve(value));
  return standardised(variance(effect) > 0 ? effect : x);
}

function plant(candidates, r2, seed) {
  const random = randomStream(seed, 'weak effects', r2);
  const rows = shuffle([...candidates[0].values.keys()], random).slice(0, 300);
  const columns = candidates
    .map(({ name, values }) => [name, rows.map((row) => values[row])])
    .filter(([, x]) => variance(x) > 0);
  const truth = r2 > 0 ? shuffle([...columns], random).slice(0, 4) : [];
  const effects = truth.map(([, x]) => {
    const weight = (1 + random()) * (random() < 0.5 ? -1 : 1);
    return shaped(x, random()).map((value) => weight * value);
  });
  const signal =
    r2 > 0
      ? standardised(rows.map((_, row) => sum(effects.map((effect) => effect[row]))))
      : rows.map(() => 0);
  const y = signal.map((value) => Math.sqrt(r2) * value + Math.sqrt(1 - r2) * normal(random));
  const binary = Math.floor(seed / 6) % 2 === 1;
  return {
    table: plainTable({
      ...Object.fromEntries(columns),
      y: binary ? y.map((value) => Number(value > 0.5)) : y,
    }),
    truth: truth.map(([name]) => name),
  };
}

export function weakEffects(count) {
  const sources = Object.entries(SOURCES).map(([path, outcomes]) => numericCandidates(path, outcomes));
  for (const r2 of [0.15, 0.35, 0]) {
    const runs = Array.from({ length: count }, (_, seed) => {
      const { table, truth } = plant(sources[seed % sources.length], r2, seed);
      const { settings, roles } = setUp(table, { outcome: 'y' });
      const { selected, possible } = fitProcedure(roles.dataset, undefined, settings, {
        seed: 1,
        possible: true,
      }).selection;
      return { truth, confirmed: selected, possible, together: [...selected, ...possible] };
    });
    const cells = ['confirmed', 'possible', 'together'].map((grade) => {
      const named = sum(runs.map((run) => run[grade].length));
      const right = sum(runs.map((run) => run[grade].filter((name) => run.truth.includes(name)).length));
      return r2 > 0
        ? `${grade}: found ${(right / (4 * count)).toFixed(3)}, false share ${(1 - right / named).toFixed(3)}`
        : `${grade}: something in ${(100 * mean(runs.map((run) => Number(run[grade].length > 0)))).toFixed(0)}%`;
    });
    console.log(`R² ${r2}: ${cells.join('; ')}`);
  }
}
