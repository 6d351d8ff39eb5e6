import type { OutcomeDescription, SizeCurve } from '../analysis/result';
import { kindOf } from '../outcomes/kinds';
import { frameOptions, numberAxis } from './axes';
import { numberColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatNumber } from './format';
import { dots, drawWhiskers, line, paddedRange, tipOf, underlay } from './marks';
import { METRICS } from './metrics';

export function sizeFigure(
  curve: SizeCurve,
  method: 'refined' | 'published',
  outcome: OutcomeDescription,
): Figure {
  const [id, title] = ['size', 'Error against model size'];
  const { chosen } = curve;
  const { metric, root } = kindOf(outcome).error;
  const { label } = METRICS[metric];
  // The curve holds the root of the mean loss, and the plot shows the metric that the tables do.
  const points = curve.points.map(({ size, rmse, standardError }) =>
    root
      ? { size, error: rmse, standardError }
      : { size, error: rmse ** 2, standardError: 2 * rmse * standardError },
  );
  const spans = points.map(({ size, error, standardError }) => ({
    at: size,
    low: error - standardError,
    high: error + standardError,
  }));
  const best = points.reduce((a, b) => (b.error < a.error ? b : a));
  const role =
    method === 'published'
      ? 'This curve chose the number of variables, so its lowest point is optimistic.'
      : 'The curve is descriptive: it did not choose the number of variables.';
  return {
    id,
    title,
    caption: `Cross-validated error as variables are added, with one standard error. ${role}`,
    alt: `Line plot of cross-validated error. It is ${formatNumber(points[0].error)} with ${countOf(points[0].size, 'variable')} and lowest, ${formatNumber(best.error)}, with ${best.size}. The number selected is ${chosen}.`,
    data: {
      id,
      title,
      columns: numberColumns('Variables', label, 'Standard error'),
      rows: points.map(({ size, error, standardError }) => [size, error, standardError]),
    },
    height: proportional(0.8),
    config(theme) {
      const marks = points.map(({ size, error, standardError }) => ({
        x: size,
        y: error,
        tip: () => [
          countOf(size, 'variable'),
          `${label} ${formatNumber(error)}, standard error ${formatNumber(standardError, 2)}`,
        ],
      }));
      const selected = marks.filter(({ x }) => x === chosen);
      return anyChart({
        type: 'scatter',
        data: {
          datasets: [
            dots(theme, selected, theme.accent, 0.48, { label: 'Number selected', pointStyle: 'rectRot' }),
            line(theme, marks, theme.neutral, { borderWidth: 1.2, pointRadius: theme.fontSize / 6 }),
          ],
        },
        options: {
          ...frameOptions(theme, { legend: selected.length > 0, tooltip: tipOf }),
          scales: {
            x: numberAxis(theme, 'Number of variables', {
              min: -0.4,
              max: (spans.at(-1)?.at ?? 0) + 0.4,
              integer: true,
              grid: false,
            }),
            y: numberAxis(
              theme,
              `Error (${label})`,
              paddedRange(spans.flatMap(({ low, high }) => [low, high])),
            ),
          },
        },
        plugins: [
          underlay('errors', (surface) => drawWhiskers(surface, spans, { colour: theme.neutral, width: 1 })),
        ],
      });
    },
  };
}
