// What is typed into the form for one patient.
import type { PatientField } from '../../src-core/analysis/prediction/patient';
import { formatRecorded } from '../../src-core/figures/format';

export interface Entry {
  /** Absent while there is none that can be used. */
  readonly value?: number;
  readonly error?: string;
  /** It can be used, with care. */
  readonly warning?: string;
}

/** A comma is a decimal comma, unless it could as well mark thousands. */
export function readNumber(typed: string): Entry {
  const text = typed.trim().replace('−', '-');
  if (text === '') return {};
  if (/^-?[1-9]\d{0,2},\d{3}$/.test(text))
    return { error: 'Write it without the comma, or with a decimal point.' };
  const value = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? { value } : { error: 'Enter a number.' };
}

export function readField({ min, max }: PatientField, typed: string): Entry {
  const entry = readNumber(typed);
  if (entry.value === undefined || (entry.value >= min && entry.value <= max)) return entry;
  const end = formatRecorded(entry.value < min ? min : max);
  return {
    ...entry,
    warning: `Outside the range that was analysed, so it is taken as ${end}. Check the unit.`,
  };
}

export function readExposure(typed: string): Entry {
  const entry = readNumber(typed);
  return entry.value !== undefined && entry.value <= 0 ? { error: 'Enter a number above 0.' } : entry;
}

export const valueText = ({ levels }: PatientField, value: number) =>
  levels?.[value] ?? formatRecorded(value);

/** The values to choose from, for a field that has only a few. */
export function choicesOf({ levels, twoValued, min, max }: PatientField): number[] | undefined {
  return levels ? [...levels.keys()] : twoValued ? [min, max] : undefined;
}
