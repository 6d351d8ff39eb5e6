// The tables of a module search, for the report, the window and the terminal.
import type { GeneModule, ModuleGene, ModulesResult } from '../result';
import { NONLINEAR_BELOW, TERM_LEVEL } from '../result';
import type { Enrichment, Term } from '../../enrichment/enrich';
import { extent } from '../../math/vectors';
import { type Cell, type DataTable, numberCell, numberColumns, textColumns } from '../../figures/data-table';
import { formatCount, formatFixed, formatP, listOf } from '../../figures/format';

/** All genes of a module, or those of its nonlinear part. */
export type ModulePart = 'all' | 'nonlinear';

export const moduleName = (place: number) => `Module ${place + 1}`;

export function partName(place: number, part: ModulePart): string {
  return `${part === 'nonlinear' ? 'the nonlinear part of ' : ''}module ${place + 1}`;
}

export function enrichmentOf(module: GeneModule, part: ModulePart): Enrichment {
  return part === 'all' ? module.enrichment : module.nonlinearEnrichment;
}

export const isSignificant = ({ adjustedP }: Term) => adjustedP < TERM_LEVEL;

export const standingOut = <Gene extends ModuleGene>(genes: readonly Gene[]) =>
  genes.filter(({ standsOut }) => standsOut);

export const shufflesRun = ({ total }: Pick<ModulesResult, 'total'>) => total?.chanceSizes.length ?? 0;

/** `0.01`, where a p-value would be `0.010`. */
export const formatLevel = (level: number) => String(Number(level.toPrecision(2)));

/** A median of counts is whole or ends in a half. */
export const formatMedian = (size: number) =>
  Number.isInteger(size) ? formatCount(size) : formatFixed(size, 1);

export function formatRange(sizes: readonly number[]): string {
  return [...new Set(extent(sizes))].map(formatCount).join(' to ');
}

export const formatSpearman = (value: number) => formatFixed(value, 2);

export const yesOrNo = (value: boolean) => (value ? 'yes' : 'no');

export const TEST_NAMES = {
  linear: 'straight line',
  dcol: 'any shape (DCOL)',
  smooth: 'smooth curve',
} as const;

export function modulesTable({ modules, total }: ModulesResult): DataTable {
  const row = (
    name: string,
    genes: readonly ModuleGene[],
    size: NonNullable<typeof total> | GeneModule,
  ): Cell[] => [
    name,
    genes.length,
    numberCell(size.chanceSize, formatMedian),
    formatRange(size.chanceSizes),
    numberCell(size.sizeP, formatP),
    yesOrNo(size.largerThanChance),
    standingOut(genes).length,
    genes.filter(({ nonlinear }) => nonlinear).length,
  ];
  return {
    id: 'modules',
    title: 'The modules beside chance',
    columns: [
      ...textColumns('Module'),
      ...numberColumns('Genes', 'By chance', 'Chance range', 'p'),
      ...textColumns('Larger than chance'),
      ...numberColumns('Stand out alone', 'Nonlinear'),
    ],
    rows: [
      ...modules.map((module, place) => row(moduleName(place), module.genes, module)),
      ...(total && modules.length > 1
        ? [
            row(
              'Together',
              modules.flatMap(({ genes }) => genes),
              total,
            ),
          ]
        : []),
    ],
    note: `By chance: the median size at the same place in the search, over ${shufflesRun({ total })} shuffled outcomes, so p cannot be below ${formatP(1 / (shufflesRun({ total }) + 1))}. A module counts as larger only if all modules together are. Stand out alone: genes whose own relation to the outcome is beyond chance, allowing for the number of genes. Nonlinear: genes with a Spearman correlation between −${NONLINEAR_BELOW} and ${NONLINEAR_BELOW}.`,
  };
}

const TERM_COLUMNS = [
  ...textColumns('Term', 'Identifier'),
  ...numberColumns('Hits', 'Size', 'Expected', 'p', 'Adjusted p'),
  ...textColumns('Genes'),
];

function termCells(term: Term, mostGenes = Infinity): Cell[] {
  return [
    term.name,
    term.id,
    term.hits,
    term.size,
    numberCell(term.expected, (value) => formatFixed(value, 2)),
    numberCell(term.p, formatP),
    numberCell(term.adjustedP, formatP),
    term.genes.length > mostGenes + 1 ? listOf(term.genes, mostGenes) : term.genes.join(', '),
  ];
}

export function termsTable(
  module: GeneModule,
  place: number,
  part: ModulePart,
  most: { terms?: number; genes?: number } = {},
): DataTable {
  return {
    id: `module-${place + 1}-${part === 'all' ? '' : 'nonlinear-'}terms`,
    title: `Top terms of ${partName(place, part)}`,
    columns: TERM_COLUMNS,
    rows: enrichmentOf(module, part)
      .terms.slice(0, most.terms)
      .map((term) => termCells(term, most.genes)),
  };
}

export function allTermsTable({ modules }: ModulesResult): DataTable {
  return {
    id: 'terms',
    title: `Every term with p below ${TERM_LEVEL}`,
    columns: [...numberColumns('Module'), ...textColumns('Part'), ...TERM_COLUMNS],
    rows: modules.flatMap((module, place) =>
      (['all', 'nonlinear'] as const).flatMap((part) =>
        enrichmentOf(module, part).terms.map((term) => [place + 1, part, ...termCells(term)]),
      ),
    ),
  };
}

export interface PlacedGene extends ModuleGene {
  /** The index of its module; absent for a gene that is in none. */
  readonly place?: number;
  /** Its number among all genes of the result, from 1. */
  readonly number: number;
}

export function allGenes({ modules, remainder, passedOver }: ModulesResult): PlacedGene[] {
  return [
    ...modules.flatMap(({ genes }, place) => genes.map((gene) => ({ ...gene, place }))),
    ...remainder,
    ...passedOver,
  ].map((gene, i) => ({ ...gene, number: i + 1 }));
}

export function genesTable(result: ModulesResult): DataTable {
  return {
    id: 'genes',
    title: 'The genes that entered, in that order, then others that stand out',
    columns: [
      ...textColumns('Gene', 'Entrez', 'Module', 'Test'),
      ...numberColumns('Spearman'),
      ...textColumns('Nonlinear'),
      ...numberColumns('Family-wise p'),
      ...textColumns('Stands out alone'),
    ],
    rows: allGenes(result).map((gene) => [
      gene.name,
      gene.entrez,
      gene.place === undefined ? 'none' : gene.place + 1,
      TEST_NAMES[gene.test],
      numberCell(gene.spearman, formatSpearman),
      yesOrNo(gene.nonlinear),
      numberCell(gene.familyP, formatP),
      yesOrNo(gene.standsOut),
    ]),
  };
}
