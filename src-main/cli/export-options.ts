import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { flagOf } from '../../src-core/analysis/flags';
import type { AnalysisResult } from '../../src-core/analysis/result';
import { countOf } from '../../src-core/figures/format';
import type { ReportInput } from '../../src-core/report/analysis-report';
import type { ReportDetails, ReportDocument } from '../../src-core/report/document';
import {
  DPI,
  type ExportSettingsInput,
  FIGURE_WIDTH,
  type Format,
  FORMATS,
  resolveExportSettings,
} from '../../src-core/report/export-settings';
import { SECTION_NAMES } from '../../src-core/report/sections';
import type { Table } from '../../src-core/table/table';
import { InputError } from '../../src-core/work/errors';
import { checkFolder, refuseInputs } from '../export/destination';
import { parseNumber } from './analysis-options';
import { printNote } from './output';

/** What commander parsed, for a command that has the export options. */
export interface ExportFlags extends ExportSettingsInput, ReportDetails {
  readonly out?: string;
  readonly format?: readonly Format[];
  readonly exportRows?: boolean;
}

const USUAL_FORMATS: readonly Format[] = ['pdf'];
const ROWS_FILE = 'rows.csv';
const NEED_A_FOLDER = ['format', 'paper', 'figureWidth', 'dpi', 'exportRows'] as const;

/** Parses a flag that takes some of these names, and may be repeated. */
function someOf<Name extends string>(names: readonly Name[]) {
  return (list: string, before: readonly Name[] = []): Name[] => {
    const named = list.split(',').map((given) => names.find((name) => name === given.trim().toLowerCase()));
    if (!named.every((name) => name !== undefined)) {
      throw new InvalidArgumentError(`Give one or more of ${names.join(', ')}, separated by commas.`);
    }
    return [...before, ...named];
  };
}

/** `rows` offers the choice of sections and the row-level export, which only `nvsd run` has. */
export function addExportOptions(command: Command, { rows = true } = {}): Command {
  const options = [
    new Option('--out <folder>', 'write the report into this folder'),
    new Option(
      '--format <list>',
      `any of ${FORMATS.join(',')} (default: ${USUAL_FORMATS.join(',')})`,
    ).argParser(someOf(FORMATS)),
    new Option('--paper <size>', 'a4 or letter (default: a4)').argParser((size) => size.toLowerCase()),
    new Option('--figure-width <mm>', `of SVG and PNG figures (default: ${FIGURE_WIDTH.usual})`).argParser(
      parseNumber,
    ),
    new Option('--dpi <number>', `of PNG figures (default: ${DPI.usual})`).argParser(parseNumber),
    new Option('--title <text>', 'the title of the report'),
    new Option('--author <text>', 'its author'),
    new Option('--notes <text>', 'your own words, set after the summary'),
    ...(rows
      ? [
          new Option('--leave-out <sections>', `any of ${SECTION_NAMES.join(',')}`).argParser(
            someOf(SECTION_NAMES),
          ),
          new Option('--export-rows', `also write ${ROWS_FILE}: patient-level data, with identifiers`),
        ]
      : []),
  ];
  for (const option of options) command.addOption(option.helpGroup('Writing a report:'));
  return command;
}

export interface FinishedRun extends Pick<ReportInput, 'comparison' | 'provenance'> {
  readonly result: AnalysisResult;
  readonly table: Table;
}

export interface Exporter {
  readonly details: ReportDetails;
  write(document: ReportDocument): Promise<void>;
  writeRun(run: FinishedRun): Promise<void>;
}

async function announce(out: string, paths: readonly string[]): Promise<void> {
  const folders = ['tables', 'figures'].map((name) => join(out, name));
  for (const path of paths) if (!folders.includes(dirname(path))) printNote(`Wrote ${path}`);
  for (const folder of folders) {
    const written = paths.filter((path) => dirname(path) === folder).length;
    if (written === 0) continue;
    // Nothing is deleted, but a figure of an earlier run must not pass for one of this.
    const older = (await readdir(folder)).length - written;
    printNote(
      `Wrote ${countOf(written, 'file')} in ${folder}${older > 0 ? `, which also holds ${countOf(older, 'older file')}` : ''}`,
    );
  }
}

/**
 * Checks the flags and the folder, so that a mistake shows before a long analysis. Without `--out` there is nothing
 * to export. `inputs` are the paths of the files that the command reads.
 */
export async function prepareExport(
  flags: ExportFlags,
  inputs: readonly (string | undefined)[],
): Promise<Exporter | undefined> {
  const { out, format: formats = USUAL_FORMATS, title, author, notes, leaveOut } = flags;
  if (out === undefined) {
    const stray = NEED_A_FOLDER.find((name) => flags[name] !== undefined);
    if (stray) throw new InputError(`${flagOf(stray)} needs --out, the folder to write into.`);
    return undefined;
  }
  if (out === '') throw new InputError('--out needs the name of a folder.');
  const settings = {
    ...resolveExportSettings(flags, flagOf),
    inputs: inputs.filter((path) => path !== undefined),
  };
  const names = [...formats.map((format) => `report.${format}`), ...(flags.exportRows ? [ROWS_FILE] : [])];
  await checkFolder(out);
  await refuseInputs(
    names.map((name) => join(out, name)),
    settings.inputs,
  );

  const details = { title, author, notes, leaveOut };
  const write = async (document: ReportDocument) => {
    const { exportToFolder } = await import('../export/export');
    await announce(out, await exportToFolder(document, formats, out, settings));
  };
  return {
    details,
    write,
    async writeRun({ result, table, provenance, comparison }) {
      const { analysisReport } = await import('../../src-core/report/analysis-report');
      await write(analysisReport({ result, notices: table.notices, provenance, comparison, ...details }));
      if (!flags.exportRows) return;
      const { exportRows } = await import('../export/export');
      await exportRows(result, join(out, ROWS_FILE), { table, inputs: settings.inputs });
      printNote(`Wrote ${join(out, ROWS_FILE)}, which holds patient-level data`);
    },
  };
}
