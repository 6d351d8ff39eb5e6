import { mean, quantile, variance } from '../math/vectors';
import type { Variable } from '../prepare/dataset';
import type { Characteristic, VariableSummary } from './result';

function summarise(values: Float64Array, levels: Variable['levels']): VariableSummary {
  const known = values.filter((value) => !Number.isNaN(value)).sort();
  const missing = values.length - known.length;
  if (levels) {
    const counts = levels.map((level) => ({ level, count: 0 }));
    for (const level of known) counts[level].count++;
    return { missing, counts };
  }
  if (known.length === 0) return { missing };
  const [min, q1, median, q3, max] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(known, share));
  const sd = known.length > 1 ? Math.sqrt(variance(known)) : 0;
  return { missing, numbers: { mean: mean(known), sd, min, q1, median, q3, max } };
}

/** `outcome` has levels if its values are categories. */
export function characteristic(
  { name, values, levels }: Variable,
  role: Characteristic['role'],
  outcome: Variable,
): Characteristic {
  const where = (category: number) =>
    summarise(
      values.filter((_, row) => outcome.values[row] === category),
      levels,
    );
  return {
    name,
    role,
    ...summarise(values, levels),
    ...(outcome.levels && { byOutcome: outcome.levels.map((_, category) => where(category)) }),
  };
}
