import { dirname } from 'node:path';
import type { Command } from 'commander';
import { flagOf } from '../../src-core/analysis/flags';
import { analyseModules } from '../../src-core/modules/analyse';
import type { GeneModule, ModuleGene, ModulesResult } from '../../src-core/modules/result';
import {
  type ModulesSettingsInput,
  modulesSettingsSchema,
  resolveModulesSettings,
  SHARED_SETTINGS,
} from '../../src-core/modules/settings';
import { cellText } from '../../src-core/figures/data-table';
import { moduleName, modulesTable } from '../../src-core/modules/figures/tables';
import {
  geneSetsSentence,
  modulesCautions,
  modulesFindings,
  modulesHeadline,
  termsFinding,
} from '../../src-core/modules/report/findings';
import { noticesGroupedBy } from '../../src-core/table/columns/records';
import { checkFolder, refuseInputs } from '../export/destination';
import { loadFile } from '../files/source';
import { loadGeneSets } from '../gene-sets/load';
import type { Allowance } from '../threads/budget';
import { needsOf } from '../threads/needs';
import { addSettingOptions } from './analysis-options';
import { addExportOptions, type ExportFlags, prepareExport } from './export-options';
import { addCountOptions, addGeneSetOptions, describeTerms } from './modules-terms';
import { alignColumns, print, printJson, printNote, printNotices, wrap } from './output';
import { addReadingOptions, filesOf, type ReadingFlags, readTableFromFlags } from './reading-options';
import { addStepOptions } from './step-options';
import { addThreadOptions, withThreads } from './threads';

interface ModulesFlags extends Allowance, ModulesSettingsInput, ReadingFlags, ExportFlags {
  readonly geneSets?: string;
  readonly save?: string;
  readonly json?: boolean;
}

const INDENT = '  ';
const TOP_TERMS = 3;

const withoutValues = (genes: readonly ModuleGene[]) => genes.map(({ values, ...gene }) => gene);

/** All of a result but what is given per row. */
function toJson({ rows, ...result }: ModulesResult) {
  return {
    ...result,
    modules: result.modules.map((module) => ({
      variables: module.genes.map(({ name }) => name),
      ...module,
      genes: withoutValues(module.genes),
    })),
    remainder: withoutValues(result.remainder),
    passedOver: withoutValues(result.passedOver),
  };
}

const geneLine = (genes: readonly ModuleGene[]) =>
  wrap(genes.map(({ name, standsOut }) => (standsOut ? `${name}*` : name)).join(' '), INDENT);

function describeModule(module: GeneModule, place: number): string[] {
  const terms = describeTerms(module.enrichment.terms.slice(0, TOP_TERMS)).map((line) => INDENT + line);
  return [moduleName(place), geneLine(module.genes), wrap(termsFinding(module, 'all'), INDENT), ...terms];
}

function summarise(result: ModulesResult): string {
  const { modules, remainder, passedOver } = result;
  const { columns, rows } = modulesTable(result);
  const cells = [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(cellText))];
  const numeric = columns.flatMap((column, j) => (column.numeric ? j : []));
  const cautions = modulesCautions(result).map((caution) => wrap(caution, '- ', INDENT));
  const parts = [
    [wrap(modulesHeadline(result))],
    ...modulesFindings(result).map((text) => [wrap(text)]),
    modules.length > 0 ? alignColumns(cells, numeric) : [],
    ...modules.map(describeModule),
    remainder.length > 0 ? ['The last group, too small to be a module', geneLine(remainder)] : [],
    passedOver.length > 0 ? ['Genes that stand out but entered no path', geneLine(passedOver)] : [],
    [wrap(`A * marks a gene that stands out on its own. ${geneSetsSentence(result)}`)],
    cautions.length > 0 ? ['Cautions', ...cautions] : [],
  ];
  return parts
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

async function run(file: string, flags: ModulesFlags): Promise<void> {
  const given = Object.entries(flags).filter(([name]) => name in modulesSettingsSchema.shape);
  const settings = resolveModulesSettings({ outcome: '', ...Object.fromEntries(given) }, flagOf);
  const inputs = [...filesOf(file, flags), flags.geneSets];
  const exporter = await prepareExport(flags, inputs);
  if (flags.save !== undefined) {
    await checkFolder(dirname(flags.save));
    await refuseInputs(
      [flags.save],
      inputs.filter((path) => path !== undefined),
    );
  }
  const ownSets = flags.geneSets === undefined ? undefined : await loadFile(flags.geneSets);
  const geneSets = await loadGeneSets(ownSets);
  const { table, source, options } = await readTableFromFlags(file, flags);
  printNotices(noticesGroupedBy(settings.group, table.notices));

  const result = await withThreads(flags, (threads) =>
    analyseModules(table, settings, geneSets, threads.fitted(needsOf('modules', table, settings))),
  );
  if (flags.json) printJson(toJson(result));
  else print(summarise(result));

  if (exporter) {
    const { modulesReport } = await import('../../src-core/modules/report/report');
    const { provenanceOf } = await import('../../src-core/report/provenance');
    const provenance = provenanceOf(source, options);
    await exporter.write(modulesReport({ result, notices: table.notices, provenance, ...exporter.details }));
  }
  if (flags.save !== undefined) {
    const { saveRunAsProject } = await import('../projects/save-run');
    await saveRunAsProject(flags.save, {
      kind: 'modules',
      result,
      table,
      source,
      options,
      geneSets: ownSets,
      details: flags,
    });
    printNote(`Wrote ${flags.save}`);
  }
}

export function registerModules(program: Command): void {
  const command = program
    .command('modules')
    .description('gene modules, their sizes against chance and their terms')
    .argument('<file>', 'the expression matrix');
  addCountOptions(
    addSettingOptions(
      command,
      SHARED_SETTINGS.filter((name) => name !== 'exposure'),
    ),
    ['minModuleSize', 'maxModules', 'permutations'],
  );
  addThreadOptions(addGeneSetOptions(command))
    .option('--save <project>', 'Save the data and the run as a .nvsd project.')
    .option('--json', 'Print one JSON document.');
  addExportOptions(addReadingOptions(addStepOptions(command)), { rows: false }).action(run);
}
