import type { ColumnOptions, ReadOptions } from '../options';
import { ownOptions } from '../options';
import type { Choice, Notice } from '../table';
import { counted, quote, quoted } from '../wording';
import type { Finding } from './survey';

/** `forMany` is the label where one choice stands for several columns, each with options of its own. */
export type ColumnChoice = readonly [label: string, options: ColumnOptions, forMany?: string];

/** Something that was decided about one column. */
export interface Decision {
  readonly code: string;
  /** What was done, worded so that it also holds for many columns. It quotes no cell. */
  readonly what: string;
  /** In place of `what` for many columns, if that holds for this one only. */
  readonly forMany?: string;
  readonly cells?: Finding;
  /** The cells may be quoted in a report: they are numbers or well-known codes. */
  readonly harmless?: boolean;
  readonly choices?: readonly ColumnChoice[];
}

export interface ColumnDecision extends Decision {
  readonly column: string;
}

/** Beyond this many columns with the same decision, one notice stands for them all. */
const MOST_SEPARATE = 8;
/** Beyond this many, a choice is made for the whole table, which keeps the command line short. */
const MOST_NAMED = 40;
/** Unless it differs from column to column. Beyond this many, such a choice is not offered. */
const MOST_NAMED_APART = 500;

/** A choice adds to the codes that the user has given, and an empty list takes them back. */
function withCodes(change: ColumnOptions, current: ColumnOptions): ColumnOptions {
  const result = { ...change };
  for (const key of ['missing', 'keep'] as const) {
    const added = change[key];
    if (added?.length) result[key] = [...new Set([...(current[key] ?? []), ...added])];
  }
  return result;
}

function choicesOf(decisions: readonly ColumnDecision[], options: ReadOptions): Choice[] {
  const byLabel = new Map<string, [string, ColumnOptions][]>();
  for (const { column, choices = [] } of decisions) {
    for (const [own, change, forMany = own] of choices) {
      const label = decisions.length > 1 ? forMany : own;
      if (!byLabel.has(label)) byLabel.set(label, []);
      byLabel.get(label)?.push([column, change]);
    }
  }
  return [...byLabel].slice(0, MOST_SEPARATE).flatMap(([label, changes]): Choice[] => {
    const [[, change]] = changes;
    const areAlike = changes.every(([, other]) => JSON.stringify(other) === JSON.stringify(change));
    if (changes.length > MOST_NAMED && areAlike)
      return change.kind ? [] : [{ label: `${label}, in every column`, options: withCodes(change, options) }];
    if (changes.length > MOST_NAMED_APART) return [];
    const columns = changes.map(([name, own]) => [name, withCodes(own, ownOptions(options, name))]);
    return [{ label, options: { columns: Object.fromEntries(columns) } }];
  });
}

function toNotice(decisions: readonly ColumnDecision[], options: ReadOptions): Notice {
  const [{ code, what, forMany = what, column, cells, harmless }] = decisions;
  const single = decisions.length === 1;
  const names = decisions.map((decision) => decision.column);
  const subject = single ? quote(column) : `${counted(names.length, 'column')} (${quoted(names)})`;
  const total = decisions.reduce((sum, decision) => sum + (decision.cells?.count ?? 0), 0);
  const examples = [...new Set(decisions.flatMap((decision) => decision.cells?.examples ?? []))].slice(0, 3);
  const where = single ? `in ${cells?.place.text}` : `in ${counted(total, 'cell')}`;
  const bare = `${subject}: ${single ? what : forMany}${cells ? ` ${where}` : ''}.`;
  const choices = choicesOf(decisions, options);
  return {
    code,
    message: cells ? `${bare.slice(0, -1)} (${examples.map(quote).join(', ')}).` : bare,
    ...(cells && !harmless && { reportMessage: bare }),
    ...(single ? { column } : { columns: names }),
    ...(single && cells && { rows: cells.place.rows }),
    ...(choices.length > 0 && { choices }),
  };
}

export function noticesOf(decisions: readonly ColumnDecision[], options: ReadOptions): Notice[] {
  const groups = new Map<string, ColumnDecision[]>();
  for (const decision of decisions) {
    const key = decision.forMany ?? decision.what;
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(decision);
  }
  return [...groups.values()].flatMap((group) =>
    group.length > MOST_SEPARATE ? [toNotice(group, options)] : group.map((one) => toNotice([one], options)),
  );
}
