import { outcomeOf } from '../../analysis/rows';
import { kindOf } from '../../outcomes/kinds';
import type { ModulesResult } from '../result';
import { frameOptions, namesAxis, numberAxis } from '../../figures/axes';
import { cloudCaption, cloudOf } from '../../figures/cloud';
import { byVariable } from '../../figures/course';
import { numberColumns, textColumns } from '../../figures/data-table';
import { anyChart, type Figure, proportional } from '../../figures/figure';
import { countOf, formatNumber, formatP } from '../../figures/format';
import { type Grouping, meansBy, quantileGroups } from '../../figures/groups';
import { line, paddedRange, tipOf } from '../../figures/marks';
import { viewOf } from '../../figures/outcomes/views';
import { formatSpearman, type PlacedGene } from './tables';

type Plot = Pick<Figure, 'caption' | 'config'> & { readonly data: Pick<Figure['data'], 'columns' | 'rows'> };

const measured = (name: string, values: Float64Array) => ({
  values,
  ...paddedRange(values),
  cells: 50,
  describe: (value: number) => `${name}: ${formatNumber(value, 4)}`,
});

function againstNumbers({ name, values }: PlacedGene, { outcome, rows }: ModulesResult): Plot {
  const [across, up] = [measured(name, values), measured(outcome.name, rows.outcome)];
  const groups = quantileGroups(values, rows.outcome);
  return {
    caption: `The line joins the mean of ${outcome.name} in groups of rows with similar expression.`,
    data: {
      columns: numberColumns('Rows', `Mean ${name}`, `Mean ${outcome.name}`),
      rows: groups.map((group) => [group.rows, group.meanX, group.meanY]),
    },
    config(theme) {
      const { dataset, plugins } = cloudOf(across, up)(theme);
      const means = groups.map(({ rows: count, meanX: x, meanY: y }) => ({
        x,
        y,
        tip: () => [`Mean of ${countOf(count, 'row')}`, across.describe(x), up.describe(y)],
      }));
      const scales = {
        x: numberAxis(theme, name, { ...across, grid: false }),
        y: numberAxis(theme, outcome.name, up),
      };
      return anyChart({
        type: 'scatter',
        data: { datasets: [line(theme, means, theme.accent, { pointRadius: theme.fontSize / 5 }), dataset] },
        options: { ...frameOptions(theme, { tooltip: tipOf }), scales },
        plugins,
      });
    },
  };
}

function byCategory(
  { name, values }: PlacedGene,
  { outcome, rows }: ModulesResult,
  levels: readonly string[],
): Plot {
  const up = measured(name, values);
  const describe = (level: number) => `${outcome.name}: ${levels[level]}`;
  const across = {
    values: rows.outcome,
    min: -0.5,
    max: levels.length - 0.5,
    cells: levels.length,
    spread: 0.5,
    describe,
  };
  const known = rows.outcome.map((level, row) => (Number.isNaN(values[row]) ? NaN : level));
  const groups = meansBy(known, values, levels.length, (level) => level);
  return {
    caption: 'The lines are the mean expression in each category.',
    data: {
      columns: [...textColumns(outcome.name), ...numberColumns('Rows', `Mean ${name}`)],
      rows: groups.map((group, level) => [
        levels[level],
        group.rows,
        group.rows > 0 ? group.meanY : undefined,
      ]),
    },
    config(theme) {
      const { dataset, plugins } = cloudOf(across, up)(theme);
      const means = groups.flatMap(({ rows: count, meanY: y }, level) => {
        if (count === 0) return [];
        const tip = () => [`Mean of ${countOf(count, 'row')}`, up.describe(y)];
        return line(
          theme,
          [-0.3, 0.3].map((end) => ({ x: level + end, y, tip })),
          theme.accent,
        );
      });
      const scales = { x: namesAxis(theme, outcome.name, levels), y: numberAxis(theme, name, up) };
      return anyChart({
        type: 'scatter',
        data: { datasets: [...means, dataset] },
        options: { ...frameOptions(theme, { tooltip: tipOf }), scales },
        plugins,
      });
    },
  };
}

/** Words take less room beside the numbers at risk than ranges do, so those go into the caption. */
function byExpression(gene: PlacedGene, note: string): Omit<Grouping, 'id'> {
  const { by, groups } = byVariable(gene);
  const words = { 2: ['Low', 'High'], 3: ['Low', 'Middle', 'High'] }[groups.length];
  if (!words) return { by, groups, note };
  const ranges = groups.map(({ label }, i) => `${words[i].toLowerCase()} ${label}`).join(', ');
  return {
    by,
    groups: groups.map(({ rows }, i) => ({ label: words[i], rows })),
    note: `Expression: ${ranges}. ${note}`,
  };
}

/** One gene against the outcome, both as observed. */
export function geneFigure(gene: PlacedGene, result: ModulesResult): Figure {
  const { outcome, rows, settings } = result;
  const [id, title] = [`gene-${gene.number}`, `${gene.name} and ${outcome.name}`];
  const evidence = `Spearman ${formatSpearman(gene.spearman)}, family-wise p ${formatP(gene.familyP)}`;
  const adjusted = settings.adjust.length > 0 ? '; these two are adjusted, and the plot is not' : '';
  const { overTime } = viewOf(outcome);
  if (overTime) {
    const note = `${evidence}${adjusted}. A positive correlation means earlier events.`;
    return overTime(outcome, outcomeOf(result), { id, ...byExpression(gene, note) });
  }
  const categories = kindOf(outcome).categories(outcome);
  const { caption, data, config } = categories
    ? byCategory(gene, result, categories)
    : againstNumbers(gene, result);
  return {
    id,
    title,
    caption: `${cloudCaption(rows.outcome.length)}. ${caption} ${evidence}${adjusted}.`,
    alt: `Plot of ${title}. ${evidence}.`,
    data: { id, title, ...data },
    height: proportional(0.7),
    config,
  };
}
