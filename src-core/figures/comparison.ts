import type { Comparison } from '../study/compare/comparison';
import type { Interval } from '../validation/performance';
import { frameOptions, namesAxis, numberAxis } from './axes';
import { type ComparisonLine, comparisonLines, differenceFormat, errorMetric } from './comparison-tables';
import { numberCell, numberColumns, textColumns } from './data-table';
import { anyChart, type Figure, perLine } from './figure';
import { countOf, formatInterval, listOf } from './format';
import { dots, drawWhiskers, paddedRange, tipOf, underlay } from './marks';
import { METRICS } from './metrics';

interface Estimate extends Interval {
  readonly line: ComparisonLine;
  readonly value: number;
}

interface Plot extends Pick<Figure, 'id' | 'title' | 'caption' | 'height'> {
  readonly quantity: string;
  readonly axis: string;
  readonly format: (value: number) => string;
  readonly estimates: readonly Estimate[];
  /** Where NVSD stands. */
  readonly reference: number;
}

/** One line per method: a dot with its interval, against a dashed line for NVSD. */
function intervalPlot({
  id,
  title,
  caption,
  height,
  quantity,
  axis,
  format,
  estimates,
  reference,
}: Plot): Figure {
  return {
    id,
    title,
    caption,
    alt: `${quantity} by method: ${listOf(estimates.map(({ line, value }) => `${line.label} ${format(value)}`))}.`,
    data: {
      id,
      title,
      columns: [...textColumns('Method'), ...numberColumns(quantity, 'Lower 95% limit', 'Upper 95% limit')],
      rows: estimates.map(({ line, value, low, high }) => [
        line.label,
        ...[value, low, high].map((number) => numberCell(number, format)),
      ]),
    },
    height,
    config(theme) {
      const colours = { nvsd: theme.accent, rival: theme.neutral, baseline: theme.axis };
      const marks = estimates.map((estimate, y) => {
        const { line, value } = estimate;
        const tip = () => [
          `${line.label}, ${countOf(line.variables, 'variable')}`,
          `${quantity} ${format(value)}`,
          ...(estimate.high > estimate.low ? [`95% interval ${formatInterval(estimate, format)}`] : []),
        ];
        const hollow =
          line.role === 'baseline' ? { backgroundColor: theme.background, borderWidth: 1.5 } : {};
        return dots(theme, [{ x: value, y, tip }], colours[line.role], 0.36, hollow);
      });
      const intervals = underlay('intervals', (surface) => {
        estimates.forEach(({ line, low, high }, at) => {
          const style = { colour: colours[line.role], width: theme.fontSize / 7, sideways: true };
          drawWhiskers(surface, [{ at, low, high }], style);
        });
        const { pen, area, x } = surface;
        pen.setLineDash([4, 3]);
        pen.beginPath();
        pen.moveTo(x(reference), area.top);
        pen.lineTo(x(reference), area.bottom);
        pen.strokeStyle = theme.accent;
        pen.lineWidth = 1;
        pen.stroke();
      });
      const names = estimates.map(({ line }) => line.label);
      return anyChart({
        type: 'scatter',
        data: { datasets: marks },
        options: {
          ...frameOptions(theme, { tooltip: tipOf }),
          interaction: { mode: 'nearest', axis: 'y', intersect: false },
          scales: {
            x: numberAxis(theme, axis, paddedRange(estimates.flatMap(({ low, high }) => [low, high]))),
            y: { ...namesAxis(theme, '', names), reverse: true },
          },
        },
        plugins: [intervals],
      });
    },
  };
}

/** Each method's error, then its difference from NVSD's. */
export function comparisonFigures(comparison: Comparison): [Figure, Figure] {
  const metric = errorMetric(comparison);
  const { label, format } = METRICS[metric];
  const lines = comparisonLines(comparison);
  const errors = lines.map((line) => {
    const value = line.performance[metric] ?? 0;
    return { line, value, low: value, high: value, ...line.performance.intervals[metric] };
  });
  const differences = lines
    .filter(({ role }) => role !== 'baseline')
    .map((line) => {
      const { estimate = 0, low = 0, high = 0 } = line.difference ?? {};
      return { line, value: estimate, low, high };
    });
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
      estimates: errors,
      reference: errors[0].value,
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
      estimates: differences,
      reference: 0,
    }),
  ];
}
