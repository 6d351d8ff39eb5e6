import type { Comparison } from '../study/compare/comparison';
import type { Estimate } from '../validation/performance';
import { type ComparisonLine, comparisonLines, differenceFormat, errorMetric } from './comparison-tables';
import { type Figure, perLine } from './figure';
import { countOf } from './format';
import { type IntervalLine, intervalPlot } from './interval-plot';
import { METRICS } from './metrics';

const ROLES = { nvsd: 'leading', rival: 'other', baseline: 'baseline' } as const;

function plotted({ label, role, variables }: ComparisonLine, estimate: Estimate): IntervalLine {
  return { label, role: ROLES[role], detail: countOf(variables, 'variable'), ...estimate };
}

/** Each method's error, then its difference from NVSD's. */
export function comparisonFigures(comparison: Comparison): [Figure, Figure] {
  const metric = errorMetric(comparison);
  const { label, format } = METRICS[metric];
  const lines = comparisonLines(comparison);
  const errors = lines.map((line) => {
    const estimate = line.performance[metric] ?? 0;
    return plotted(line, { estimate, low: estimate, high: estimate, ...line.performance.intervals[metric] });
  });
  const differences = lines
    .filter(({ role }) => role !== 'baseline')
    .map((line) => plotted(line, line.difference ?? { estimate: 0, low: 0, high: 0 }));
  // The two stand side by side, so both are as tall as the one with the baseline.
  const height = perLine(lines.length);
  return [
    intervalPlot({
      height,
      id: 'comparison-error',
      title: 'Prediction error by method',
      caption: 'The error on held-out rows, with its 95% interval. Further left is better.',
      quantity: label,
      axis: metric === 'rmse' ? `${label} of ${comparison.outcome.name}` : label,
      format,
      unit: 'Method',
      lines: errors,
      reference: errors[0].estimate,
    }),
    intervalPlot({
      height,
      id: 'comparison-difference',
      title: 'Difference from NVSD',
      caption:
        'Each method’s error less that of NVSD on the same rows, with its 95% interval. Left of the dashed line is better than NVSD; an interval that crosses it shows no clear difference.',
      quantity: `Difference in ${label}`,
      axis: `Difference in ${label}`,
      format: differenceFormat(comparison),
      unit: 'Method',
      lines: differences,
      reference: 0,
    }),
  ];
}
