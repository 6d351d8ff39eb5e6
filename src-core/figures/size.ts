import type { SizeCurve } from '../analysis/result';
import { frameOptions, numberAxis } from './axes';
import { numberColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatNumber } from './format';
import { dots, drawWhiskers, line, paddedRange, tipOf, underlay } from './marks';

export function sizeFigure({ points, chosen }: SizeCurve, method: 'refined' | 'published'): Figure {
  const [id, title] = ['size', 'Error against model size'];
  const spans = points.map(({ size, rmse, standardError }) => ({
    at: size,
    low: rmse - standardError,
    high: rmse + standardError,
  }));
  const best = points.reduce((a, b) => (b.rmse < a.rmse ? b : a));
  const role =
    method === 'published'
      ? 'This curve chose the number of variables, so its lowest point is optimistic.'
      : 'The curve is descriptive: it did not choose the number of variables.';
  return {
    id,
    title,
    caption: `Cross-validated error as variables are added, with one standard error. ${role}`,
    alt: `Line plot of cross-validated error. It is ${formatNumber(points[0].rmse)} with ${countOf(points[0].size, 'variable')} and lowest, ${formatNumber(best.rmse)}, with ${best.size}. The number selected is ${chosen}.`,
    data: {
      id,
      title,
      columns: numberColumns('Variables', 'RMSE', 'Standard error'),
      rows: points.map(({ size, rmse, standardError }) => [size, rmse, standardError]),
    },
    height: proportional(0.8),
    config(theme) {
      const marks = points.map(({ size, rmse, standardError }) => ({
        x: size,
        y: rmse,
        tip: () => [
          countOf(size, 'variable'),
          `RMSE ${formatNumber(rmse)}, standard error ${formatNumber(standardError, 2)}`,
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
            y: numberAxis(theme, 'Error (RMSE)', paddedRange(spans.flatMap(({ low, high }) => [low, high]))),
          },
        },
        plugins: [
          underlay('errors', (surface) => drawWhiskers(surface, spans, { colour: theme.neutral, width: 1 })),
        ],
      });
    },
  };
}
