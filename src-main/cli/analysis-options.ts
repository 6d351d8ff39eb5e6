import { type Command, InvalidArgumentError, Option } from 'commander';
import { flagOf, splitNames } from '../../src-core/analysis/flags';
import {
  type ResolvedSettings,
  resolveSettings,
  type SettingName,
  type SettingsInput,
  settingsSchema,
  settingText,
} from '../../src-core/analysis/settings';

const ALL_SETTINGS = Object.keys(settingsSchema.shape) as SettingName[];

export function parseNumber(text: string): number {
  if (text.trim() === '' || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError('Give a number, with a point for decimals.');
  }
  return Number(text);
}

function optionFor(name: SettingName): Option {
  const schema = settingsSchema.shape[name];
  const flag = flagOf(name);
  const { help } = settingText(name);
  const value: unknown = schema.safeParse(undefined).data;
  const inner = 'unwrap' in schema ? schema.unwrap() : schema;
  const withDefault = value === undefined ? help : `${help} Default: ${String(value)}.`;

  if ('options' in inner) return new Option(`${flag} <name>`, withDefault).choices(inner.options);
  switch (inner.type) {
    case 'boolean':
      return new Option(`--no-${flag.slice(2)}`, `Do not ${help[0].toLowerCase()}${help.slice(1)}`);
    case 'number':
      return new Option(`${flag} <number>`, withDefault).argParser(parseNumber);
    case 'array':
      return new Option(`${flag} <A,B>`, help).argParser((list, before: string[] = []) => [
        ...before,
        ...splitNames(list),
      ]);
    default:
      return new Option(`${flag} <name>`, help).makeOptionMandatory(name === 'outcome');
  }
}

/** A flag for each of these settings, with the schema's help. */
export function addSettingOptions(command: Command, names: readonly SettingName[] = ALL_SETTINGS): Command {
  for (const name of names) command.addOption(optionFor(name));
  return command;
}

export function settingsFromFlags(flags: Partial<SettingsInput>): ResolvedSettings {
  const given = Object.fromEntries(
    ALL_SETTINGS.filter((name) => flags[name] !== undefined).map((name) => [name, flags[name]]),
  );
  return resolveSettings({ outcome: '', ...given }, flagOf);
}
