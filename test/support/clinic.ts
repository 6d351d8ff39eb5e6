import { normal, randomStream } from '../../src-core/math/random';

export type Visit = Record<string, string | number | null>;

/**
 * An invented table that is not ready for analysis. In women, `sbp` rises with the body-mass index, with the
 * logarithm of `crp` and with `size`, and differs by `race`, which is coded 1 to 3. In men it is noise.
 */
export function clinicRows(count = 400, seed = 1): Visit[] {
  const random = randomStream(seed, 'clinic');
  const pick = (among: number) => Math.floor(among * random());
  const round = (value: number, decimals: number) => Number(value.toFixed(decimals));
  return Array.from({ length: count }, (_, i) => {
    const [female, size, race] = [random() < 0.6, pick(3), pick(3)];
    const [height, bmi, logCrp] = [165 + 8 * normal(random), 20 + 14 * random(), 1 + normal(random)];
    const signal = 1.5 * (bmi - 27) + 5 * logCrp + 6 * size + [0, 9, 2][race];
    return {
      patient_id: `PT-${1000 + i}`,
      sex: i === 7 ? null : female ? 'f' : 'm',
      age: 30 + 50 * random(),
      height: round(height, 0),
      weight: round(bmi * (height / 100) ** 2, 1),
      crp: round(Math.exp(logCrp), 2),
      size: ['<=20', '20-50', '>50'][size],
      race: race + 1,
      smoking: ['never', 'former', 'current', 'pipe'][pick(4)],
      sbp: round(120 + (female ? signal : 8 * normal(random)) + 3 * normal(random), 0),
    };
  });
}

export function toCsv(rows: readonly Visit[]): string {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map((cell) => cell ?? ''))];
  return `${lines.map((line) => line.join(',')).join('\n')}\n`;
}
