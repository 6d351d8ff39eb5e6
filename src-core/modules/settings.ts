import { z } from 'zod';
import { MAX_TERM_SIZE, MIN_TERM_SIZE } from '../enrichment/enrich';
import { InputError } from '../work/errors';
import { flagOf, settingsToArguments } from '../analysis/flags';
import {
  resolveSettings,
  type SettingName,
  type Settings,
  settingsSchema,
  type SettingText,
} from '../analysis/settings';

const count = (min: number, max: number, initial: number, title: string, description: string) =>
  z.int().min(min).max(max).default(initial).meta({ title, description });

const { shape } = settingsSchema;

export const modulesSettingsSchema = z.strictObject({
  outcome: shape.outcome,
  outcomeKind: shape.outcomeKind,
  event: shape.event,
  time: shape.time,
  competing: shape.competing,
  censored: shape.censored,
  horizon: shape.horizon,
  grades: shape.grades,
  outcomeScale: shape.outcomeScale,
  // Taken only so that a question with an exposure is refused, and not answered without it.
  exposure: shape.exposure,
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
    20,
    'Most modules',
    'The search also ends after this many, since a strong outcome, or noise among very many genes, keeps yielding modules.',
  ),
  permutations: count(
    19,
    999,
    199,
    'Shuffled outcomes',
    'How often the whole search is repeated with the outcome shuffled, to see what chance gives. Where each search is very long, fewer are run.',
  ),
  minTermSize: count(
    1,
    100_000,
    MIN_TERM_SIZE,
    'Smallest term',
    'Terms with fewer of the analysed genes are not tested.',
  ),
  maxTermSize: count(
    1,
    100_000,
    MAX_TERM_SIZE,
    'Largest term',
    'Terms with more of the analysed genes are not tested.',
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

/** Those that an ordinary analysis does not have. All are whole numbers. */
export const OWN_SETTINGS = [
  'minModuleSize',
  'maxModules',
  'permutations',
  'minTermSize',
  'maxTermSize',
] as const;

export type OwnSetting = (typeof OWN_SETTINGS)[number];

export const SHARED_SETTINGS = (Object.keys(shape) as SettingName[]).filter(
  (name) => name in modulesSettingsSchema.shape,
);

/** The settings of the ordinary analysis that asks the same question. */
export function generalSettings(settings: ModulesSettings): Settings {
  const { minModuleSize, maxModules, permutations, minTermSize, maxTermSize, ...shared } = settings;
  return resolveSettings(shared);
}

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
  if (error) {
    const [{ path, message }] = error.issues;
    throw new InputError(
      `${path.length > 0 ? nameOf(String(path[0])) : 'The settings'} cannot be used. ${message}.`,
    );
  }
  if (data.minTermSize > data.maxTermSize) {
    throw new InputError(`${nameOf('minTermSize')} must not be above ${nameOf('maxTermSize')}.`);
  }
  return data;
}

/** The arguments of `nvsd modules` that give these settings: the outcome, the seed, and whatever is no default. */
export function modulesSettingsToArguments(settings: ModulesSettings): string[] {
  const general = settingsToArguments(generalSettings(settings));
  const defaults = resolveModulesSettings({ outcome: settings.outcome });
  return [
    ...general.filter((word, i) => word !== '--method' && general[i - 1] !== '--method'),
    ...OWN_SETTINGS.flatMap((name) =>
      settings[name] === defaults[name] ? [] : [flagOf(name), String(settings[name])],
    ),
  ];
}
