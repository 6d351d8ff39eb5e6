// How the choices about the outcome change the settings.
import { modelsFor } from '../../../src-core/analysis/plan';
import type { Caution } from '../../../src-core/analysis/result';
import { kindImplied } from '../../../src-core/outcomes/guess';
import { KIND_SETTINGS, kindOf } from '../../../src-core/outcomes/kinds';
import type { KindName } from '../../../src-core/outcomes/outcome';
import type { FollowUp } from '../../../src-core/outcomes/question/follow-up';
import { KIND_TEXTS, type OutcomeReading } from '../../../src-core/outcomes/question/reading';
import type { DraftSettings } from '../../../src-main/projects/project';
import { asCompanion, asOutcome, freed } from './roles';

type Patch = Partial<DraftSettings>;

export type Meaning = 'event' | 'competing' | 'censored';

export const OFFER = 'Analyse the time until the event';

const CLEARED: Patch = Object.fromEntries(KIND_SETTINGS.map((name) => [name, undefined]));

export function kindIn(settings: DraftSettings, { unset }: Pick<OutcomeReading, 'unset'>): KindName {
  return settings.outcomeKind ?? kindImplied(settings) ?? unset;
}

function fittingModel({ model }: DraftSettings, kind: KindName): Patch {
  return model === undefined || modelsFor({ kind }).includes(model) ? {} : { model: undefined };
}

/** The settings of any other kind go, and what was noticed is filled in. */
export function asKind(settings: DraftSettings, reading: OutcomeReading, kind: KindName): Patch {
  const takes = kindOf({ kind }).settings;
  const { followUp, values } = reading;
  const inWords = values.some(({ value }) => Number.isNaN(Number(value)));
  return {
    ...CLEARED,
    ...fittingModel(settings, kind),
    outcomeKind: kind === reading.unset ? undefined : kind,
    ...(takes.includes('grades') && inWords && { grades: values.map(({ value }) => value) }),
    ...(takes.includes('time') && meaningsPatch(reading.meanings)),
    ...(takes.includes('time') &&
      followUp?.status === reading.name &&
      asCompanion(settings, 'time', followUp.time)),
  };
}

const meaningsPatch = ({ event, censored }: OutcomeReading['meanings']): Patch => ({
  event,
  censored: censored && [...censored],
});

/** A column that was just picked, as the kind that it most looks like. */
export function asGuessed(settings: DraftSettings, reading: OutcomeReading): Patch {
  const picked = asOutcome(settings, reading.name);
  return { ...picked, ...asKind({ ...settings, ...picked }, reading, reading.guess) };
}

/** Whichever of the two was picked, the status becomes the outcome. */
export function asFollowUp(
  settings: DraftSettings,
  { time, status, meanings }: Pick<FollowUp, 'time' | 'status' | 'meanings'>,
): Patch {
  return {
    ...CLEARED,
    ...fittingModel(settings, 'survival'),
    ...asCompanion({ ...settings, ...freed(settings, status) }, 'time', time),
    ...(settings.group === status && { group: undefined }),
    outcome: status,
    outcomeKind: 'survival',
    ...meaningsPatch(meanings),
  };
}

/** What each value means as the settings stand. One that is left over is censored, as in the analysis. */
export function meaningsIn(
  { event, competing = [], censored = [] }: Pick<DraftSettings, Meaning>,
  values: readonly string[],
): (Meaning | undefined)[] {
  const given = values.map((value) =>
    value === event
      ? 'event'
      : competing.includes(value)
        ? 'competing'
        : censored.includes(value)
          ? 'censored'
          : undefined,
  );
  if (given.filter((meaning) => meaning === undefined).length !== 1) return given;
  const rest = !given.includes('event') ? 'event' : given.includes('censored') ? undefined : 'censored';
  return given.map((meaning) => meaning ?? rest);
}

/** There is one event, so of two values the other takes what this one gives up. */
export function withMeaning(
  values: readonly string[],
  before: readonly (Meaning | undefined)[],
  index: number,
  meaning: Meaning,
): Patch {
  const after = before.map((own, k) => {
    if (k === index) return meaning;
    if (meaning === 'event' && own === 'event') return before[index];
    return values.length === 2 && meaning !== 'event' ? 'event' : own;
  });
  const having = (wanted: Meaning) => values.filter((_, k) => after[k] === wanted);
  const [competing, censored] = [having('competing'), having('censored')];
  return {
    event: having('event')[0],
    competing: competing.length > 0 ? competing : undefined,
    censored: censored.length > 0 ? censored : undefined,
  };
}

/** The button for a caution that knows what would mend it. */
export function mending(
  settings: DraftSettings,
  remedy: NonNullable<Caution['remedy']>,
): { label: string; settings: Patch } {
  const { outcome: status, time, exclude, outcomeKind, event, censored } = remedy;
  if (status !== undefined && time !== undefined)
    return { label: OFFER, settings: asFollowUp(settings, { time, status, meanings: { event, censored } }) };
  if (outcomeKind)
    return {
      label: `Analyse as ${KIND_TEXTS[outcomeKind].label.toLowerCase()}`,
      settings: { ...fittingModel(settings, outcomeKind), outcomeKind },
    };
  if (!exclude) return { label: `Make ${event} the event`, settings: { event, censored: undefined } };
  const others = (names: readonly string[]) => names.filter((name) => !exclude.includes(name));
  return {
    label: exclude.length > 1 ? 'Leave them out' : 'Leave it out',
    settings: {
      exclude: [...others(settings.exclude), ...exclude],
      include: others(settings.include),
      adjust: others(settings.adjust),
    },
  };
}
