import { Option, type Command } from 'commander';
import { applySteps } from '../../src-core/steps/apply';
import { READING_FLAGS, readOptionsFromFlags, type ReadingFlag } from '../../src-core/table/flags';
import type { ReadOptions } from '../../src-core/table/options';
import { readTable } from '../../src-core/table/read';
import type { Source, Table } from '../../src-core/table/table';
import { InputError } from '../../src-core/work/errors';
import { loadSource } from '../files/source';
import { stepFilesOf, type StepFlags, stepsFromFlags } from './step-options';

/** What commander parsed, for a command that has the reading options. */
export interface ReadingFlags extends StepFlags {
  readonly samples?: string;
  readonly probes?: string;
}

const HEADING = 'Reading the file:';

function toOption({ flag, scope, takes, help, rare }: ReadingFlag): Option {
  if (takes === 'nothing') return new Option(flag, help);
  const listed = typeof takes !== 'string';
  const value = listed ? (takes.length === 2 ? takes.join('|') : 'choice') : takes;
  return new Option(
    `${flag} <${scope === 'columns' ? 'column=' : ''}${value}>`,
    listed && takes.length > 2 ? `${help}: ${takes.join(', ')}` : help,
  )
    .argParser((text, before: string[] | undefined) => [...(before ?? []), text])
    .hideHelp(rare === true);
}

export function addReadingOptions(command: Command): Command {
  const options = [
    new Option('--samples <file>', 'a sample sheet, joined by identifier'),
    new Option('--probes <file>', 'a map from probes to genes'),
    ...READING_FLAGS.map(toOption),
  ];
  for (const option of options) command.addOption(option.helpGroup(HEADING));
  return command;
}

export function readOptionsOf(flags: ReadingFlags): ReadOptions {
  const given = new Map<string, unknown>(Object.entries(flags));
  return readOptionsFromFlags(({ flag }) => {
    const value = given.get(new Option(flag).attributeName());
    return Array.isArray(value) ? value : value === true ? [''] : [];
  });
}

/** Every file that these flags read, none of which an output may overwrite. */
export const filesOf = (file: string, flags: ReadingFlags): string[] =>
  [file, flags.samples, flags.probes, ...stepFilesOf(flags)].filter((path) => path !== undefined);

/** The table after the data steps, if the command has any. */
export async function readTableFromFlags(
  file: string,
  flags: ReadingFlags,
): Promise<{ table: Table; source: Source; options: ReadOptions }> {
  const options = readOptionsOf(flags);
  const steps = await stepsFromFlags(flags);
  const source = await loadSource({ data: file, samples: flags.samples, probes: flags.probes });
  const table = readTable(source, options);
  // A project may outlive a column that it has an overrule for. On the command line that is a typing mistake.
  const unknown = table.notices.find(({ code }) => code === 'unknown-column');
  if (unknown) throw new InputError(`${unknown.message} Run nvsd inspect to see the names.`);
  return { table: applySteps(table, steps), source, options };
}
