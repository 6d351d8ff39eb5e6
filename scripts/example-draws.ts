// What the scripts that simulate the bundled examples have in common.
import { normal } from '../src-core/math/random';
import { clamp } from '../src-core/math/vectors';

export function drawsFrom(random: () => number) {
  const rounded = (value: number, digits = 0) => Number(value.toFixed(digits));
  const around = (centre: number, spread: number, digits = 0) =>
    rounded(centre + spread * clamp(normal(random), -2.8, 2.8), digits);
  return {
    around,
    skewed: (median: number, logSpread: number, digits = 0) =>
      rounded(median * Math.exp(around(0, logSpread, 6)), digits),
    yesOrNo: (chance: number) => (random() < chance ? 'yes' : 'no'),
    oneOf(chances: Record<string, number>): string {
      let draw = random();
      const levels = Object.keys(chances);
      return levels.find((level) => (draw -= chances[level]) < 0) ?? levels[0];
    },
  };
}

/** `gaps` has, by column, the chance that a value was not recorded. */
export function csvOf(rows: readonly object[], gaps: Record<string, number>, random: () => number): string {
  const lines = [
    Object.keys(rows[0]),
    ...rows.map((row) =>
      Object.entries(row).map(([name, value]) => (random() < (gaps[name] ?? 0) ? '' : value)),
    ),
  ];
  return lines.map((cells) => `${cells.join(',')}\n`).join('');
}
