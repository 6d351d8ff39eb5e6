import type { Command } from 'commander';
import { stepLines } from '../../src-core/report/steps';
import { STEP_NOTICE } from '../../src-core/steps/apply';
import { accountOf } from '../../src-core/steps/replay';
import { stepsToJson } from '../../src-core/steps/steps-file';
import { writeOutputs } from '../export/destination';
import { renderDictionary, renderTable } from '../export/prepared';
import { printNote, printNotices } from './output';
import { addReadingOptions, filesOf, type ReadingFlags, readTableFromFlags } from './reading-options';
import { addStepOptions } from './step-options';

interface PrepareFlags extends ReadingFlags {
  readonly out: string;
  readonly saveDictionary?: string;
  readonly saveSteps?: string;
}

async function prepare(file: string, flags: PrepareFlags): Promise<void> {
  const { table } = await readTableFromFlags(file, flags);
  printNotices(table.notices.filter(({ code }) => code !== STEP_NOTICE));
  for (const line of stepLines({ preparation: accountOf(table) })) printNote(line);
  const outputs = [
    [flags.out, () => renderTable(table)],
    [flags.saveDictionary, () => renderDictionary(table)],
    [flags.saveSteps, () => Buffer.from(stepsToJson(table.preparation?.steps ?? []))],
  ] as const;
  const written = await writeOutputs(
    outputs.flatMap(([path, render]) => (path === undefined ? [] : { path, bytes: render() })),
    filesOf(file, flags),
  );
  for (const path of written) printNote(`Wrote ${path}`);
}

export function registerPrepare(program: Command): void {
  const command = program
    .command('prepare')
    .description('write the table as it is after its data steps')
    .argument('<file>', 'the table')
    .requiredOption('--out <file>', 'the CSV file to write')
    .option('--save-dictionary <file>', 'also write its labels, units and categories, as CSV')
    .option('--save-steps <file>', 'also write the steps, as JSON');
  addReadingOptions(addStepOptions(command)).action(prepare);
}
