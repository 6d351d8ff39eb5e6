// The form of each method setting, read from the one schema that the command line and the project file also use.
import { z } from 'zod';
import { settingsSchema, settingText, type SettingName } from '../../../src-core/analysis/settings';
import { KIND_SETTINGS } from '../../../src-core/outcomes/kinds';

const ROLES = [
  'outcome',
  'outcomeKind',
  ...KIND_SETTINGS,
  'exclude',
  'include',
  'adjust',
  'group',
  'site',
] as const;
/** The number of repeats follows from the size of the table, and only the command line and the library can set it. */
const WITHOUT_FORM = [...ROLES, 'repeats'] as const;
export type MethodSetting = Exclude<SettingName, (typeof WITHOUT_FORM)[number]>;

export type SettingForm = { readonly name: MethodSetting; readonly label: string; readonly help: string } & (
  | { readonly kind: 'switch' }
  | { readonly kind: 'choice'; readonly values: readonly (string | undefined)[] }
  | {
      readonly kind: 'number';
      readonly range: { min?: number; max?: number; aboveMin: boolean; integer: boolean };
    }
);

const VALUE_LABELS = new Map([
  ['refined', 'Refined'],
  ['published', 'Published'],
  ['additive', 'Additive curves'],
  ['mars', 'MARS'],
  ['forest', 'Random forest'],
  ['svm', 'Support vector machine'],
  ['full', 'Full model, of all candidates'],
  ['dcol', 'DCOL'],
  ['spline', 'Spline'],
]);

export function valueLabel(value: string | number | boolean | undefined): string {
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  return value === undefined ? 'The method’s own' : (VALUE_LABELS.get(String(value)) ?? String(value));
}

function formOf(name: MethodSetting): SettingForm {
  const schema = z.toJSONSchema(settingsSchema.shape[name]);
  const base = { name, ...settingText(name) };
  if (schema.type === 'boolean') return { ...base, kind: 'switch' };
  if (schema.enum) {
    const values = schema.enum.map(String);
    return {
      ...base,
      kind: 'choice',
      values: schema.default === undefined ? [undefined, ...values] : values,
    };
  }
  const above = typeof schema.exclusiveMinimum === 'number' ? schema.exclusiveMinimum : undefined;
  const range = {
    min: above ?? schema.minimum,
    max: schema.maximum,
    aboveMin: above !== undefined,
    integer: schema.type === 'integer',
  };
  return { ...base, kind: 'number', range };
}

const isMethodSetting = (name: SettingName): name is MethodSetting =>
  !WITHOUT_FORM.some((role) => role === name);

export const SETTING_FORMS: readonly SettingForm[] = settingsSchema
  .keyof()
  .options.filter(isMethodSetting)
  .map(formOf);
