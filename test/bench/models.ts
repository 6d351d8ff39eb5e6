// Mean test RMSE as a multiple of that of each R package. Names of problems or methods narrow the table.
import { errorRatio, type Learner, modelLearner, PROBLEMS, rivalLearner } from '../support/model-problems';

const PAIRS: [string, Learner, string][] = [
  ['model-mars', modelLearner('mars'), 'earth'],
  ['model-forest', modelLearner('forest'), 'ranger'],
  ['model-svm', modelLearner('svm'), 'e1071'],
  ['lasso', rivalLearner('lasso'), 'glmnet'],
  ['boosting', rivalLearner('boosting'), 'gbm'],
  ['forest', rivalLearner('forest'), 'ranger'],
  ['mars', rivalLearner('mars'), 'earth'],
  ['bahsic', rivalLearner('bahsic'), 'earth'],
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
