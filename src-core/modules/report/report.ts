import { PAPER } from '../../report/references';
import { stepArguments, stepBlocks } from '../../report/steps';
import { labelled } from '../../steps/labels';
import { type GeneModule, type ModuleGene, type ModulesResult, MOST_PASSED_OVER } from '../result';
import { modulesSettingsToArguments } from '../settings';
import { type DataTable, textColumns } from '../../figures/data-table';
import { countOf, formatCount, listOf } from '../../figures/format';
import { outcomeSubject } from '../../figures/outcomes/views';
import { moduleSizesFigure, termsFigure } from '../figures/figures';
import { geneFigure } from '../figures/gene';
import {
  allGenes,
  allTermsTable,
  genesTable,
  moduleName,
  type ModulePart,
  modulesTable,
  standingOut,
  termsTable,
} from '../figures/tables';
import type { Notice } from '../../table/table';
import { commandWords } from '../../report/command-line';
import { decisionsSupplement, importBlocks, imputedCount } from '../../report/data';
import {
  type Block,
  figureBlock,
  heading,
  list,
  notesSection,
  numbered,
  paragraph,
  type ReportDetails,
  type ReportDocument,
  tableBlock,
} from '../../report/document';
import {
  geneSetsSentence,
  moduleFinding,
  modulesCautions,
  modulesFindings,
  modulesHeadline,
  termsFinding,
} from './findings';
import { modulesMethods } from './methods';
import type { Provenance } from '../../report/provenance';
import { repeatingSection } from '../../report/repeating';

export interface ModulesReportInput extends ReportDetails {
  readonly result: ModulesResult;
  /** Those of the table that was analysed. */
  readonly notices: readonly Notice[];
  readonly provenance: Provenance;
}

/** Pages show five terms of five modules, as the paper's Table 2 does. The spreadsheets hold everything. */
const MODULES_IN_FULL = 5;
const TOP_TERMS = 5;
const MOST_HITS = 4;
const MOST_GENE_PLOTS = 4;
const MOST_NAMES = 40;

const modulesTitle = (result: ModulesResult) => `Gene modules for ${outcomeSubject(result)}`;

function geneList(genes: readonly ModuleGene[]): Block {
  const names = genes.map(({ name, standsOut }) => (standsOut ? `${name}*` : name));
  return paragraph(`In order of entry: ${names.join(', ')}.`, 'note');
}

const MARKS = 'In the lists of genes, * marks one that stands out on its own.';

function topTerms(module: GeneModule, place: number, part: ModulePart): Block[] {
  const table = termsTable(module, place, part, { terms: TOP_TERMS, genes: MOST_HITS });
  return table.rows.length > 0 ? [tableBlock(table)] : [];
}

function moduleBlocks(module: GeneModule, place: number): Block[] {
  const opening = [
    heading(moduleName(place), 2),
    paragraph(`${moduleFinding(module)} ${termsFinding(module, 'all')}`),
    geneList(module.genes),
  ];
  if (place >= MODULES_IN_FULL) return opening;
  const figure = termsFigure(module, place, 'all');
  return [
    ...opening,
    ...(figure ? [figureBlock(figure)] : []),
    ...topTerms(module, place, 'all'),
    paragraph(termsFinding(module, 'nonlinear')),
    ...topTerms(module, place, 'nonlinear'),
  ];
}

function modulesSection({ modules, remainder }: ModulesResult): Block[] {
  if (modules.length === 0) {
    return remainder.length > 0
      ? [heading('The genes that entered'), paragraph(MARKS), geneList(remainder)]
      : [];
  }
  const rest =
    modules.length > MODULES_IN_FULL ? ` Terms are shown for the first ${MODULES_IN_FULL} modules.` : '';
  return [
    heading('The modules'),
    paragraph(
      `${MARKS} In the tables of terms, hits are the module’s genes in the term, size is the analysed genes in it, and expected is the hits of a random list.${rest} The xlsx and CSV exports hold every gene and term.`,
    ),
    ...modules.flatMap(moduleBlocks),
    ...(remainder.length > 0
      ? [
          heading('The last group', 2),
          paragraph(
            `With ${countOf(remainder.length, 'gene')} it was too small to be a module, and ended the search.`,
          ),
          geneList(remainder),
        ]
      : []),
  ];
}

/** Plots of genes that do not stand out would only show noise at its most persuasive. */
function strongGenesSection(result: ModulesResult): Block[] {
  const shown = standingOut(allGenes(result)).slice(0, MOST_GENE_PLOTS);
  if (shown.length === 0) return [];
  const passedOver = result.passedOver.map(({ name }) => name);
  const sentences = [
    result.standingOut > shown.length
      ? `The plots show the first ${shown.length} of the ${formatCount(result.standingOut)}.`
      : [],
    passedOver.length > 0
      ? `These entered no path, as happens when similar genes enter first or the search ends: ${listOf(passedOver, MOST_NAMES)}.`
      : [],
    passedOver.length === MOST_PASSED_OVER
      ? `Only the strongest ${formatCount(MOST_PASSED_OVER)} of them are kept.`
      : [],
  ].flat();
  return [
    heading('Genes that stand out'),
    ...(sentences.length > 0 ? [paragraph(sentences.join(' '))] : []),
    ...shown.map((gene) => figureBlock(geneFigure(gene, result), true)),
  ];
}

function dataSection(result: ModulesResult, notices: readonly Notice[]): Block[] {
  const { flow, notGenes, geneSets, settings } = result;
  const named = (label: string, names: readonly string[]) =>
    names.length > 0 ? `${label} (${formatCount(names.length)}): ${listOf(names, MOST_NAMES)}.` : [];
  const dropped = (label: string, reason: string) =>
    named(
      label,
      flow.dropped.filter((column) => column.reason === reason).map(({ name }) => name),
    );
  const lacking = [
    flow.rowsWithoutOutcome > 0 ? settings.outcome : [],
    flow.rowsWithoutGroup > 0 ? (settings.group ?? []) : [],
  ].flat();
  const gaps = imputedCount(flow);
  const items = [
    `${formatCount(flow.rowsAnalysed)} of ${countOf(flow.rowsRead, 'sample')} were analysed${lacking.length > 0 ? `; the rest have no value for ${lacking.join(' or ')}` : ''}.`,
    `${formatCount(flow.candidates)} of ${countOf(flow.columnsRead, 'column')} were analysed as genes.`,
    named('Not taken as genes', notGenes),
    dropped('Left out by the analyst', 'excluded'),
    dropped('Set aside as bookkeeping', 'bookkeeping'),
    dropped('Set aside for missing values', 'missing'),
    dropped('Set aside as constant', 'constant'),
    gaps > 0
      ? `${countOf(gaps, 'missing value was', 'missing values were')} filled in from similar samples.`
      : [],
    geneSetsSentence(result),
    named('Not recognised or in no set', geneSets.unrecognised),
  ];
  return [heading('The data'), list(items.flat()), ...importBlocks(notices), ...stepBlocks(result)];
}

function unrecognisedTable({ geneSets }: ModulesResult): DataTable {
  return {
    id: 'unrecognised-genes',
    title: 'Analysed genes that are not recognised or in no gene set',
    columns: textColumns('Gene'),
    rows: geneSets.unrecognised.map((name) => [name]),
  };
}

/** The report of a module search. It holds no date, so the same run always gives the same report. */
export function modulesReport({
  result: named,
  notices,
  provenance,
  title,
  author,
  notes,
}: ModulesReportInput): ReportDocument {
  const { version, settings, geneSets } = named;
  const result = labelled(named);
  const sizes = moduleSizesFigure(result);
  const cautions = modulesCautions(result);
  const ownSets = geneSets.sha256 === undefined ? [] : [`--gene-sets=${geneSets.name}`];
  const words = commandWords('modules', provenance, [
    ...modulesSettingsToArguments(settings),
    ...stepArguments(result),
    ...ownSets,
  ]);
  return {
    title: title?.trim() || modulesTitle(result),
    author: author?.trim() || undefined,
    subtitle: `${provenance.data.name} · NVSD ${version} · published path (Yu, 2018), with NVSD’s comparison with chance`,
    blocks: numbered([
      heading('Summary'),
      paragraph(modulesHeadline(result), 'lead'),
      ...modulesFindings(result).map((text) => paragraph(text)),
      ...(cautions.length > 0 ? [heading('Cautions'), list(cautions)] : []),
      ...notesSection(notes),
      ...(sizes ? [heading('Against chance'), figureBlock(sizes), tableBlock(modulesTable(result))] : []),
      ...strongGenesSection(result),
      ...modulesSection(result),
      ...dataSection(result, notices),
      heading('Methods'),
      paragraph(modulesMethods(result)),
      paragraph(PAPER, 'note'),
      ...(geneSets.credit ? [paragraph(`Gene sets: ${geneSets.credit}.`, 'note')] : []),
      ...repeatingSection({ version, seed: settings.seed, provenance, words }),
      ...(geneSets.sha256 ? [paragraph(`SHA-256 of ${geneSets.name}: ${geneSets.sha256}`, 'note')] : []),
    ]),
    supplements: [
      genesTable(result),
      allTermsTable(result),
      unrecognisedTable(result),
      decisionsSupplement(result, notices),
    ],
  };
}
