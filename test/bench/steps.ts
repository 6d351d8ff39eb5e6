// A figure of docs/evidence/speed.md: a filter and three formulas on a million simulated rows, against reading them.
import { cpus } from 'node:os';
import { normal, randomStream } from '../../src-core/math/random';
import { applySteps } from '../../src-core/steps/apply';
import { readTable } from '../../src-core/table/read';
import type { Step } from '../../src-core/table/step';

const ROWS = 1_000_000;
const ROUNDS = 5;

const STEPS: Step[] = [
  { kind: 'keep', where: 'sex == "f" and age >= 18' },
  { kind: 'compute', name: 'bmi', formula: 'weight / (height / 100)^2' },
  { kind: 'compute', name: 'change', formula: 'week6 - baseline' },
  { kind: 'compute', name: 'log crp', formula: 'log(crp)' },
];

/** Only the columns that the steps use, which makes reading as cheap as it can be. */
function simulatedFile() {
  const random = randomStream(1, 'steps benchmark');
  const around = (centre: number, spread: number) => (centre + spread * normal(random)).toFixed(1);
  const lines = Array.from({ length: ROWS }, () =>
    [
      random() < 0.5 ? 'f' : 'm',
      Math.floor(90 * random()),
      around(75, 12),
      around(170, 9),
      around(140, 15),
      around(132, 15),
      Math.exp(1 + normal(random)).toFixed(2),
    ].join(','),
  );
  return {
    name: 'cohort.csv',
    bytes: Buffer.from(`sex,age,weight,height,baseline,week6,crp\n${lines.join('\n')}\n`),
  };
}

function cpuSeconds<Value>(work: () => Value): [Value, number] {
  const before = process.cpuUsage();
  const value = work();
  const { user, system } = process.cpuUsage(before);
  return [value, (user + system) / 1e6];
}

const data = simulatedFile();
const rounds = Array.from({ length: ROUNDS }, () => {
  const [table, reading] = cpuSeconds(() => readTable({ data }));
  const [prepared, steps] = cpuSeconds(() => applySteps(table, STEPS));
  return { reading, steps, kept: prepared.rows };
});
const median = (key: 'reading' | 'steps') =>
  rounds.map((round) => round[key]).sort((a, b) => a - b)[ROUNDS >> 1];

console.log(`${cpus()[0].model}, Node ${process.versions.node}; CPU time, median of ${ROUNDS}`);
console.log(
  `Reading ${ROWS} rows (${(data.bytes.length / 1e6).toFixed(0)} MB): ${median('reading').toFixed(2)} s`,
);
console.log(
  `A filter that keeps ${rounds[0].kept} of them, and three formulas: ${median('steps').toFixed(2)} s`,
);
console.log(`The steps take ${(median('steps') / median('reading')).toFixed(2)} of the time of reading.`);
