import { draftSettingsSchema, type DraftSettings } from './project';

/** A setting given as undefined returns to its default. */
export function withPatch(settings: DraftSettings, patch: Partial<DraftSettings> = {}): DraftSettings {
  // The event is one of the outcome's categories, and means nothing for another outcome.
  const newOutcome = 'outcome' in patch && patch.outcome !== settings.outcome;
  const merged = Object.entries({
    ...settings,
    ...(newOutcome && { event: undefined, outcomeScale: undefined }),
    ...patch,
  });
  return draftSettingsSchema.parse(Object.fromEntries(merged.filter(([, value]) => value !== undefined)));
}

export function columnsNamedIn({ outcome, group, exclude, include, adjust }: DraftSettings): string[] {
  return [outcome, group, ...exclude, ...include, ...adjust].filter((name) => name !== undefined);
}

export function withoutColumns(settings: DraftSettings, names: readonly string[]): DraftSettings {
  const gone = new Set<string | undefined>(names);
  const remaining = (list: readonly string[]) => list.filter((name) => !gone.has(name));
  return withPatch(settings, {
    ...(gone.has(settings.outcome) && { outcome: undefined }),
    ...(gone.has(settings.group) && { group: undefined }),
    exclude: remaining(settings.exclude),
    include: remaining(settings.include),
    adjust: remaining(settings.adjust),
  });
}
