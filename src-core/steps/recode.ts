import { inOrder } from '../table/columns/level-order';
import { isMissing } from '../table/find-column';
import type { StepOf } from '../table/step';
import type { Column, LevelColumn, NumberColumn } from '../table/table';
import { quote } from '../table/wording';
import { InputError } from '../work/errors';
import { type Done, type Draft, isPersonal } from './draft';
import { asLevels, headOf, inUsualOrder, levelFinder, neededNumberIn, numberIn, renamed } from './values';
import { inFull } from './wording';

type Recode = StepOf<'recode'>;

interface Recoded {
  readonly column: Column;
  /** Whether the value of a row has become another. */
  readonly changes: (row: number) => boolean;
  /** The values that the step names, and that no row has. */
  readonly absent: readonly string[];
}

const MOST_CATEGORIES = 1000;

function recodeNumbers(column: NumberColumn, { changes, others }: Recode): Recoded {
  const valueOf = (text: string | null) => (text === null ? NaN : neededNumberIn(column, text));
  const becomes = new Map(
    changes.flatMap(({ from, to }) => from.map((text) => [valueOf(text), valueOf(to)])),
  );
  const rest = others === undefined ? undefined : valueOf(others);
  const values = column.values.map((value) =>
    Number.isNaN(value) ? NaN : (becomes.get(value) ?? rest ?? value),
  );
  return {
    column: { ...column, values },
    changes: (row) => values[row] !== column.values[row],
    absent: changes.flatMap(({ from }) => from.filter((text) => !column.values.includes(valueOf(text)))),
  };
}

/** A scale stays one as long as only neighbours merge. */
function arranged(
  column: LevelColumn,
  names: readonly (string | null)[],
  merged: ReturnType<typeof renamed>,
) {
  if (isPersonal(column)) return merged;
  if (!column.order) return inUsualOrder(merged);
  const runs = names.filter((name) => name !== null).filter((name, i, all) => name !== all[i - 1]);
  const rises = column.order === 'scale' && runs.length === merged.levels.length;
  return rises ? { ...merged, order: column.order } : inOrder(merged, true);
}

function recodeLevels(column: LevelColumn, { changes, others }: Recode): Recoded {
  const find = levelFinder(column);
  const targets = new Set(changes.map(({ to }) => to));
  const names = column.levels.map((level): string | null => (targets.has(level) ? level : (others ?? level)));
  const absent: string[] = [];
  for (const { from, to } of changes) {
    for (const text of from) {
      const level = find(text);
      if (level < 0) absent.push(text);
      else names[level] = to;
    }
  }
  const merged = renamed(column, names);
  const { reference = others } = merged;
  const { codes, levels } = column;
  return {
    column: {
      ...headOf(column),
      kind: column.kind,
      ...arranged(column, names, merged),
      ...(reference !== undefined && { reference }),
    },
    changes: (row) => names[codes[row]] !== levels[codes[row]],
    absent,
  };
}

/** Numbers stay numbers unless one of them becomes a word. */
function recoded(column: Column, step: Recode): Recoded {
  if ('codes' in column) return recodeLevels(column, step);
  const targets = [...step.changes.map(({ to }) => to), step.others];
  if (targets.every((to) => !to || !Number.isNaN(numberIn(column, to)))) return recodeNumbers(column, step);
  const categories = asLevels(column);
  if (categories.levels.length > MOST_CATEGORIES) {
    throw new InputError(
      `${quote(column.name)} has too many different values to become categories. Divide it into bands instead.`,
    );
  }
  return recodeLevels(categories, step);
}

function inWords({ changes, others }: Recode): string {
  const parts = changes.map(
    ({ from, to }) => `${inFull(from)} became ${to === null ? 'missing' : quote(to)}`,
  );
  return [...parts, ...(others === undefined ? [] : [`every other value became ${quote(others)}`])].join(
    '; ',
  );
}

export function recode(draft: Draft, step: Recode): Done {
  const before = draft.column(step.column);
  const { column, changes, absent } = recoded(before, step);
  const { into = before.name } = step;
  const confidential = isPersonal(before);
  if (absent.length > 0 && !draft.lenient) {
    const what = confidential ? 'a value that the step names' : inFull(absent);
    draft.warnings.push({ column: into, message: `No row of ${quote(before.name)} has ${what}.` });
  }
  const words = confidential ? 'some values were replaced' : inWords(step);
  if (into !== before.name) {
    const { label, bookkeeping, ...made } = column;
    // Free text that has been sorted into a few groups names nobody.
    const kind =
      step.others !== undefined && 'codes' in made ? { ...made, kind: 'categorical' as const } : made;
    draft.add({ ...kind, name: into }, [before]);
    const text = `Made ${quote(into)} from ${quote(before.name)}: ${words}.`;
    return { text, ...(confidential && { confidential }) };
  }
  draft.replace(column);
  return {
    text: `In ${quote(into)}, ${words}.`,
    changed: draft.where((row) => !isMissing(before, row) && changes(row)).length,
    ...(confidential && { confidential }),
  };
}
