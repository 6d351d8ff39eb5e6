import { inOrder } from '../kernels/sort';
import { distinctValues, mean, quantile, variance, withoutGaps } from '../math/vectors';
import type { Dataset, Variable } from '../prepare/dataset';
import { findCandidate } from '../prepare/packed';
import type { Candidate, Characteristic, VariableSummary } from './result';

function summarise(values: Float64Array, levels: Variable['levels']): VariableSummary {
  const known = inOrder(withoutGaps(values));
  const missing = values.length - known.length;
  if (levels) {
    const counts = levels.map((level) => ({ level, count: 0 }));
    for (const level of known) counts[level].count++;
    return { missing, counts };
  }
  if (known.length === 0) return { missing };
  const [min, q1, median, q3, max] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(known, share));
  const sd = known.length > 1 ? Math.sqrt(variance(known)) : 0;
  return {
    missing,
    numbers: {
      mean: mean(known),
      sd,
      min,
      q1,
      median,
      q3,
      max,
      ...(known.every(Number.isInteger) && { whole: true }),
    },
  };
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

/** A number with so few values, such as sex coded 1 and 2, is counted like categories: its median would say little. */
const MOST_COUNTED = 4;

export function countedIfFew(variable: Variable): Variable {
  const { name, values, levels } = variable;
  const sorted = levels ? undefined : distinctValues(values, MOST_COUNTED);
  if (!sorted) return variable;
  return {
    name,
    levels: Array.from(sorted, String),
    values: values.map((x) => (Number.isNaN(x) ? x : sorted.indexOf(x))),
  };
}

/** Up to this many candidates are all described; of more, only so many. */
const DESCRIBED = { all: 50, strongest: 15 };

/** The candidates that were not selected, strongest evidence first. Of very many, those that came nearest. */
export function otherCharacteristics(
  candidates: readonly Candidate[],
  dataset: Dataset,
  outcome: Variable,
): Characteristic[] {
  const others = candidates.filter(({ status }) => status !== 'selected');
  const nearest = () => [
    ...others.filter(({ status }) => status !== 'other'),
    ...others.filter(({ status }) => status === 'other').slice(0, DESCRIBED.strongest),
  ];
  return (candidates.length > DESCRIBED.all ? nearest().slice(0, DESCRIBED.strongest) : others)
    .flatMap(({ name }) => findCandidate(dataset, name) ?? [])
    .map((variable) => characteristic(countedIfFew(variable), 'candidate', outcome));
}
