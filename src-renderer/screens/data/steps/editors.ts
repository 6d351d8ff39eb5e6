// Which form makes or changes a step, and what a column's menu offers.
import { madeBy, usedBy } from '../../../../src-core/steps/columns-of';
import { writeName } from '../../../../src-core/steps/formula/tokens';
import type { Step, StepOf } from '../../../../src-core/table/step';
import type { ColumnHeading } from '../../../../src-main/app/contract';

export type Pairing = 'difference' | 'ratio' | 'time';
export type Recoding = 'merge' | 'rest' | 'missing';

/** With `at`, the step at that place is being changed. Otherwise `step`, if given, is a suggestion. */
export type Editor = { readonly at?: number } & (
  | { readonly form: 'filter'; readonly column?: string; readonly step?: StepOf<'keep'> }
  | { readonly form: 'compute'; readonly step?: StepOf<'compute'> }
  | { readonly form: 'pair'; readonly column: string; readonly pairing: Pairing }
  | { readonly form: 'bands'; readonly column: string; readonly step?: StepOf<'bands'> }
  | {
      readonly form: 'recode';
      readonly column: string;
      readonly recoding: Recoding;
      readonly step?: StepOf<'recode'>;
    }
  | { readonly form: 'describe'; readonly column: string; readonly step?: StepOf<'describe'> }
  | { readonly form: 'correct'; readonly step: StepOf<'correct'> }
);

/** Undefined for a step that came whole from a notice or a file, and that can only be removed. */
export function editorOf(step: Step, at: number): Editor | undefined {
  if (step.kind === 'keep') return { form: 'filter', step, at };
  if (step.kind === 'compute') return { form: 'compute', step, at };
  if (step.kind === 'correct') return { form: 'correct', step, at };
  if (step.kind === 'bands') return { form: 'bands', column: step.column, step, at };
  if (step.kind === 'describe' && step.columns.length === 1 && step.file === undefined)
    return { form: 'describe', column: step.columns[0].name, step, at };
  if (step.kind !== 'recode' || step.changes.length > 1) return undefined;
  const recoding = step.changes[0].to === null ? 'missing' : step.others === undefined ? 'merge' : 'rest';
  const inPlace = step.into === undefined;
  return inPlace === (recoding !== 'rest')
    ? { form: 'recode', column: step.column, recoding, step, at }
    : undefined;
}

/** Describing a column again changes its last description, unless a later step has changed the column. */
export function describing(column: string, steps: readonly Step[]): Editor {
  const changes = (step: Step) =>
    step.kind !== 'keep' && madeBy(step).length === 0 && usedBy(step).includes(column);
  const at = steps.findLastIndex(changes);
  const editor = at < 0 ? undefined : editorOf(steps[at], at);
  return editor?.form === 'describe' ? editor : { form: 'describe', column };
}

export function unusedName(wanted: string, columns: readonly Pick<ColumnHeading, 'name'>[]): string {
  const taken = new Set(columns.map(({ name }) => name));
  let name = wanted;
  for (let copy = 2; taken.has(name); copy++) name = `${wanted} ${copy}`;
  return name;
}

/** The forms that suit a column, under the words of its menu. */
export function editorsFor(
  { name: column, kind, fewValues }: ColumnHeading,
  columns: readonly ColumnHeading[],
  steps: readonly Step[],
): [label: string, editor: Editor][] {
  const logarithm = {
    kind: 'compute',
    name: unusedName(`log ${column}`, columns),
    formula: `log(${writeName(column)})`,
  } as const;
  const [numeric, listable] = [kind === 'numeric', fewValues && kind !== 'date'];
  const offers: [boolean | undefined, string, Editor][] = [
    [
      true,
      kind === 'categorical' ? 'Label and order…' : numeric ? 'Label and unit…' : 'Label…',
      describing(column, steps),
    ],
    [true, 'Keep rows by this column…', { form: 'filter', column }],
    [numeric, 'Logarithm…', { form: 'compute', step: logarithm }],
    [numeric, 'Bands…', { form: 'bands', column }],
    [numeric, 'Difference from another column…', { form: 'pair', column, pairing: 'difference' }],
    [numeric, 'Ratio to another column…', { form: 'pair', column, pairing: 'ratio' }],
    [kind === 'date', 'Time until another date…', { form: 'pair', column, pairing: 'time' }],
    [listable, 'Merge categories…', { form: 'recode', column, recoding: 'merge' }],
    [listable, 'One against the rest…', { form: 'recode', column, recoding: 'rest' }],
    [kind === 'categorical', 'Treat categories as missing…', { form: 'recode', column, recoding: 'missing' }],
  ];
  return offers.flatMap(([suits, label, editor]) => (suits ? [[label, editor]] : []));
}
