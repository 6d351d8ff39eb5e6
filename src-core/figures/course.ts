// The outcome over time, where it has one: in all rows, by each selected variable, and by predicted risk.
import type { AnalysisResult } from '../analysis/result';
import { outcomeOf } from '../analysis/rows';
import { extent, indices, take } from '../math/vectors';
import type { Variable } from '../prepare/dataset';
import type { Figure } from './figure';
import { formatPercent, formatRecorded } from './format';
import { type Grouping, quantileRows, rowsBy } from './groups';
import { viewOf } from './outcomes/views';

export interface CourseFigures {
  readonly course?: Figure;
  /** In the order of `result.selected`. */
  readonly courseByVariable: readonly Figure[];
  readonly courseByRisk?: Figure;
}

/** Beyond so many curves, the rarest categories share one. */
const MOST_CURVES = 6;
/** With fewer rows there are two risk groups and not three. */
const ROWS_FOR_THIRDS = 90;

function spanOf(values: Float64Array, rows: Int32Array, format: (value: number) => string): string {
  return [...new Set(extent(take(values, rows)).map((end) => format(end)))].join(' to ');
}

function byCategory(values: Float64Array, levels: readonly string[]): Grouping['groups'] {
  const groups = rowsBy(values, levels.length, (level) => level)
    .map((rows, level) => ({ label: levels[level], rows }))
    .filter(({ rows }) => rows.length > 0);
  if (groups.length <= MOST_CURVES) return groups;
  const rare = [...groups].sort((a, b) => b.rows.length - a.rows.length).slice(MOST_CURVES - 1);
  const rest = Int32Array.from(rare.flatMap(({ rows }) => [...rows]));
  return [...groups.filter((group) => !rare.includes(group)), { label: `${rare.length} others`, rows: rest }];
}

const partsOf = (rows: number) => (rows < ROWS_FOR_THIRDS ? 2 : 3);

export function byVariable({ name, values, levels }: Variable): Omit<Grouping, 'id'> {
  const note = 'Not adjusted for other variables.';
  if (levels) return { by: name, groups: byCategory(values, levels), note };
  const parts = quantileRows(values, partsOf(values.length), 4);
  const starts = parts.map((rows) => extent(take(values, rows))[0]);
  const digits = [3, 4].find(
    (some) => new Set(starts.map((x) => x.toPrecision(some))).size === starts.length,
  );
  const format = (x: number) => formatRecorded(Number.isInteger(x) ? x : Number(x.toPrecision(digits)));
  return { by: name, groups: parts.map((rows) => ({ label: spanOf(values, rows, format), rows })), note };
}

/** `idOf` names the figure of the i-th selected variable. */
export function courseFigures(
  result: AnalysisResult,
  idOf: (i: number, name: string) => string,
): CourseFigures {
  const { overTime } = viewOf(result.outcome);
  if (!overTime) return { courseByVariable: [] };
  const { variables, predicted, outcome: values } = result.rows;
  const plot = (grouping: Grouping) => overTime(result.outcome, outcomeOf(result), grouping);
  const count = partsOf(values.length);
  return {
    course: plot({ id: 'course', groups: [{ label: 'All rows', rows: indices(values.length) }] }),
    courseByVariable: result.selected.flatMap(({ name }, i) => {
      const variable = variables.find((each) => each.name === name);
      return variable ? plot({ id: idOf(i, name), ...byVariable(variable) }) : [];
    }),
    // Without a variable, predictions differ only by the fold that a row was in.
    courseByRisk:
      predicted && variables.length > 0
        ? plot({
            id: 'course-by-risk',
            by: 'predicted risk',
            groups: quantileRows(predicted, count).map((rows) => ({
              label: spanOf(predicted, rows, formatPercent),
              rows,
            })),
            note: `Rows are split into ${count === 2 ? 'halves' : 'thirds'} by the risk from models that had not seen them.`,
          })
        : undefined,
  };
}
