// How a choice in the Question step changes the settings. A column has one role, so each choice frees it from others.
import type { ColumnHeading } from '../../../src-main/app/contract';
import type { DraftSettings } from '../../../src-main/projects/project';

type Patch = Partial<DraftSettings>;

const without = (names: readonly string[], name: string) => names.filter((other) => other !== name);

export function freed({ exclude, include, adjust, group }: DraftSettings, name: string): Patch {
  return {
    exclude: without(exclude, name),
    include: without(include, name),
    adjust: without(adjust, name),
    ...(group === name && { group: undefined }),
  };
}

export const asOutcome = (settings: DraftSettings, name: string): Patch =>
  name === settings.outcome ? {} : { ...freed(settings, name), outcome: name, event: undefined };

/** A column that belongs to the outcome. */
export const asCompanion = (settings: DraftSettings, role: 'time' | 'exposure', name: string): Patch => ({
  ...freed(settings, name),
  [role]: name,
  horizon: undefined,
});

/** What a column is to the outcome, if anything. */
export function outcomeRole({ outcome, time, exposure }: DraftSettings, name: string): string | undefined {
  if (name === outcome) return 'The outcome';
  return name === time ? 'The follow-up time' : name === exposure ? 'The exposure' : undefined;
}

export const asGroup = (settings: DraftSettings, name: string): Patch => ({
  adjust: without(settings.adjust, name),
  group: name,
});

/** The site is no candidate, but may be adjusted for. The column that was the site before becomes a candidate again. */
export function asSite({ site, exclude, adjust }: DraftSettings, name: string | undefined): Patch {
  const others = exclude.filter((other) => other !== site && other !== name);
  return { site: name, exclude: name === undefined || adjust.includes(name) ? others : [...others, name] };
}

export const asCovariate = (settings: DraftSettings, name: string): Patch => ({
  ...freed(settings, name),
  adjust: [...without(settings.adjust, name), name],
});

export const canBeAnalysed = ({ kind }: ColumnHeading) => kind !== 'identifier' && kind !== 'text';

/** The columns that a search for modules looks at. */
export const couldBeGene = ({ kind, origin }: ColumnHeading) => kind === 'numeric' && origin !== 'samples';

/** Dates and bookkeeping columns are candidates only when asked for; the rest, unless left out. */
export const needsAsking = ({ kind, bookkeeping }: ColumnHeading) => kind === 'date' || bookkeeping === true;

export function asCandidates(
  settings: DraftSettings,
  columns: readonly ColumnHeading[],
  wanted: boolean,
  tiedToOutcome: ReadonlySet<string> = new Set(),
): Patch {
  const [exclude, include] = [new Set(settings.exclude), new Set(settings.include)];
  for (const column of columns) {
    exclude.delete(column.name);
    include.delete(column.name);
    if (wanted === (needsAsking(column) || tiedToOutcome.has(column.name)))
      (wanted ? include : exclude).add(column.name);
  }
  return { exclude: [...exclude], include: [...include] };
}

/** Why a column cannot be the outcome, in a few words. */
export function outcomeObjection({ kind, levels }: ColumnHeading): string | undefined {
  if (kind === 'numeric') return undefined;
  if (kind !== 'categorical') return { date: 'Dates', identifier: 'Identifiers', text: 'Free text' }[kind];
  return levels === undefined || levels >= 2 ? undefined : 'Constant';
}

/**
 * Settings outlive a change of sheet, file or kind. Gives the columns that they name in vain, and the change that
 * drops them.
 */
export function strayNames(
  settings: DraftSettings,
  columns: readonly ColumnHeading[],
): { names: string[]; patch: Patch } {
  const byName = new Map(columns.map((column) => [column.name, column]));
  const names = new Set<string>();
  const usable = (name: string, test: (column: ColumnHeading) => boolean = () => true) => {
    const column = byName.get(name);
    if (column && test(column)) return true;
    names.add(name);
    return false;
  };
  const { outcome, time, exposure, group, site, exclude, include, adjust } = settings;
  const patch: Patch = {
    ...([outcome, time, exposure].filter((name) => name !== undefined && !usable(name)).length > 0 && {
      outcome: undefined,
      event: undefined,
    }),
    ...(group !== undefined && !usable(group) && { group: undefined }),
    ...(site !== undefined && !usable(site) && { site: undefined }),
    exclude: exclude.filter((name) => usable(name)),
    include: include.filter((name) => usable(name, canBeAnalysed)),
    adjust: adjust.filter((name) => usable(name, canBeAnalysed)),
  };
  return { names: [...names], patch };
}
