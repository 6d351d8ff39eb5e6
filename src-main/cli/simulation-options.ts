// What `simulate` and `study` share: their flags, and the source of the correlation.
import { type Command, Option } from 'commander';
import { flagOf, splitNames } from '../../src-core/analysis/flags';
import { countOf } from '../../src-core/figures/format';
import type { Loadings } from '../../src-core/study/simulate';
import { correlationSource } from '../../src-core/study/simulation/source';
import { InputError } from '../../src-core/work/errors';
import { parseNumber } from './analysis-options';
import { printNote, printNotices } from './output';
import { addReadingOptions, type ReadingFlags, readTableFromFlags } from './reading-options';

export const DESIGN_HELP = {
  rows: 'Training rows.',
  testRows: 'Test rows.',
  candidates: 'Candidate predictors.',
  truePredictors: 'How many of the candidates act on the outcome.',
  distribution: 'Of the predictors: uniform or normal.',
  outcome: 'continuous, or binary (cut at the median).',
  correlation: 'original, identity (none), weaker (squared) or stronger (square root).',
  noise: 'The standard deviation of the noise.',
  seed: 'Fixes the random data.',
};

/** A flag for each setting of a design. Its default shows whether it takes numbers or names, one or several. */
export function addDesignOptions<Name extends string>(
  command: Command,
  defaults: Record<Name, unknown>,
  help: Record<Name, string>,
): Command {
  for (const name of Object.keys(help) as Name[]) {
    const value = defaults[name];
    const numeric = typeof [value].flat()[0] === 'number';
    const parse = (text: string) => (numeric ? parseNumber(text) : text);
    const takes = `${numeric ? 'number' : 'name'}${Array.isArray(value) ? 's' : ''}`;
    command.addOption(
      new Option(`${flagOf(name)} <${takes}>`, `${help[name]} Default: ${String(value)}.`).argParser(
        (text, before: unknown) =>
          Array.isArray(value) ? [before ?? [], splitNames(text).map(parse)].flat() : parse(text),
      ),
    );
  }
  return command;
}

/** The design's own settings among the flags, for its schema to check. */
export function designFromFlags(flags: object, help: Record<string, string>): object {
  return Object.fromEntries(Object.entries(flags).filter(([name]) => name in help));
}

export interface SourceFlags extends ReadingFlags {
  readonly correlationFrom?: string;
  readonly exclude?: readonly string[];
}

export function addSourceOptions(command: Command): Command {
  command
    .option(
      '--correlation-from <file>',
      'A data table or a correlation matrix, whose correlation the candidates take. Default: a synthetic one, as close as that of the paper’s genes.',
    )
    .option('--exclude <A,B>', 'Columns of that file to leave out.', (list, before: string[] = []) => [
      ...before,
      ...splitNames(list),
    ]);
  return addReadingOptions(command);
}

export async function sourceFromFlags(flags: SourceFlags): Promise<Loadings | undefined> {
  if (flags.correlationFrom === undefined) {
    if (!flags.exclude) return undefined;
    throw new InputError('--exclude names columns of the --correlation-from file. Give that file too.');
  }
  const { table } = await readTableFromFlags(flags.correlationFrom, flags);
  printNotices(table.notices);
  const { kind, loadings } = correlationSource(table, flags.exclude);
  const origin = kind === 'data' ? countOf(table.rows, 'row') : 'a correlation matrix';
  printNote(`The correlation is that of ${countOf(loadings.length, 'variable')}, from ${origin}.`);
  return loadings;
}

/** The files that were read, which no output may replace. */
export function inputsOf({ correlationFrom, samples, probes }: SourceFlags): string[] {
  return [correlationFrom, samples, probes].filter((path) => path !== undefined);
}
