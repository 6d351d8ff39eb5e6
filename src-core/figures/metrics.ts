import type { Metrics, Performance } from '../validation/performance';
import { formatFixed, formatInterval, formatNumber, formatPercent } from './format';

export type MetricName = keyof Metrics;

interface MetricText {
  readonly label: string;
  readonly meaning: string;
  readonly format: (value: number) => string;
}

/** In the order in which they are shown. */
export const METRICS: Readonly<Record<MetricName, MetricText>> = {
  r2: {
    label: 'R²',
    meaning: 'Share of the variation predicted; 0 is no better than the average',
    format: (value) => formatFixed(value, 2),
  },
  rmse: {
    label: 'RMSE',
    meaning: 'Typical error, in the units of the outcome',
    format: (value) => formatNumber(value),
  },
  nrmse: {
    label: 'NRMSE',
    meaning: 'Typical error as a share of the range of the outcome',
    format: (value) => formatFixed(value, 3),
  },
  concordance: {
    label: 'C',
    meaning: 'Share of pairs of rows put in the right order; 0.5 is chance, 1 is perfect',
    format: (value) => formatFixed(value, 2),
  },
  brierSkill: {
    label: 'Brier skill',
    meaning: 'Share of the error removed; 0 is no better than the overall shares',
    format: (value) => formatFixed(value, 2),
  },
  devianceExplained: {
    label: 'Deviance explained',
    meaning: 'Share of the variation predicted; 0 is no better than the average',
    format: (value) => formatFixed(value, 2),
  },
  deviance: {
    label: 'Mean deviance',
    meaning: 'Poisson deviance per row; lower is better',
    format: (value) => formatNumber(value),
  },
  auc: {
    label: 'AUC',
    meaning: 'Telling the outcomes apart; 0.5 is chance, 1 is perfect',
    format: (value) => formatFixed(value, 2),
  },
  brier: {
    label: 'Brier score',
    meaning: 'Mean squared error of the probabilities; lower is better',
    format: (value) => formatFixed(value, 3),
  },
  errorRate: {
    label: 'Error rate',
    meaning: 'Share of rows misclassified at a probability of one half',
    format: (value) => formatPercent(value, 1),
  },
};

export interface MetricLine {
  readonly name: MetricName;
  readonly label: string;
  readonly meaning: string;
  readonly value: number;
  readonly text: string;
  /** The 95% interval, as text. One without width, such as that of an AUC of 1, would claim certainty, and is left out. */
  readonly interval?: string;
}

export function formatMetric(name: MetricName, value: number): string {
  return METRICS[name].format(value);
}

/** The metrics that apply, ready to print. The first is the one to lead with. `meanings` replace the usual ones. */
export function metricLines(
  performance: Performance,
  meanings: Partial<Record<MetricName, string>> = {},
): MetricLine[] {
  return (Object.keys(METRICS) as MetricName[]).flatMap((name) => {
    const value = performance[name];
    if (value === undefined) return [];
    const { label, meaning, format } = METRICS[name];
    const interval = performance.intervals[name];
    return {
      name,
      label,
      meaning: meanings[name] ?? meaning,
      value,
      text: format(value),
      interval: interval && interval.low < interval.high ? formatInterval(interval, format) : undefined,
    };
  });
}

/** `R² 0.47`, for the middle of a sentence. */
export function metricValue({ name, label, text }: MetricLine): string {
  return `${name === 'devianceExplained' ? label.toLowerCase() : label} ${text}`;
}

/** `R² 0.47, 95% interval 0.41 to 0.53`. */
export function metricPhrase(line: MetricLine): string {
  return line.interval ? `${metricValue(line)}, 95% interval ${line.interval}` : metricValue(line);
}
