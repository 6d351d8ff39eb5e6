import { z } from 'zod';
import { InputError } from '../work/errors';
import { settingsSchema, type SettingText } from './settings';

const count = (min: number, max: number, initial: number, title: string, description: string) =>
  z.int().min(min).max(max).default(initial).meta({ title, description });

const { shape } = settingsSchema;

export const modulesSettingsSchema = z.strictObject({
  outcome: shape.outcome,
  event: shape.event,
  exclude: shape.exclude,
  adjust: shape.adjust,
  group: shape.group,
  roughening: shape.roughening,
  stepSize: shape.stepSize,
  alpha: shape.alpha,
  maxMissing: shape.maxMissing,
  minModuleSize: count(
    2,
    1000,
    20,
    'Smallest module',
    'The search ends at the first group with fewer genes than this.',
  ),
  maxModules: count(
    1,
    100,
    10,
    'Most modules',
    'The search also ends after this many, since among thousands of genes noise alone keeps yielding modules.',
  ),
  permutations: count(
    19,
    999,
    19,
    'Shuffled outcomes',
    'How often the whole search is repeated with the outcome shuffled, to see what chance gives. Each takes as long as the search itself.',
  ),
  seed: shape.seed.meta({
    title: 'Seed',
    description: 'Fixes the shuffles of the outcome, so that a run can be repeated exactly.',
  }),
});

/** What a caller gives: only `outcome` is needed. */
export type ModulesSettingsInput = z.input<typeof modulesSettingsSchema>;
export type ModulesSettings = z.output<typeof modulesSettingsSchema>;
export type ModulesSettingName = keyof ModulesSettings;

export function modulesSettingText(name: ModulesSettingName): SettingText {
  const meta = modulesSettingsSchema.shape[name].meta();
  return { label: meta?.title ?? name, help: meta?.description ?? '' };
}

/** Fills in the defaults. `nameOf` gives the name by which the user knows a setting, for the error message. */
export function resolveModulesSettings(
  input: ModulesSettingsInput,
  nameOf: (name: string) => string = (name) => name,
): ModulesSettings {
  const { data, error } = modulesSettingsSchema.safeParse(input);
  if (data) return data;
  const [{ path, message }] = error.issues;
  throw new InputError(`${path.length > 0 ? nameOf(String(path[0])) : 'The settings'} cannot be used. ${message}.`);
}
