import type { AnalysisResult, Interaction } from '../analysis/result';
import { frameOptions, namesAxis, numberAxis, shareAxis, shareTop } from './axes';
import { numberColumns, textColumns } from './data-table';
import { estimateLines, scaleOf } from './effect';
import { anyChart, type Figure, proportional } from './figure';
import { formatRecorded } from './format';
import { dots, drawBand, drawWhiskers, line, paddedRange, type Surface, tipOf, underlay } from './marks';
import { seriesStyle } from './theme';

/** How far apart the marks of one category stand. */
const DODGE = 0.14;

/** One member along the axis, and a curve for each of a few values of the other. */
export function interactionFigure(
  { outcome }: Pick<AnalysisResult, 'outcome'>,
  interaction: Interaction,
  id: string,
): Figure {
  const {
    variables: [across, by],
    levels,
    category,
    curves,
    description,
  } = interaction;
  const scale = scaleOf(outcome);
  const axisTitle = category === undefined ? scale.heading : `Probability of ${category}`;
  const { x } = curves[0].curve;
  const nameAt = (value: number) => levels?.[value] ?? formatRecorded(value);
  const separate = levels !== undefined || x.length === 2;
  const series = curves.map(({ label, curve }, s) => ({
    label: `${by}: ${label}`,
    estimates: x.map((value, i) => ({
      at: separate ? i + DODGE * (s - (curves.length - 1) / 2) : value,
      name: nameAt(value),
      value: curve.y[i],
      low: curve.low[i],
      high: curve.high[i],
    })),
  }));
  const title = `Interaction of ${across} and ${by}`;

  return {
    id,
    title,
    caption: `The ${scale.noun} at a few values of ${by}, averaged over the model’s other variables, with 95% ${separate ? 'intervals' : 'bands'}. Where the two variables are correlated, some combinations rest on few rows.`,
    alt: `${title}, as a plot. ${description}`,
    data: {
      id,
      title,
      columns: [
        ...textColumns(by),
        ...(levels ? textColumns : numberColumns)(across),
        ...numberColumns(axisTitle, '95% low', '95% high'),
      ],
      rows: curves.flatMap(({ label, curve }) =>
        x.map((value, i) => [label, levels?.[value] ?? value, curve.y[i], curve.low[i], curve.high[i]]),
      ),
    },
    height: proportional(0.85),
    config(theme) {
      const datasets = series.map(({ label, estimates }, s) => {
        const { colour, dash } = seriesStyle(theme, s);
        const marks = estimates.map((estimate) => ({
          x: estimate.at,
          y: estimate.value,
          tip: () => [`${across}: ${estimate.name}`, label, ...estimateLines(estimate, outcome, category)],
        }));
        return separate
          ? dots(theme, marks, colour, 0.34, { label })
          : line(theme, marks, colour, { label, borderDash: dash });
      });
      const drawIntervals = (surface: Surface) =>
        series.forEach(({ estimates }, s) => {
          const { colour } = seriesStyle(theme, s);
          if (separate) drawWhiskers(surface, estimates, { colour, width: theme.fontSize / 6 });
          else drawBand(surface, estimates, colour, series.length);
        });
      const ends = curves.flatMap(({ curve }) => [...curve.low, ...curve.high]);
      return anyChart({
        type: 'scatter',
        data: { datasets },
        options: {
          ...frameOptions(theme, { legend: true, tooltip: tipOf }),
          scales: {
            x: separate
              ? namesAxis(theme, across, x.map(nameAt))
              : numberAxis(theme, across, {
                  ...paddedRange(x),
                  grid: false,
                  integer: x.every(Number.isInteger),
                }),
            y: scale.probability
              ? shareAxis(theme, axisTitle, shareTop(ends))
              : numberAxis(theme, axisTitle, paddedRange(ends)),
          },
        },
        plugins: [underlay('intervals', drawIntervals)],
      });
    },
  };
}
