import { KIND_SETTINGS, kindOf } from '../../src-core/outcomes/kinds';
import { draftSettingsSchema, type DraftSettings } from './project';

/** A setting given as undefined returns to its default. */
export function withPatch(settings: DraftSettings, patch: Partial<DraftSettings> = {}): DraftSettings {
  // An event or a follow-up time means nothing for another outcome, or for another kind.
  const changes = (name: 'outcome' | 'outcomeKind') => name in patch && patch[name] !== settings[name];
  const stale = changes('outcome')
    ? ['outcomeKind', ...KIND_SETTINGS]
    : changes('outcomeKind')
      ? KIND_SETTINGS
      : [];
  const merged = Object.entries({
    ...settings,
    ...Object.fromEntries(stale.map((name) => [name, undefined])),
    ...patch,
  });
  return draftSettingsSchema.parse(Object.fromEntries(merged.filter(([, value]) => value !== undefined)));
}

export function columnsNamedIn(settings: DraftSettings): string[] {
  const { outcome, time, exposure, group, site, exclude, include, adjust } = settings;
  return [outcome, time, exposure, group, site, ...exclude, ...include, ...adjust].filter(
    (name) => name !== undefined,
  );
}

export function withoutColumns(settings: DraftSettings, names: readonly string[]): DraftSettings {
  const gone = new Set<string | undefined>(names);
  const remaining = (list: readonly string[]) => list.filter((name) => !gone.has(name));
  return withPatch(settings, {
    // Without its time or its exposure, the outcome would quietly become another.
    ...([settings.outcome, settings.time, settings.exposure].some((name) => gone.has(name)) && {
      outcome: undefined,
    }),
    ...(gone.has(settings.group) && { group: undefined }),
    ...(gone.has(settings.site) && { site: undefined }),
    exclude: remaining(settings.exclude),
    include: remaining(settings.include),
    adjust: remaining(settings.adjust),
  });
}

/** The outcome with what tells two runs of the same column apart. */
export function outcomeTitle({ outcome = '', outcomeKind, time, horizon, exposure }: DraftSettings): string {
  if (time !== undefined) return `${outcome} by ${time}${horizon === undefined ? '' : ` ${horizon}`}`;
  if (exposure !== undefined) return `${outcome} per ${exposure}`;
  return outcomeKind ? `${outcome}, ${kindOf({ kind: outcomeKind }).noun}` : outcome;
}
