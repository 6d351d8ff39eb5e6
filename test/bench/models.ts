// Mean test RMSE as a multiple of that of each R package. Names of problems or methods narrow the table.
import { fitModel, type ModelKind, predictModel } from '../../src-core/models/model';
import { fitRival, type RivalName } from '../../src-core/study/rivals/index';
import { errorRatio, type Learner, PROBLEMS } from '../support/model-problems';

const model =
  (kind: ModelKind): Learner =>
  (training) => {
    const fitted = fitModel(kind, training, 1);
    return (columns, rows) => predictModel(fitted, columns, rows);
  };
const rival =
  (name: RivalName): Learner =>
  (training) =>
    fitRival(name, training, 1).predict;

const PAIRS: [string, Learner, string][] = [
  ['model-mars', model('mars'), 'earth'],
  ['model-forest', model('forest'), 'ranger'],
  ['model-svm', model('svm'), 'e1071'],
  ['lasso', rival('lasso'), 'glmnet'],
  ['boosting', rival('boosting'), 'gbm'],
  ['forest', rival('forest'), 'ranger'],
  ['mars', rival('mars'), 'earth'],
  ['bahsic', rival('bahsic'), 'earth'],
];

function narrowed<T>(all: T[], nameOf: (item: T) => string): T[] {
  const asked = all.filter((item) => process.argv.includes(nameOf(item)));
  return asked.length > 0 ? asked : all;
}

const problems = narrowed(Object.keys(PROBLEMS), (name) => name);
console.log(['Method', 'Against', ...problems, 'Mean', 'CPU s'].join('\t'));
for (const [name, learner, rPackage] of narrowed(PAIRS, ([name]) => name)) {
  const start = process.cpuUsage();
  const ratios = problems.map((problem) => errorRatio(problem, learner, rPackage));
  const mean = ratios.reduce((total, ratio) => total + ratio) / ratios.length;
  const seconds = (process.cpuUsage(start).user / 1e6).toFixed(1);
  console.log([name, rPackage, ...[...ratios, mean].map((ratio) => ratio.toFixed(3)), seconds].join('\t'));
}
