import type { Command } from 'commander';
import { analyse } from '../../src-core/analysis/analyse';
import type { AnalysisResult } from '../../src-core/analysis/result';
import type { SettingsInput } from '../../src-core/analysis/settings';
import { addSettingOptions, addThreadsOption, settingsFromFlags, withThreads } from './analysis-options';
import { print, printJson, printNotices } from './output';
import { addReadingOptions, type ReadingFlags, readTableFromFlags } from './reading-options';
import { summariseRun } from './summary';

interface RunFlags extends SettingsInput, ReadingFlags {
  readonly threads?: number;
  readonly json?: boolean;
}

/** All of a result but what is given per row, and the fitted model. */
function withoutRows({ rows, model, ...rest }: AnalysisResult) {
  return rest;
}

async function run(file: string, flags: RunFlags): Promise<void> {
  const settings = settingsFromFlags(flags);
  const { table } = await readTableFromFlags(file, flags);
  printNotices(table.notices);
  const result = await withThreads(flags.threads, (context) => analyse(table, settings, context));
  if (flags.json) printJson(withoutRows(result));
  else print(summariseRun(result));
}

export function registerRun(program: Command): void {
  const command = program.command('run').description('the whole analysis').argument('<file>', 'the table');
  addThreadsOption(addSettingOptions(command));
  command.option('--json', 'print one JSON document');
  addReadingOptions(command).action(run);
}
