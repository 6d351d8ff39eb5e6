import { resolveSettings, type SettingName, type Settings, settingsSchema } from './settings';

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** In a list of names, a backslash keeps a comma or a backslash from being special. */
export function splitNames(list: string): string[] {
  return (list.match(/(?:\\[\\,]|[^,])+/g) ?? []).map((name) => name.replace(/\\([\\,])/g, '$1').trim());
}

export function joinNames(names: readonly string[]): string {
  return names.map((name) => name.replace(/[\\,]/g, '\\$&')).join(',');
}

/** The arguments of `nvsd run` that give these settings: the outcome, method and seed, and whatever is no default. */
export function settingsToArguments(settings: Settings): string[] {
  const defaults = resolveSettings({ outcome: settings.outcome, method: settings.method });
  return (Object.keys(settingsSchema.shape) as SettingName[]).flatMap((name) => {
    const value = settings[name];
    const stated = name === 'outcome' || name === 'method' || name === 'seed';
    if (value === undefined || (!stated && String(value) === String(defaults[name]))) return [];
    if (value === false) return [`--no-${flagOf(name).slice(2)}`];
    const text = Array.isArray(value) ? joinNames(value) : String(value);
    return text.startsWith('-') ? [`${flagOf(name)}=${text}`] : [flagOf(name), text];
  });
}
