import { createHash } from 'node:crypto';
import { dirname } from 'node:path';
import type { Command } from 'commander';
import { analyse } from '../../src-core/analysis/analyse';
import type { AnalysisResult } from '../../src-core/analysis/result';
import type { SettingsInput } from '../../src-core/analysis/settings';
import { headline } from '../../src-core/report/headline';
import { provenanceOf } from '../../src-core/report/provenance';
import { stepEffect } from '../../src-core/report/steps';
import { STEP_NOTICE } from '../../src-core/steps/apply';
import { labelled, withLabels } from '../../src-core/steps/labels';
import { columnsToRead, prepareTestRows } from '../../src-core/steps/replay';
import { compareMethods } from '../../src-core/study/compare';
import { noticesGroupedBy } from '../../src-core/table/columns/records';
import { optionsForNewRows, type ReadOptions } from '../../src-core/table/options';
import { readTable } from '../../src-core/table/read';
import type { Notice, Source, Table } from '../../src-core/table/table';
import { checkFolder, refuseInputs } from '../export/destination';
import { loadFile } from '../files/source';
import type { Allowance } from '../threads/budget';
import { needsOf } from '../threads/needs';
import { addSettingOptions, settingsFromFlags } from './analysis-options';
import { describeComparison } from './compare-summary';
import { addExportOptions, type ExportFlags, prepareExport } from './export-options';
import { print, printJsonInParts, printNote, printNotices } from './output';
import { addReadingOptions, filesOf, type ReadingFlags, readTableFromFlags } from './reading-options';
import { addStepOptions } from './step-options';
import { summariseRun } from './summary';
import { addThreadOptions, withThreads } from './threads';

interface RunFlags extends Allowance, SettingsInput, ReadingFlags, ExportFlags {
  readonly test?: string;
  readonly compare?: boolean;
  readonly save?: string;
  readonly json?: boolean;
}

/** All of a result but what is given per row, and the fitted models. */
function withoutRows({ rows, model, fullFit, errors, ...rest }: AnalysisResult) {
  return rest;
}

/** Test rows are read as the analysed ones were, but for options about the layout of one file. */
async function readTestRows(path: string, trained: { table: Table; source: Source; options: ReadOptions }) {
  const { decimal, dates, variablesInRows, samples } = trained.options;
  const options = { ...optionsForNewRows(trained.options), decimal, dates, variablesInRows, samples };
  const file = await loadFile(path);
  const read = readTable({ ...trained.source, data: file }, options, columnsToRead(trained.table));
  const table = prepareTestRows(read, trained.table);
  const filters = (table.preparation?.records ?? []).filter(({ kind }) => kind === 'keep');
  const filtered = filters.map((record): Notice => ({
    code: 'test-rows',
    message: `${record.text} ${stepEffect(record)}`,
  }));
  const notices = [...table.notices, ...filtered].map(({ code, message, reportMessage = message }) => ({
    code: code === STEP_NOTICE ? 'test-rows' : code,
    message: `In the test rows: ${message}`,
    reportMessage: `In the test rows: ${reportMessage}`,
  }));
  printNotices(notices);
  return { file, table, notices };
}

const nativeSha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest();

/** The file's bytes are as large as the table, and are kept only for a project. */
async function readInputs(file: string, flags: RunFlags) {
  const data = await readTableFromFlags(file, flags);
  printNotices(noticesGroupedBy(flags.group, data.table.notices));
  const test = flags.test === undefined ? undefined : await readTestRows(flags.test, data);
  const { table, options, source } = data;
  const provenance =
    flags.out === undefined ? undefined : provenanceOf(source, options, test?.file, nativeSha256);
  return { table, options, test, provenance, source: flags.save === undefined ? undefined : source };
}

/** For someone who waits at a terminal. */
const onFindings = process.stderr.isTTY
  ? (findings: AnalysisResult) => printNote(`Not yet validated: ${headline(labelled(findings))}`)
  : undefined;

async function run(file: string, flags: RunFlags): Promise<void> {
  // The model that suits the outcome is known only once the table is read.
  const settings = { ...settingsFromFlags(flags), model: flags.model };
  const inputs = [...filesOf(file, flags), flags.test].filter((path) => path !== undefined);
  const exporter = await prepareExport(flags, inputs);
  if (flags.save !== undefined) {
    await checkFolder(dirname(flags.save));
    await refuseInputs([flags.save], inputs);
  }

  const { table, options, source, provenance, test, result, comparison } = await withThreads(
    flags,
    async (threads) => {
      if (settings.validate) threads.warmUp();
      const read = await readInputs(file, flags);
      const needs = needsOf(flags.compare ? 'comparison' : 'analysis', read.table, settings);
      const context = threads.fitted({ ...needs, once: needs.once + (read.source?.data.bytes.length ?? 0) });
      return {
        ...read,
        result: await analyse(read.table, settings, {
          ...context,
          test: read.test?.table,
          onFindings,
          fullModelLater: true,
        }),
        comparison: flags.compare ? await compareMethods(read.table, settings, context) : undefined,
      };
    },
  );
  if (flags.json) await printJsonInParts({ ...withoutRows(result), comparison });
  else
    print(
      [
        summariseRun(labelled(result), withLabels(table.notices, result.labels)),
        ...(comparison ? [describeComparison(withLabels(comparison, result.labels))] : []),
      ].join('\n\n'),
    );

  const notices = [...table.notices, ...(test?.notices ?? [])];
  const finished = { table: { ...table, notices }, result, comparison };
  if (source && flags.save !== undefined) {
    const { saveRunAsProject } = await import('../projects/save-run');
    await saveRunAsProject(flags.save, {
      kind: 'analysis',
      ...finished,
      options,
      source,
      test: test?.file,
      details: flags,
    });
    printNote(`Wrote ${flags.save}`);
  }
  if (provenance) await exporter?.writeRun({ ...finished, provenance });
}

export function registerRun(program: Command): void {
  const command = program.command('run').description('the whole analysis').argument('<file>', 'the table');
  addThreadOptions(addSettingOptions(command))
    .option('--test <file>', 'Also score the final model on these rows.')
    .option('--compare', 'Also run other methods on the same folds.')
    .option('--save <project>', 'Save the data and the run as a .nvsd project.')
    .option('--json', 'Print one JSON document.');
  addExportOptions(addReadingOptions(addStepOptions(command))).action(run);
}
