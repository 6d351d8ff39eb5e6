// Where values stand on an axis: as they are, or by their logarithm. Ticks always keep the data's own units.
import type { Scale } from 'chart.js';
import { type AxisOptions, numberAxis } from './axes';
import { formatRecorded } from './format';
import type { Theme } from './theme';

export interface Ruler {
  place(value: number): number;
  places(values: Float64Array): Float64Array;
  valueAt(place: number): number;
  /** `min` and `max` are places. */
  axis(
    theme: Theme,
    title: string,
    options: AxisOptions & { min: number; max: number },
  ): ReturnType<typeof numberAxis>;
}

const LINEAR: Ruler = {
  place: (value) => value,
  places: (values) => values,
  valueAt: (place) => place,
  axis: numberAxis,
};

const MOST_TICKS = 7;
const LADDERS = [[1, 1.5, 2, 3, 4, 5, 6, 8], [1, 2, 3, 5], [1, 2, 5], [1, 3], [1]];

/** The logarithms of round numbers: as many between the powers of ten as there is room for. */
export function logTicks(min: number, max: number): number[] {
  const powers = Array.from({ length: Math.floor(max) - Math.floor(min) + 1 }, (_, i) => Math.floor(min) + i);
  const ladders = LADDERS.map((ladder) =>
    powers
      .flatMap((power) => ladder.map((rung) => power + Math.log10(rung)))
      .filter((at) => at >= min && at <= max),
  );
  const ticks = ladders.find(({ length }) => length <= MOST_TICKS) ?? ladders[ladders.length - 1];
  if (ticks.length >= 3) return ticks.filter((_, i) => i % Math.ceil(ticks.length / MOST_TICKS) === 0);
  // Over a short range, evenly spaced numbers do.
  const [low, high] = [10 ** min, 10 ** max];
  const power = 10 ** Math.floor(Math.log10((high - low) / 3));
  const step = [5, 2].map((factor) => factor * power).find((size) => 3 * size <= high - low) ?? power;
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) =>
    Math.log10((first + i) * step),
  );
}

const LOGARITHMIC: Ruler = {
  place: Math.log10,
  places: (values) => values.map(Math.log10),
  valueAt: (place) => Number((10 ** place).toPrecision(12)),
  axis(theme, title, { min, max, grid }) {
    const axis = numberAxis(theme, `${title}, log scale`, { min, max, grid });
    return {
      ...axis,
      afterBuildTicks: (scale: Scale) => void (scale.ticks = logTicks(min, max).map((value) => ({ value }))),
      ticks: {
        ...axis.ticks,
        autoSkip: false,
        callback: (place) => formatRecorded(LOGARITHMIC.valueAt(Number(place))),
      },
    };
  },
};

/** Logarithmic if that is wanted and every value has a logarithm. */
export function rulerFor(wanted: boolean, values: Float64Array): Ruler {
  return wanted && !values.some((value) => value <= 0) ? LOGARITHMIC : LINEAR;
}
