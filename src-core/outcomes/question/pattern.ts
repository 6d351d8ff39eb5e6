// The traces that censoring leaves in a time and a status, whatever they are called.
import { quantile } from '../../math/vectors';
import type { FewValues } from './values';

/** More would show nothing new. */
const MOST_ROWS = 2500;

export interface Pattern {
  /** The status whose times are the longest, as those of censored rows are. */
  readonly longest: number;
  /**
   * `earlier`: the others end clearly earlier, some almost at once. `censored`: besides, the times stop short at
   * the end of a study, which a measurement does not.
   */
  readonly strength: 'none' | 'earlier' | 'censored';
  /** Nearly all rows of the `longest` status were followed equally long. */
  readonly equalFollowUp: boolean;
}

const shareOf = (values: Float64Array, test: (value: number) => boolean) =>
  values.filter(test).length / values.length;

/** The chance that one of `later` exceeds one of `earlier`. Both are sorted. */
function chanceLater(later: Float64Array, earlier: Float64Array): number {
  let [below, through, total] = [0, 0, 0];
  for (const time of later) {
    while (earlier[below] < time) below++;
    while (earlier[through] <= time) through++;
    total += (below + through) / 2;
  }
  return total / later.length / earlier.length;
}

/** A measurement thins out towards its largest value. Shares and percentages do not, nor does an even spread. */
function stopsShort(all: Float64Array, censored: Float64Array): boolean {
  const max = all[all.length - 1];
  if (max <= 1 || (max > 95 && max <= 100) || new Set(all).size < 40) return false;
  const [low, high] = [quantile(censored, 0.1), quantile(censored, 0.9)];
  const uneven = all.some((time, i) => Math.abs(time / max - i / all.length) > 2 / Math.sqrt(all.length));
  return uneven && max - high < 0.3 * (high - low);
}

/** Undefined if the two cannot be a time and its status: years of smoking, say, which non-smokers lack. */
export function patternOf(times: Float64Array, { values, codes }: FewValues): Pattern | undefined {
  const stride = Math.ceil(times.length / MOST_ROWS);
  const groups = values.map((): number[] => []);
  const sizes = values.map(() => 0);
  for (let row = 0; row < times.length; row += stride) {
    if (codes[row] < 0) continue;
    sizes[codes[row]]++;
    if (times[row] !== 0 && !Number.isNaN(times[row])) groups[codes[row]].push(times[row]);
  }
  if (groups.some((group, k) => sizes[k] >= 5 && group.length < 0.3 * sizes[k])) return undefined;

  const sorted = (some: number[][]) => Float64Array.from(some.flat()).sort();
  const splits = groups.map((group, k) => {
    const [own, others] = [sorted([group]), sorted(groups.filter((_, other) => other !== k))];
    return { own, others, later: chanceLater(own, others) || 0 };
  });
  const longest = splits.reduce((best, { later }, k) => (later > splits[best].later ? k : best), 0);
  const { own, others, later } = splits[longest];
  if (own.length < 5 || others.length < 5) return { longest, strength: 'none', equalFollowUp: false };

  const all = sorted(groups);
  const max = all[all.length - 1];
  const atEnd = (some: Float64Array) => shareOf(some, (time) => time >= 0.98 * max);
  const error = Math.sqrt((1 / own.length + 1 / others.length) / 12);
  const earlier = later > Math.max(0.62, 0.5 + 3 * error) && quantile(others, 0.1) < 0.25 * max;
  const piled = atEnd(own) > 0.6 && atEnd(others) < 0.1 && max !== 100 && new Set(others).size >= 8;
  const censored = piled || (later > 0.7 && stopsShort(all, own));
  return {
    longest,
    strength: earlier ? (censored ? 'censored' : 'earlier') : 'none',
    equalFollowUp: atEnd(own) > 0.9,
  };
}
