import { take } from '../math/vectors';
import { withLevelsAt } from '../table/columns/level-order';
import { checkCellCount } from '../table/limits';
import { checkSteps, type Step, type StepRecord } from '../table/step';
import type { Column, Notice, Table } from '../table/table';
import { quote } from '../table/wording';
import { InputError } from '../work/errors';
import { bands } from './bands';
import { carry, correct, fill } from './cells';
import { madeBy, usedBy } from './columns-of';
import { describe, describeColumn } from './describe';
import { type Done, Draft, type Purpose } from './draft';
import { FormulaError, type Span } from './formula/error';
import { compute, keep } from './formulas';
import { recode } from './recode';
import { split } from './split';

/** The code of the notices that hold the steps' warnings. */
export const STEP_NOTICE = 'step';

const SUBJECTS: Partial<Record<Step['kind'], string>> = {
  keep: 'a filter',
  correct: 'a correction',
  describe: 'a description',
};

/** A step that cannot be carried out. `message` says which; `reason` and `span` are for an editor that shows it. */
export class StepError extends InputError {
  /** Such as `the column "bmi"`. */
  readonly subject: string;

  constructor(
    readonly index: number,
    step: Step,
    readonly reason: string,
    readonly span?: Span,
  ) {
    const formula = step.kind === 'keep' ? step.where : step.kind === 'compute' ? step.formula : undefined;
    const [made] = madeBy(step);
    const subject = made
      ? `the column ${quote(made)}`
      : (SUBJECTS[step.kind] ?? `a change to ${quote(usedBy(step)[0])}`);
    const part = span && formula?.slice(span.start, span.end);
    const place = span && part ? `, at character ${span.start + 1} of its formula (${quote(part)})` : '';
    super(`Step ${index + 1}, ${subject}${place}: ${reason}`);
    this.subject = subject;
  }
}

function carryOut(draft: Draft, step: Step, later: ReadonlySet<string>): Done {
  switch (step.kind) {
    case 'keep':
      return keep(draft, step);
    case 'compute':
      return compute(draft, step);
    case 'recode':
      return recode(draft, step);
    case 'bands':
      return bands(draft, step);
    case 'split':
      return split(draft, step);
    case 'fill':
      return fill(draft, step);
    case 'carry':
      return carry(draft, step);
    case 'correct':
      return correct(draft, step);
    case 'describe':
      return describe(draft, step, later);
  }
}

export function runSteps(draft: Draft, steps: readonly Step[]): StepRecord[] {
  const made = new Set(steps.flatMap(madeBy));
  checkCellCount(draft.rows * (draft.columns.length + made.size));
  return steps.map((step, index) => {
    draft.step = index + 1;
    draft.warnings = [];
    try {
      const done = carryOut(draft, step, made);
      // A dictionary comes first, and may describe columns that are only computed later.
      const earlier = steps
        .slice(0, index)
        .flatMap((other) => (other.kind === 'describe' ? other.columns : []));
      for (const name of madeBy(step))
        for (const description of earlier) if (description.name === name) describeColumn(draft, description);
      const { warnings } = draft;
      return { kind: step.kind, ...done, ...(warnings.length > 0 && { warnings }) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A filter only warns of new rows that are unlike the model's, and must not stand in their way.
      if (step.kind === 'keep' && draft.purpose === 'prediction') return { kind: step.kind, text: '' };
      throw new StepError(index, step, error.message, error instanceof FormulaError ? error.span : undefined);
    }
  });
}

/** As a file of these rows would be read: without the categories that none of them has. */
function onRows(column: Column, rows: Int32Array | undefined): Column {
  if ('values' in column) return rows ? { ...column, values: take(column.values, rows) } : column;
  const codes = rows ? rows.map((row) => column.codes[row]) : column.codes;
  const used = new Uint8Array(column.levels.length + 1);
  for (let row = 0; row < codes.length; row++) used[codes[row] + 1] = 1;
  const kept = [...column.levels.keys()].filter((level) => used[level + 1]);
  if (kept.length === column.levels.length) return rows ? { ...column, codes } : column;
  return { ...column, ...withLevelsAt({ ...column, codes }, kept) };
}

function noticesAfter({ notices }: Table, steps: readonly Step[], records: readonly StepRecord[]): Notice[] {
  const text = (step: Step) => JSON.stringify(checkSteps([step]));
  const taken = new Set(steps.map(text));
  const isTaken = (offered: readonly Step[] = []) =>
    offered.length > 0 && offered.every((step) => taken.has(text(step)));
  return [
    ...records.flatMap(({ warnings = [] }) => warnings.map((warning) => ({ code: STEP_NOTICE, ...warning }))),
    ...notices.filter(({ choices = [] }) => !choices.some((choice) => isTaken(choice.steps))),
  ];
}

export interface Prepared {
  readonly table: Table;
  /** The same columns on every row of the file, for showing what was left out. */
  readonly allRows: readonly Column[];
  /** For each row of the file, the number of the step that removed it, or 0. */
  readonly removedBy: Uint16Array;
}

export function prepareTable(table: Table, given: readonly Step[], purpose: Purpose = 'analysis'): Prepared {
  const steps = checkSteps(given);
  if (steps.length === 0 && purpose === 'analysis')
    return { table, allRows: table.columns, removedBy: new Uint16Array(table.rows) };
  if (table.preparation)
    throw new InputError(
      'This table has been through its steps. Apply all steps at once, to the table as it was read.',
    );
  const draft = new Draft(table, purpose);
  const records = runSteps(draft, steps);
  const { columns, removedBy } = draft;
  const rowIndex = removedBy.some(Boolean) ? Int32Array.from(draft.where(() => true)) : undefined;
  const asRead = new Set(table.columns);
  return {
    table: {
      ...table,
      rows: rowIndex?.length ?? table.rows,
      columns: columns.map((column) => (!rowIndex && asRead.has(column) ? column : onRows(column, rowIndex))),
      notices: noticesAfter(table, steps, records),
      preparation: { steps, records, ...(rowIndex && { rowIndex }), inputs: [...draft.inputs.values()] },
    },
    allRows: columns,
    removedBy,
  };
}

/**
 * The table after these steps, in their order. The given table is not changed. What the steps could not do is among
 * the notices of the new one; a step that cannot be carried out throws `InputError`.
 */
export function applySteps(table: Table, steps: readonly Step[]): Table {
  return prepareTable(table, steps).table;
}
