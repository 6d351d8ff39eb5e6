// The lasso and the ordinary regression beside R's, on the shared tables: `npm run bench -- linear [TABLE or KIND ...]`.
import { tooWideFor } from '../../src-core/study/compare/offered';
import { fitRivalOn } from '../../src-core/study/rivals/on-dataset';
import { foldedTables, score } from './tables/real';

for (const { name, kind, scores, settings, dataset, folds, splits } of foldedTables(process.argv.slice(2))) {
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
