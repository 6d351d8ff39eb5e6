import type { OutcomeDescription } from '../analysis/result';
import { isLogarithmic } from '../outcomes/continuous/logarithm';
import type { Performance, RocPoint } from '../validation/performance';
import { frameOptions, numberAxis } from './axes';
import { cloudCaption, cloudOf } from './cloud';
import { numberColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { capitalised, countOf, formatNumber, formatPercent, formatRecorded } from './format';
import { quantileGroups } from './groups';
import { diagonal, dots, line, once, paddedRange, tipOf } from './marks';
import { metricLines, type MetricName, metricPhrase } from './metrics';
import { viewOf } from './outcomes/views';
import { rulerFor } from './ruler';

/** Where a performance was measured. */
export type Sample = 'validation' | 'test';

export const SAMPLES = {
  validation: { prefix: '', where: 'in cross-validation' },
  test: { prefix: 'test-', where: 'in the separate table' },
};

const AVERAGED = ' It is the mean of the folds’ curves, so no single threshold need reach a point on it.';

const SHARES = { min: 0, max: 1, percent: true };

function leadingMetric(performance: Performance, wanted?: MetricName): string {
  const leading = metricLines(performance).find(({ name }) => name === (wanted ?? name));
  return leading ? ` ${capitalised(metricPhrase(leading))}.` : '';
}

export function predictedFigure(
  description: OutcomeDescription,
  rows: { outcome: Float64Array; predicted: Float64Array },
  performance: Performance,
): Figure {
  const [id, title] = ['predicted', 'Predicted against observed'];
  const { name } = description;
  const logged = isLogarithmic(description);
  const ruler = rulerFor(logged, rows.outcome);
  const { valueAt } = ruler;
  const [outcome, predicted] = [rows.outcome, rows.predicted].map(ruler.places);
  const groups = once(() => quantileGroups(predicted, outcome));
  const range = once(() => paddedRange(outcome, predicted));
  const cloud = once(() => {
    const axis = (values: Float64Array, label: string) => ({
      values,
      ...range(),
      cells: 50,
      describe: (value: number) => `${label}: ${formatRecorded(valueAt(value))}`,
    });
    return cloudOf(axis(predicted, 'Predicted'), axis(outcome, 'Observed'));
  });

  return {
    id,
    title,
    caption: `${cloudCaption(outcome.length)}. No row was predicted by a model that had seen it. Diamonds are ${logged ? 'geometric ' : ''}means in groups of similar predictions. Perfect predictions would lie on the dashed line.`,
    alt: `Scatter plot of predicted and observed ${name} in ${countOf(outcome.length, 'row')}.${leadingMetric(performance)}`,
    get data() {
      const rows = groups().map(({ rows: count, meanX, meanY }) => [count, valueAt(meanX), valueAt(meanY)]);
      return { id, title, columns: numberColumns('Rows', 'Mean predicted', 'Mean observed'), rows };
    },
    height: proportional(0.8),
    config(theme) {
      const { dataset, plugins } = cloud()(theme);
      const means = groups().map(({ rows, meanX, meanY }) => ({
        x: meanX,
        y: meanY,
        tip: () => [
          countOf(rows, 'row'),
          `Mean predicted: ${formatNumber(valueAt(meanX))}`,
          `Mean observed: ${formatNumber(valueAt(meanY))}`,
        ],
      }));
      return anyChart({
        type: 'scatter',
        data: {
          datasets: [
            dots(theme, means, theme.accent, 0.36, { pointStyle: 'rectRot' }),
            diagonal(theme, range().min, range().max),
            dataset,
          ],
        },
        options: {
          ...frameOptions(theme, { tooltip: tipOf }),
          scales: {
            x: ruler.axis(theme, `Predicted ${name}`, range()),
            y: ruler.axis(theme, `Observed ${name}`, range()),
          },
        },
        plugins,
      });
    },
  };
}

export function rocFigure(
  outcome: OutcomeDescription,
  roc: readonly RocPoint[],
  performance: Performance,
  sample: Sample,
): Figure {
  const { prefix, where } = SAMPLES[sample];
  const [id, title] = [`${prefix}roc`, `ROC curve ${where}`];
  const { subject, events } = viewOf(outcome).checks(outcome);
  const area = leadingMetric(performance, 'auc');
  return {
    id,
    title,
    caption: `Events found against false alarms, over all thresholds of the predicted probability.${sample === 'validation' ? AVERAGED : ''}${events ? ` ${events}` : ''} The dashed line is chance.${area}`,
    alt: `ROC curve for ${subject} ${where}.${area}`,
    data: {
      id,
      title,
      columns: numberColumns('1 − specificity', 'Sensitivity'),
      rows: roc.map(({ falsePositiveRate, truePositiveRate }) => [falsePositiveRate, truePositiveRate]),
    },
    height: proportional(0.85),
    config(theme) {
      const curve = roc.map(({ falsePositiveRate: x, truePositiveRate: y }) => ({
        x,
        y,
        tip: () => [`Sensitivity: ${formatPercent(y)}`, `Specificity: ${formatPercent(1 - x)}`],
      }));
      return anyChart({
        type: 'scatter',
        data: { datasets: [line(theme, curve, theme.accent, { clip: false }), diagonal(theme, 0, 1)] },
        options: {
          ...frameOptions(theme, { tooltip: tipOf }),
          scales: {
            x: numberAxis(theme, 'False alarms (1 − specificity)', SHARES),
            y: numberAxis(theme, 'Events found (sensitivity)', SHARES),
          },
        },
      });
    },
  };
}
