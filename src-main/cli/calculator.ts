import type { Command } from 'commander';
import { printNote } from './output';
import { openRunWithModel } from './predict';

async function writeCalculator(projectPath: string, path: string, flags: { run?: string; title?: string }) {
  const { renderCalculator } = await import('../export/calculator');
  const { writeOutputs } = await import('../export/destination');
  const { loadModelRun } = await import('../projects/new-rows');

  const { parts, run, report } = await openRunWithModel(projectPath, flags.run);
  const { result } = await loadModelRun(parts, run);
  await writeOutputs(
    [{ path, bytes: await renderCalculator(result, flags.title ?? report.title) }],
    [projectPath],
  );
  printNote(`Wrote ${path}`);
}

export function registerCalculator(program: Command): void {
  program
    .command('calculator')
    .description("a saved run's model as one offline web page that predicts for one patient")
    .argument('<project>', 'a .nvsd file, from the app or from run --save')
    .argument('<file>', 'the .html file to write')
    .option('--run <name>', 'the run whose model it holds (default: the latest)')
    .option('--title <text>', "its heading (default: the report's title)")
    .action(writeCalculator);
}
