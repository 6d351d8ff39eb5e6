import type { Command } from 'commander';
import { join } from 'node:path';
import { flagOf } from '../../src-core/analysis/flags';
import { countOf, formatFixed } from '../../src-core/figures/format';
import type { Dataset } from '../../src-core/prepare/dataset';
import { simulate, type Simulation } from '../../src-core/study/simulate';
import { resolveSimulation } from '../../src-core/study/simulation/design';
import { checkFolder, writeOutputs } from '../export/destination';
import { alignColumns, print, printJson, printNote } from './output';
import {
  addDesignOptions,
  addSourceOptions,
  DESIGN_HELP,
  designFromFlags,
  inputsOf,
  type SourceFlags,
  sourceFromFlags,
} from './simulation-options';

interface SimulateFlags extends SourceFlags {
  readonly out?: string;
  readonly json?: boolean;
}

function toCsv({ candidates, outcome }: Dataset): string {
  const columns = [...candidates, { name: 'y', values: outcome.values }];
  const lines = Array.from(outcome.values, (_, i) =>
    columns.map(({ values }) => Number(values[i].toFixed(7))).join(','),
  );
  return [columns.map(({ name }) => name).join(','), ...lines].join('\n');
}

function describe({ design, truth }: Simulation): string {
  const size = `Simulated ${countOf(design.rows, 'row')} of ${countOf(design.candidates, 'candidate')} and the outcome y.`;
  if (truth.length === 0) return `${size} No candidate acts on it.`;
  const rows = truth.map(({ name, shape, coefficient }) => [name, shape, formatFixed(coefficient, 2)]);
  return [size, '', ...alignColumns([['True predictor', 'Shape', 'Coefficient'], ...rows], [2])].join('\n');
}

async function writeFiles(
  folder: string,
  { design, truth, training, test }: Simulation,
  inputs: string[],
): Promise<void> {
  const files = {
    'training.csv': toCsv(training),
    'test.csv': toCsv(test),
    'truth.json': JSON.stringify({ design, truth }, null, 2),
  };
  await checkFolder(folder);
  await writeOutputs(
    Object.entries(files).map(([name, text]) => ({
      path: join(folder, name),
      bytes: Buffer.from(`${text}\n`),
    })),
    inputs,
  );
  printNote(`Wrote training.csv, test.csv and truth.json to ${folder}.`);
}

export function registerSimulate(program: Command): void {
  const command = program
    .command('simulate')
    .description('one data set with a known truth, by the paper’s scheme');
  addDesignOptions(command, resolveSimulation({}), DESIGN_HELP)
    .option(
      '--out <folder>',
      'Write training.csv, test.csv and truth.json there. Without it, the training rows go to standard output.',
    )
    .option('--json', 'Print the design and the truth as one JSON document.');
  addSourceOptions(command).action(async (flags: SimulateFlags) => {
    const design = resolveSimulation(designFromFlags(flags, DESIGN_HELP), flagOf);
    const simulation = simulate(design, await sourceFromFlags(flags));
    if (flags.out !== undefined) await writeFiles(flags.out, simulation, inputsOf(flags));
    if (flags.json) printJson({ design, truth: simulation.truth });
    else if (flags.out !== undefined) print(describe(simulation));
    else {
      print(toCsv(simulation.training));
      printNote(describe(simulation));
    }
  });
}
