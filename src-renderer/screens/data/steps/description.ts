// The form that describes a column, from a step and back. The step holds only what differs from the column.
import type { ColumnValues } from '../../../../src-core/steps/preview';
import type { ColumnDescription } from '../../../../src-core/table/step';

export interface DescriptionForm {
  label: string;
  unit: string;
  logAxis: boolean;
  /** Whether it has categories, or is to have them. */
  coded: boolean;
  categories: { readonly code: string; label: string }[];
  /** A code. */
  reference?: string;
  /** A kind that the step sets, and that the form does not show. */
  readonly kind?: ColumnDescription['kind'];
}

export function formOf(column: ColumnValues, step: Partial<ColumnDescription> = {}): DescriptionForm {
  const given = (step.categories ?? []).map(({ code, label = '' }) => ({ code, label }));
  const others = (column.values ?? []).filter(({ level }) => !given.some(({ code }) => code === level));
  const categories = [...given, ...others.map(({ level }) => ({ code: level, label: '' }))];
  const reference = step.reference ?? column.reference;
  return {
    label: step.label ?? column.label ?? '',
    unit: step.unit ?? column.unit ?? '',
    logAxis: (step.axis ?? column.axis) === 'log',
    coded: given.length > 0 || (step.kind ?? column.kind) === 'categorical',
    categories,
    reference: categories.find(({ code, label }) => (label || code) === reference)?.code,
    kind: step.kind === 'categorical' && column.kind === 'numeric' ? undefined : step.kind,
  };
}

export function describedBy(form: DescriptionForm, column: ColumnValues): ColumnDescription {
  const [label, unit] = [form.label.trim(), form.unit.trim()];
  const categories = form.categories.map(({ code, label }) => ({
    code,
    ...(label.trim() && { label: label.trim() }),
  }));
  const rearranged = categories.some(
    ({ code, label }, i) => label !== undefined || code !== column.values?.[i]?.level,
  );
  const converted = form.coded && column.kind === 'numeric';
  const chosen = categories.find(({ code }) => code === form.reference);
  const reference = chosen && (chosen.label ?? chosen.code);
  const logAxis = form.logAxis && !form.coded;
  return {
    name: column.name,
    ...(label !== (column.label ?? '') && { label }),
    ...(unit !== (column.unit ?? '') && { unit }),
    ...((form.kind ?? converted) && { kind: form.kind ?? 'categorical' }),
    ...(form.coded && rearranged && { categories }),
    ...(form.coded && reference !== undefined && reference !== column.reference && { reference }),
    ...(logAxis !== (column.axis === 'log') && { axis: logAxis ? 'log' : 'linear' }),
  };
}
