import type { OutcomeDescription } from '../analysis/result';
import type { Calibration, Performance } from '../validation/performance';
import { frameOptions, numberAxis, shareTop } from './axes';
import { calibrationLines } from './calibration-lines';
import { numberColumns, textColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatInterval, formatNumber, formatPercent } from './format';
import { diagonal, dots, drawWhiskers, line, paddedRange, tipOf, underlay } from './marks';
import { viewOf } from './outcomes/views';
import { type Sample, SAMPLES } from './performance';
import { seriesStyle, translucent } from './theme';

/** The intervals of more parts than this would hide the points. */
const MOST_WITH_INTERVALS = 4;

function slopeSentence(calibration: Calibration): string {
  return calibrationLines(calibration)
    .map(
      ({ label, text, interval, ideal }) =>
        ` The ${label.toLowerCase()} is ${text}${interval ? ` (${interval})` : ''}, where ${ideal} is ideal.`,
    )
    .join('');
}

/** One series, or one for each class or cut. Absent if the performance has no calibration. */
export function calibrationFigure(
  outcome: OutcomeDescription,
  { calibration, byClass = [] }: Performance,
  sample: Sample,
): Figure | undefined {
  const series = calibration ? [calibration] : byClass.map((part) => part.calibration);
  if (series.length === 0) return undefined;
  const { prefix, where } = SAMPLES[sample];
  const [id, title] = [`${prefix}calibration`, `Calibration ${where}`];
  const { subject, predicted, observed, shares, measured, parts } = viewOf(outcome).checks(outcome);
  const format = (value: number) => (shares ? formatPercent(value) : formatNumber(value));
  const names = parts?.names ?? [];
  const whiskered = series.length <= MOST_WITH_INTERVALS;
  const reach = series.flatMap(({ bins }) => bins.flatMap((bin) => [bin.predicted, bin.high]));
  const range = { min: 0, max: shares ? shareTop(reach) : paddedRange(reach).max, percent: shares };
  const slope = calibration ? slopeSentence(calibration) : '';
  const average = calibration
    ? ` On average ${format(calibration.meanPredicted)} was predicted and ${format(calibration.meanObserved)} observed.`
    : '';

  return {
    id,
    title,
    caption: `${measured} in groups of similar predictions${whiskered ? ', with 95% intervals' : ''}. Trustworthy predictions lie on the dashed line.${slope}`,
    alt: `Calibration plot for ${subject}.${average}${slope}`,
    data: {
      id,
      title,
      columns: [
        ...(parts ? textColumns(outcome.name) : []),
        ...numberColumns('Rows', 'Mean predicted', observed, '95% low', '95% high'),
      ],
      rows: series.flatMap(({ bins }, k) =>
        bins.map((bin) => [
          ...names.slice(k, k + 1),
          bin.rows,
          bin.predicted,
          bin.observed,
          bin.low,
          bin.high,
        ]),
      ),
    },
    height: proportional(0.85),
    config(theme) {
      const styles = series.map((_, k) =>
        parts ? seriesStyle(theme, k) : { colour: theme.accent, dash: [] },
      );
      const datasets = series.map(({ bins }, k) => {
        const marks = bins.map((bin) => ({
          x: bin.predicted,
          y: bin.observed,
          tip: () => [
            ...names.slice(k, k + 1),
            `${countOf(bin.rows, 'row')}, predicted ${format(bin.predicted)}`,
            `Observed: ${format(bin.observed)} (${formatInterval(bin, format)})`,
          ],
        }));
        const { colour, dash } = styles[k];
        const joined = {
          label: names[k],
          borderDash: dash,
          borderWidth: 1,
          pointRadius: 0.22 * theme.fontSize,
        };
        return parts
          ? line(theme, marks, colour, { ...joined, clip: false })
          : dots(theme, marks, colour, 0.28);
      });
      return anyChart({
        type: 'scatter',
        data: { datasets: [...datasets, diagonal(theme, 0, range.max)] },
        options: {
          ...frameOptions(theme, { legend: parts !== undefined, tooltip: tipOf }),
          scales: { x: numberAxis(theme, predicted, range), y: numberAxis(theme, observed, range) },
        },
        plugins: [
          underlay('intervals', (surface) =>
            (whiskered ? series : []).forEach(({ bins }, k) => {
              const spans = bins.map(({ predicted: at, low, high }) => ({ at, low, high }));
              drawWhiskers(surface, spans, {
                colour: translucent(styles[k].colour, parts ? 0.45 : 1),
                width: 1,
              });
            }),
          ),
        ],
      });
    },
  };
}
