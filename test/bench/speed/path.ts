// The path alone, inside this process. Each timing starts from fresh copies of the columns, so it includes sorting.
import { workspaceFor } from '../../../src-core/kernels/workspace';
import { mean, sum } from '../../../src-core/math/vectors';
import type { Dataset } from '../../../src-core/prepare/dataset';
import { tracePath } from '../../../src-core/selection/path';
import type { Path } from '../../../src-core/selection/path-result';
import { createScreen, type ScreenOptions } from '../../../src-core/selection/screen';
import { generate, median, nameOf, printTable, SEEDS, STANDARD } from './tables';

const DEFAULTS = { stepSize: 0.01, alpha: 0.01, maxVariables: 20, roughening: 'dcol' } as const;
const METHODS = [
  { method: 'published', smooth: false },
  { method: 'refined', smooth: true },
];

/** The median CPU time of some repeats. */
function timePath({ candidates, outcome }: Dataset, options: ScreenOptions, repeats: number) {
  const runs = Array.from({ length: repeats }, () => {
    const predictors = candidates.map((candidate) => ({ ...candidate, values: candidate.values.slice() }));
    const start = process.cpuUsage();
    const path = tracePath(createScreen(predictors, options), outcome.values, DEFAULTS);
    const { user, system } = process.cpuUsage(start);
    return { milliseconds: (user + system) / 1000, path };
  });
  return { milliseconds: median(runs.map((run) => run.milliseconds)), path: runs[0].path };
}

const choices = ({ steps }: Path) => steps.map(({ variable, test }) => `${variable} ${test}`).join();

function rounded(dataset: Dataset, decimals: number): Dataset {
  const candidates = dataset.candidates.map(({ name, values }) => ({
    name,
    values: values.map((value) => Number(value.toFixed(decimals))),
  }));
  return { ...dataset, candidates };
}

export function benchPath(): void {
  const rows = [['Path', 'Steps', 'Plain (ms)', 'Bounded (ms)', 'Ratio']];
  for (const { method, smooth } of METHODS) {
    for (const tied of [false, true]) {
      // The plain scan with three tests takes seconds.
      const runs = SEEDS.slice(0, smooth ? 1 : undefined).map((seed) => {
        const dataset = tied ? rounded(generate(STANDARD, seed), 2) : generate(STANDARD, seed);
        const plain = timePath(dataset, { smooth, plain: true }, 1);
        const fast = timePath(dataset, { smooth }, 7);
        if (choices(fast.path) !== choices(plain.path))
          throw new Error('The two scans took different steps.');
        return [fast.path.steps.length, plain.milliseconds, fast.milliseconds];
      });
      const [steps, plain, fast] = [0, 1, 2].map((j) => sum(runs.map((run) => run[j])) / runs.length);
      const label = tied ? `${method}, values rounded to 0.01` : method;
      rows.push([label, steps.toFixed(0), plain.toFixed(0), fast.toFixed(1), (plain / fast).toFixed(1)]);
    }
  }
  printTable(`The path alone, ${nameOf(STANDARD)}, CPU time`, rows);
}

export function benchScaling(): void {
  const rows = [['Path', 'Steps', 'CPU µs per step', 'Ratio', 'Kernel memory (MB)', 'Ratio']];
  const shapes = [
    STANDARD,
    { ...STANDARD, rows: 10 * STANDARD.rows },
    { ...STANDARD, candidates: 10 * STANDARD.candidates },
  ];
  const datasets = SEEDS.map((seed) => shapes.map((shape) => generate(shape, seed)));
  for (const { method, smooth } of METHODS) {
    // The sizes take turns, so that a drift in the machine's speed hits all alike.
    const runs = [...datasets, ...datasets, ...datasets].map((ofSeed) =>
      ofSeed.map((dataset, i) => ({
        ...timePath(dataset, { smooth }, i === 0 ? 9 : 3),
        bytes: workspaceFor('analysis').bytesInUse,
      })),
    );
    const results = shapes.map((shape, i) => {
      const average = (of) => mean(runs.map((run) => of(run[i])));
      const steps = average(({ path }) => path.steps.length);
      const perStep = (1000 * average(({ milliseconds }) => milliseconds)) / steps;
      return { shape, steps, perStep, megabytes: average(({ bytes }) => bytes) / 1e6 };
    });
    for (const { shape, steps, perStep, megabytes } of results) {
      rows.push([
        `${method}, ${nameOf(shape)}`,
        steps.toFixed(0),
        perStep.toFixed(0),
        (perStep / results[0].perStep).toFixed(1),
        megabytes.toFixed(1),
        (megabytes / results[0].megabytes).toFixed(1),
      ]);
    }
  }
  printTable('Ten times the rows, and ten times the predictors', rows);
}
