import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { mean, take } from '../../../src-core/math/vectors';
import { splitAt } from '../../../src-core/prepare/folds';
import { assignRoles } from '../../../src-core/prepare/roles';
import { readTable } from '../../../src-core/table/read';
import { scorePredictions } from '../../../src-core/outcomes/kinds';
import { sharedPath } from '../../support/shared';
import { VARIANTS } from './variants';

const SHARED = [
  ['crime', 'ViolentCrimesPerPop'],
  ['diabetes', 'progression'],
  ['pima', 'diabetes', 'pos'],
];
const FROM_R = [
  ['birthwt', 'bwt', 'MASS::birthwt[-1]'],
  ['swiss', 'Fertility', 'swiss'],
  ['Boston', 'medv', 'MASS::Boston'],
];

/** Each as its name, path, outcome and event. Those from R are left out without it. */
function tables(folder) {
  const fromR = FROM_R.flatMap(([name, outcome, expression]) => {
    const path = join(folder, `${name}.csv`);
    const write = `write.csv(${expression}, commandArgs(TRUE), row.names = FALSE)`;
    return spawnSync('Rscript', ['-e', write, path]).status === 0 ? [[name, path, outcome]] : [];
  });
  return [
    ...SHARED.map(([name, ...outcome]) => [name, sharedPath(`data/${name}.csv`), ...outcome]),
    ...fromR,
  ];
}

function peers(path, ...outcome): Record<string, number[]> {
  const script = fileURLToPath(new URL('peers.R', import.meta.url));
  const { status, stdout } = spawnSync('Rscript', [script, path, ...outcome], { encoding: 'utf8' });
  if (status !== 0) console.log('R with earth, glmnet and ranger is not installed: no peers.');
  return status === 0 ? JSON.parse(stdout) : {};
}

/** Public tables in four folds, the same for us and for R. In brackets, the mean number of variables. */
export function real() {
  const rows = {};
  const folder = mkdtempSync(join(tmpdir(), 'nvsd-bench-'));
  for (const [name, path, outcome, ...event] of tables(folder)) {
    const { dataset, rowIndex } = assignRoles(readTable({ data: { name, bytes: readFileSync(path) } }), {
      outcome,
    });
    const folds = rowIndex.map((row) => row % 4);
    const record = (method, predicted, note = '') => {
      const { rmse, auc } = scorePredictions(dataset, [{ values: predicted, folds }]);
      (rows[method] ??= {})[`${name} ${auc ? 'AUC' : 'RMSE'}`] = (auc ?? rmse).toPrecision(4) + note;
    };

    for (const [label, variant] of Object.entries(VARIANTS)) {
      const predicted = new Float64Array(folds.length);
      const sizes = [0, 1, 2, 3].map((fold) => {
        const { training, heldOut } = splitAt(folds, fold);
        const fitted = fitProcedure(dataset, training, resolveSettings({ outcome, ...variant }), { seed: 1 });
        predictProcedure(fitted, dataset, heldOut).values.forEach((y, i) => (predicted[heldOut[i]] = y));
        return fitted.selection.selected.length;
      });
      record(label, predicted, ` (${mean(sizes).toFixed(1)})`);
    }
    for (const [peer, predicted] of Object.entries(peers(path, outcome, ...event)))
      record(peer, take(predicted, rowIndex));
  }
  rmSync(folder, { recursive: true });
  console.table(rows);
}
