import type { Calibration } from '../validation/performance';
import { formatFixed, formatInterval } from './format';
import type { MetricLine } from './metrics';

const format = (value: number) => formatFixed(value, 2);

/** The slope and the intercept, as far as they are known, ready to print beside the metrics. */
export function calibrationLines(
  calibration: Calibration | undefined,
): (Omit<MetricLine, 'name'> & { ideal: number })[] {
  const { slope, slopeInterval, intercept, interceptInterval } = calibration ?? {};
  const both = [
    ['Calibration slope', slope, slopeInterval, 1, 'too extreme'],
    ['Calibration intercept', intercept, interceptInterval, 0, 'too high'],
  ] as const;
  return both.flatMap(([label, value, interval, ideal, fault]) =>
    value === undefined
      ? []
      : {
          label,
          ideal,
          meaning: `${ideal} is ideal; below ${ideal}, the probabilities are ${fault}`,
          value,
          text: format(value),
          interval: interval && formatInterval(interval, format),
        },
  );
}
