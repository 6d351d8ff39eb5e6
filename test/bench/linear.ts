// The lasso and the ordinary regression beside R's, on the shared tables: `npm run bench -- linear [TABLE or KIND ...]`.
import { setUp } from '../../src-core/analysis/plan';
import { splitAt } from '../../src-core/prepare/folds';
import { tooWideFor } from '../../src-core/study/compare/offered';
import { fitRivalOn } from '../../src-core/study/rivals/on-dataset';
import { benchmarkTables, readBenchmark, score } from './tables/real';

const only = process.argv.slice(2);
for (const [name, { kind, scores }] of Object.entries(benchmarkTables())) {
  if (only.length > 0 && !only.includes(name) && !only.includes(kind)) continue;
  const { table, input } = readBenchmark(name);
  const { settings, roles } = setUp(table, input);
  const { dataset } = roles;
  const folds = roles.rowIndex.map((row) => row % 5);
  const splits = [0, 1, 2, 3, 4].map((fold) => splitAt(folds, fold));
  const cells = ['lasso', 'regression'].map((method) => {
    const theirs = `R ${scores[method]?.toFixed(3) ?? 'none'}`;
    if (tooWideFor(dataset).some((out) => out.method === method)) return `${method} left out, ${theirs}`;
    const started = process.cpuUsage();
    const predictions = splits.map(({ training, heldOut }) =>
      fitRivalOn(method, dataset, training, settings).predict(dataset, heldOut),
    );
    const seconds = (process.cpuUsage(started).user / 1e6).toFixed(1);
    return `${method} ${score(dataset, folds, splits, predictions).toFixed(3)}, ${theirs} (${seconds} s)`;
  });
  console.log(`${name.padEnd(13)} ${kind.padEnd(10)} ${cells.join('   ')}`);
}
