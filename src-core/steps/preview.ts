// What an editor of steps shows before a step is taken.
import { quantile } from '../math/vectors';
import { cellText, type LevelCount, profileColumn } from '../table/profile';
import type { Step, StepRecord } from '../table/step';
import type { Column, Table } from '../table/table';
import { runSteps, StepError } from './apply';
import { madeBy, usedBy } from './columns-of';
import { Draft } from './draft';
import type { Span } from './formula/error';
import { asLevels } from './values';

const [SAMPLE_ROWS, SAMPLE_INPUTS] = [4, 3];
const [MOST_LEVELS, MOST_CODES] = [100, 30];

export type StepPreview =
  | { readonly problem: string; readonly span?: Span }
  | {
      readonly record: StepRecord;
      /** The rows that are left after it. */
      readonly rows: number;
      /** For a step that makes columns: the first rows of some inputs, then of those. */
      readonly sample: readonly {
        readonly name: string;
        readonly made: boolean;
        readonly cells: readonly string[];
      }[];
    };

export function previewStep(table: Table, before: readonly Step[], step: Step): StepPreview {
  const draft = new Draft(table, 'analysis');
  try {
    const record = runSteps(draft, [...before, step])[before.length];
    const rows = draft.where(() => true);
    const made = madeBy(step);
    const shown = made.length > 0 ? [...usedBy(step).slice(0, SAMPLE_INPUTS), ...made] : [];
    const sample = shown.map((name) => ({
      name,
      made: made.includes(name),
      cells: rows.slice(0, SAMPLE_ROWS).map((row) => cellText(draft.column(name), row)),
    }));
    return { record, rows: rows.length, sample };
  } catch (error) {
    if (!(error instanceof StepError)) throw error;
    return error.index === before.length
      ? { problem: error.reason, span: error.span }
      : { problem: error.message };
  }
}

/** One column at one point of the steps. */
export interface ColumnValues extends Pick<Column, 'name' | 'kind' | 'label' | 'unit'> {
  /** Its different values in their order, unless there are too many to choose from. */
  readonly values?: readonly LevelCount[];
  readonly reference?: string;
  readonly axis?: 'log';
  /** For numbers: the cuts that give two, three and four groups of equal size. */
  readonly equalCuts?: readonly (readonly number[])[];
}

/** Categories, or whole numbers that could be codes, that are few enough to choose from. */
export function hasFewValues(column: Column): boolean {
  if ('codes' in column) return column.levels.length <= MOST_LEVELS;
  const seen = new Set<number>();
  return column.values.every(
    (value) => Number.isNaN(value) || (Number.isInteger(value) && seen.add(value).size <= MOST_CODES),
  );
}

function equalCuts(values: Float64Array): number[][] {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  if (sorted.length === 0) return [];
  const span = quantile(sorted, 0.75) - quantile(sorted, 0.25) || 1;
  const decimals = Math.max(0, Math.min(20, 2 - Math.floor(Math.log10(span))));
  return [2, 3, 4].map((groups) => [
    ...new Set(
      Array.from({ length: groups - 1 }, (_, i) =>
        Number(quantile(sorted, (i + 1) / groups).toFixed(decimals)),
      ),
    ),
  ]);
}

export function valuesOf(column: Column): ColumnValues {
  const { name, kind, label, unit } = column;
  return {
    name,
    kind,
    label,
    unit,
    values: hasFewValues(column)
      ? profileColumn({ ...asLevels(column), kind: 'categorical' }).levels
      : undefined,
    ...('codes' in column ? { reference: column.reference } : { axis: column.axis }),
    ...(column.kind === 'numeric' && { equalCuts: equalCuts(column.values) }),
  };
}
