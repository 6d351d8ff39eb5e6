// The two steps that take a formula.
import type { StepOf } from '../table/step';
import type { Column } from '../table/table';
import { counted, quote } from '../table/wording';
import { InputError } from '../work/errors';
import { type Done, type Draft, isPersonal } from './draft';
import { evaluate, type Evaluated, type Scope } from './formula/evaluate';
import { inUsualOrder, levelFinder } from './values';

/** A formula's values, and the columns that it read. */
function evaluateIn(draft: Draft, formula: string, making?: string) {
  const inputs = new Set<Column>();
  const scope: Scope = {
    rows: draft.rows,
    lenient: draft.lenient,
    column(name) {
      if (name === making) {
        throw new InputError(
          `${quote(name)} cannot be computed from itself. Give the new column another name.`,
        );
      }
      if (!draft.has(name) && [...inputs].some((input) => 'codes' in input && levelFinder(input)(name) >= 0))
        throw new InputError(`There is no column ${quote(name)}. Put a category in quotation marks.`);
      const column = draft.column(name);
      inputs.add(column);
      return column;
    },
  };
  const evaluated = evaluate(formula, scope, making === undefined ? 'condition' : undefined);
  const personal = [...inputs].filter(isPersonal).map(({ name }) => quote(name));
  // Such a formula may well spell out a patient's number.
  const confidential = personal.length > 0 && /["'“„\d]/.test(formula);
  const shown = confidential
    ? `a formula on ${personal.join(' and ')}`
    : formula.trim().replace(/\s*\n\s*/g, ' ');
  return { ...evaluated, inputs: [...inputs], shown, secrecy: confidential && { confidential } };
}

export function keep(draft: Draft, { where }: StepOf<'keep'>): Done {
  const { values, mishaps, inputs, shown, secrecy } = evaluateIn(draft, where);
  const text = `Kept the rows where ${shown}${secrecy ? ' holds' : ''}.`;
  const column = inputs[0]?.name ?? '';
  if (draft.purpose === 'prediction') {
    const outside = draft.where((row) => values[row] === 0);
    const say = (rows: string) => `The model was built on rows where ${shown}, which is not so in ${rows}.`;
    draft.warnOfRows(column, outside, say);
    return { text };
  }
  for (const [mishap, rows] of mishaps)
    draft.warnOfRows(column, rows, (rows) => `${mishap} left the filter undecided in ${rows}.`);

  let [kept, removed, undecided] = [0, 0, 0];
  for (let row = 0; row < values.length; row++) {
    if (draft.removedBy[row] > 0) continue;
    if (values[row] === 1) kept++;
    else if (values[row] === 0) removed++;
    else undecided++;
    if (values[row] !== 1) draft.removedBy[row] = draft.step;
  }
  if (kept > 0) return { text, removed, undecided, ...secrecy };
  const open = undecided > 0 ? `, and cannot be decided in ${undecided.toLocaleString('en')}` : '';
  throw new InputError(
    `The filter leaves no rows: it fails in ${counted(removed, 'row')}${open}. Change or remove it.`,
  );
}

function columnOf(name: string, { operand, values }: Evaluated): Column {
  if (operand.type === 'number') return { name, kind: 'numeric', values };
  if (operand.type === 'date') return { name, kind: 'date', values };
  const codes = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) codes[row] = Number.isNaN(values[row]) ? -1 : values[row];
  if (operand.type !== 'text') return { name, kind: 'categorical', codes, levels: ['no', 'yes'] };
  return { name, kind: 'categorical', ...inUsualOrder({ codes, levels: operand.levels }) };
}

export function compute(draft: Draft, { name, formula }: StepOf<'compute'>): Done {
  const evaluated = evaluateIn(draft, formula, name);
  const { operand, mishaps, inputs, shown, secrecy } = evaluated;
  const column = columnOf(name, evaluated);
  // A copy of an identifier is still one, and stays out of reports.
  const copied = inputs.find(
    (input) =>
      isPersonal(input) &&
      'levels' in input &&
      'levels' in operand &&
      operand.levels.includes(input.levels[0]),
  );
  draft.add(copied && 'codes' in column ? { ...column, kind: 'identifier' } : column, inputs);
  for (const [mishap, rows] of mishaps)
    draft.warnOfRows(name, rows, (rows) => `${mishap} left ${quote(name)} missing in ${rows}.`);
  return { text: `Computed ${quote(name)} ${secrecy ? 'by' : 'as'} ${shown}.`, ...secrecy };
}
