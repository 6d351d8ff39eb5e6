import type { Scale } from 'chart.js';
import { type GeneModule, type ModulesResult, TERM_LEVEL } from '../result';
import type { Term } from '../../enrichment/enrich';
import { cssFont, frameOptions, namesAxis, numberAxis } from '../../figures/axes';
import { numberColumns } from '../../figures/data-table';
import { anyChart, type Figure, perLine } from '../../figures/figure';
import { countOf, formatP, listOf } from '../../figures/format';
import { dots, line, type Mark, tipOf } from '../../figures/marks';
import { geneFigure } from './gene';
import {
  allGenes,
  enrichmentOf,
  formatMedian,
  formatRange,
  isSignificant,
  moduleName,
  type ModulePart,
  partName,
  termsTable,
} from './tables';
import { wrapText } from '../../figures/text-fit';
import { type Theme, translucent } from '../../figures/theme';

const MOST_BARS = 10;

/** Shuffles that gave the same size are spread evenly over the height of their line. */
function chanceMarks({ chanceSize, chanceSizes }: GeneModule, place: number): Mark[] {
  const tip = () => [
    `Shuffled outcomes: ${formatRange(chanceSizes)} genes`,
    `Median ${formatMedian(chanceSize)}`,
  ];
  return [...new Set(chanceSizes)].flatMap((x) => {
    const count = chanceSizes.filter((size) => size === x).length;
    const step = Math.min(0.09, 0.66 / count);
    return Array.from({ length: count }, (_, i) => ({ x, y: place + step * (i - (count - 1) / 2), tip }));
  });
}

/** Absent if there is no module. */
export function moduleSizesFigure({ modules, settings }: ModulesResult): Figure | undefined {
  if (modules.length === 0) return undefined;
  const [id, title] = ['module-sizes', 'Module sizes against chance'];
  const sizes = modules.map(
    ({ genes, chanceSize }) => `${genes.length} genes against ${formatMedian(chanceSize)}`,
  );
  return {
    id,
    title,
    caption: `Each small dot is the group at that place when the search was repeated with the outcome shuffled (${modules[0].chanceSizes.length} times), or 0 if that search had ended. A group left of the dashed line is too small to be a module.`,
    alt: `Dot plot of each module’s size against the median for shuffled outcomes: ${listOf(sizes, 10)}.`,
    data: {
      id,
      title,
      columns: numberColumns('Module', 'Genes', 'Shuffle', 'Genes when shuffled'),
      rows: modules.flatMap(({ genes, chanceSizes }, place) =>
        chanceSizes.map((size, shuffle) => [place + 1, genes.length, shuffle + 1, size]),
      ),
    },
    height: (width, theme) => perLine(modules.length + Math.min(modules.length, 4))(width, theme),
    config(theme) {
      const found = (larger: boolean) =>
        modules.flatMap(({ genes, largerThanChance, sizeP }, y) => {
          const tip = () => [`${moduleName(y)}: ${countOf(genes.length, 'gene')}`, `p = ${formatP(sizeP)}`];
          return largerThanChance === larger ? { x: genes.length, y, tip } : [];
        });
      const smallest = [-0.5, modules.length - 0.5].map((y) => ({ x: settings.minModuleSize - 0.5, y }));
      const datasets = [
        dots(theme, found(true), theme.accent, 0.42, { label: 'Larger than chance' }),
        dots(theme, found(false), theme.contrast, 0.52, {
          label: 'No larger than chance',
          pointStyle: 'rectRot',
        }),
        dots(theme, modules.flatMap(chanceMarks), translucent(theme.neutral, 0.55), 0.15, {
          label: 'Shuffled outcomes',
        }),
        line(theme, smallest, theme.axis, { borderWidth: 1, borderDash: [4, 3], pointHoverRadius: 0 }),
      ];
      const names = modules.map((_, place) => moduleName(place));
      return anyChart({
        type: 'scatter',
        data: { datasets: datasets.filter(({ data }) => data.length > 0) },
        options: {
          ...frameOptions(theme, { legend: true, tooltip: tipOf }),
          scales: {
            x: numberAxis(theme, 'Genes', { min: 0, integer: true }),
            y: { ...namesAxis(theme, '', names), reverse: true },
          },
        },
      });
    },
  };
}

const strength = ({ p }: Term) => -Math.log10(Math.max(p, 1e-300));

/** The names of terms are long and differ in the middle, so they take two lines before they are shortened. */
function termsAxis(theme: Theme, names: readonly string[]) {
  const axis = namesAxis(theme, '', names);
  function callback(this: Scale, value: string | number) {
    return wrapText(this.ctx, cssFont(theme), names[Number(value)] ?? '', this.chart.width * 0.45, 2);
  }
  return {
    ...axis,
    reverse: true,
    ticks: { ...axis.ticks, font: { ...axis.ticks.font, lineHeight: 1.05 }, callback },
  };
}

/** Absent if the result keeps no term for that part. */
export function termsFigure(module: GeneModule, place: number, part: ModulePart): Figure | undefined {
  const terms = enrichmentOf(module, part).terms.slice(0, MOST_BARS);
  if (terms.length === 0) return undefined;
  const data = termsTable(module, place, part, { terms: MOST_BARS });
  const names = terms.map(({ name }) => name);
  return {
    id: `${data.id}-plot`,
    title: `Terms in ${partName(place, part)}`,
    caption:
      'The terms with the smallest p-values. Among many terms some reach a small p by chance: only a coloured bar holds after adjusting for their number.',
    alt: `Bar chart of terms: ${listOf(terms.map(({ name, p }) => `${name}, p ${formatP(p)}`))}.`,
    data,
    height: perLine(1.35 * terms.length),
    config(theme) {
      const bars = (significant: boolean) => ({
        label: `Adjusted p ${significant ? `below ${TERM_LEVEL}` : `${TERM_LEVEL} or more`}`,
        backgroundColor: significant ? theme.accent : translucent(theme.neutral, 0.45),
        barThickness: theme.fontSize,
        grouped: false,
        pointStyle: 'rect',
        data: terms.flatMap((term, y) => {
          const tip = () => [
            term.name,
            `${term.hits} of its ${term.size} genes`,
            `p ${formatP(term.p)}, adjusted ${formatP(term.adjustedP)}`,
          ];
          return isSignificant(term) === significant ? { x: strength(term), y, tip } : [];
        }),
      });
      return anyChart({
        type: 'bar',
        data: { datasets: [bars(true), bars(false)].filter((series) => series.data.length > 0) } as never,
        options: {
          ...frameOptions<'bar'>(theme, { legend: true, tooltip: tipOf }),
          indexAxis: 'y',
          interaction: { mode: 'nearest', axis: 'y', intersect: false },
          scales: {
            x: numberAxis(theme, '−log10 p', { min: 0 }),
            y: termsAxis(theme, names),
          },
        },
      });
    },
  };
}

/** Any figure that the window can show of this result. */
export function modulesFigure(result: ModulesResult, id: string): Figure | undefined {
  const gene = allGenes(result).find(({ number }) => id === `gene-${number}`);
  if (gene) return geneFigure(gene, result);
  return [
    moduleSizesFigure(result),
    ...result.modules.flatMap((module, place) => [
      termsFigure(module, place, 'all'),
      termsFigure(module, place, 'nonlinear'),
    ]),
  ].find((figure) => figure?.id === id);
}
