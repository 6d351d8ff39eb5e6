// Section 3.2 of Yu (2018): the mean test NRMSE over 20 random halvings of the Communities and Crime data.
// Name methods after the benchmark to run only those, and give a number for more halvings.
import { readFileSync } from 'node:fs';
import type { Settings } from '../../src-core/analysis/settings';
import { randomStream, shuffle } from '../../src-core/math/random';
import { indices, mean, variance } from '../../src-core/math/vectors';
import { scorePredictions } from '../../src-core/outcomes/kinds';
import { takeOutcome } from '../../src-core/outcomes/outcome';
import { assignRoles } from '../../src-core/prepare/roles';
import { fitArm } from '../../src-core/study/grid/arm';
import type { Arm } from '../../src-core/study/grid/design';
import { readTable } from '../../src-core/table/read';
import { alignColumns } from '../../src-main/cli/output';
import { noShared, sharedPath } from '../support/shared';

const SPLITS = Number(process.argv.find((word) => /^[1-9]\d*$/.test(word)) ?? 20);

type Method = Arm & { model?: Settings['model']; paper?: number };

const METHODS: Record<string, Method> = {
  published: { method: 'published', paper: 0.136 },
  spline: { method: 'published', roughening: 'spline' },
  additive: { method: 'published', model: 'additive' },
  refined: { method: 'refined' },
  full: { method: 'refined', model: 'full' },
  boosting: { method: 'boosting', paper: 0.136 },
  mars: { method: 'mars', paper: 0.137 },
  bahsic: { method: 'bahsic', paper: 0.14 },
  forest: { method: 'forest', paper: 0.141 },
  lasso: { method: 'lasso' },
};

const TABLE_1 = [
  'PctKids2Par',
  'racePctWhite',
  'FemalePctDiv',
  'pctWInvInc',
  'PctPersDenseHous',
  'PctIlleg',
  'HousVacant',
  'racePctHisp',
];

const withError = (values: number[]) =>
  `${mean(values).toFixed(4)} (${Math.sqrt(variance(values) / values.length).toFixed(4)})`;

function compare(names: string[]): void {
  const table = readTable({ data: { name: 'crime.csv', bytes: readFileSync(sharedPath('data/crime.csv')) } });
  const { dataset } = assignRoles(table, { outcome: 'ViolentCrimesPerPop' });

  function scoreSplit(arm: Method, split: number) {
    const order = shuffle(indices(table.rows), randomStream(1, 'crime', split));
    const [training, test] = [order.slice(0, table.rows / 2).sort(), order.slice(table.rows / 2).sort()];
    const { selected, predict } = fitArm(arm, dataset, training, { seed: split, model: arm.model });
    const observed = { outcome: takeOutcome(dataset.outcome, test) };
    const { nrmse = NaN } = scorePredictions(observed, [predict(dataset, test)]);
    return { nrmse, variables: selected.length };
  }

  const lines = [['Method', 'Paper', 'NRMSE (SE)', `Less ${names[0]} (SE)`, 'Variables', 'CPU s per split']];
  const selections = [];
  let first: number[] | undefined;
  for (const name of names) {
    console.error(`Running ${name}`);
    const { paper, ...arm } = METHODS[name];
    const started = process.cpuUsage();
    const scores = Array.from({ length: SPLITS }, (_, split) => scoreSplit(arm, split));
    const errors = scores.map(({ nrmse }) => nrmse);
    const reference = (first ??= errors);
    lines.push([
      name,
      paper?.toFixed(3) ?? '',
      withError(errors),
      reference === errors ? '' : withError(errors.map((error, split) => error - reference[split])),
      mean(scores.map(({ variables }) => variables)).toFixed(1),
      (process.cpuUsage(started).user / 1e6 / SPLITS).toFixed(1),
    ]);
    if (arm.method !== 'published' && arm.method !== 'refined') continue;
    const { selected } = fitArm(arm, dataset, undefined, { seed: 1, model: arm.model });
    const marked = selected.map((variable) => (TABLE_1.includes(variable) ? `${variable}*` : variable));
    selections.push(`${name}: ${marked.join(', ')}`);
  }
  console.log(alignColumns(lines, [1, 2, 3, 4, 5]).join('\n'));
  console.log(['', 'Selected on all rows (* is in the paper’s Table 1)', ...selections].join('\n'));
}

const named = process.argv.slice(2).filter((name) => name in METHODS);
if (noShared) console.log('Skipped: the crime data is not beside this checkout.');
else compare(named.length > 0 ? named : Object.keys(METHODS));
