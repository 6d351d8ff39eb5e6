import { take } from '../../math/vectors';
import { Regression, selectionProblem } from '../../models/regression';
import { takeOutcome } from '../../outcomes/outcome';
import { completeRows, MIN_EARNED_ON_COMPLETE_ROWS, MIN_ROWS_PER_COEFFICIENT } from '../confirm/gaps';
import { type Confirmed, membersOf } from './confirmed';

/**
 * Whether `columns` earn enough of their price on the rows in which neither the model nor the `further` variables
 * have a gap. Undefined where those rows are too few to judge.
 */
export function holdsWithoutGaps(
  state: Confirmed,
  further: readonly number[],
  { base, columns, price }: { base: Regression; columns: readonly Float64Array[]; price: number },
): boolean | undefined {
  const { design, observed, set } = state;
  if (!observed) return true;
  const rows = completeRows(
    { design, terms: [...membersOf(state), ...further].map((variable) => ({ variable })) },
    observed,
  );
  if (rows.length === design.rows) return true;
  if (rows.length < MIN_ROWS_PER_COEFFICIENT * (base.columns.length + columns.length)) return undefined;
  const onRows = (some: readonly Float64Array[]) => some.map((column) => take(column, rows));
  const without = new Regression(selectionProblem(takeOutcome(set.outcome, rows)), onRows(base.columns));
  const gain = ((without.loss - without.with(onRows(columns)).loss) * state.rows) / rows.length;
  return gain >= MIN_EARNED_ON_COMPLETE_ROWS * price;
}
