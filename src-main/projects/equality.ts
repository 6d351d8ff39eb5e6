import type { DraftSettings } from './project';

const byKey = ([a]: [string, unknown], [b]: [string, unknown]) => (a < b ? -1 : 1);

/** JSON that does not depend on the order of keys, nor on keys whose value is undefined. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(byKey))
      : item,
  );
}

export const same = (a: unknown, b: unknown): boolean => a === b || canonical(a) === canonical(b);

/** The order in which columns were ticked changes no result. */
export function sameSettings(a: DraftSettings, b: DraftSettings): boolean {
  const sorted = (settings: DraftSettings) => ({
    ...settings,
    exclude: [...settings.exclude].sort(),
    include: [...settings.include].sort(),
    adjust: [...settings.adjust].sort(),
    competing: [...(settings.competing ?? [])].sort(),
    censored: [...(settings.censored ?? [])].sort(),
  });
  return a === b || same(sorted(a), sorted(b));
}
