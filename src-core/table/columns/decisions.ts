import type { ColumnOptions, ReadOptions } from '../options';
import { ownOptions } from '../options';
import type { Choice, Notice } from '../table';
import { counted, quote, quoted } from '../wording';
import type { Finding } from './survey';

export type ColumnChoice = readonly [label: string, options: ColumnOptions];

/** Something that was decided about one column. */
export interface Decision {
  readonly code: string;
  /** What was done, worded so that it also holds for many columns. It quotes no cell. */
  readonly what: string;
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
    for (const [label, change] of choices) {
      if (!byLabel.has(label)) byLabel.set(label, []);
      byLabel.get(label)?.push([column, change]);
    }
  }
  return [...byLabel].slice(0, MOST_SEPARATE).flatMap(([label, changes]): Choice[] => {
    const [[, change]] = changes;
    if (changes.length > MOST_NAMED)
      return change.kind ? [] : [{ label: `${label}, in every column`, options: withCodes(change, options) }];
    const columns = changes.map(([name, own]) => [name, withCodes(own, ownOptions(options, name))]);
    return [{ label, options: { columns: Object.fromEntries(columns) } }];
  });
}

function toNotice(decisions: readonly ColumnDecision[], options: ReadOptions): Notice {
  const [{ code, what, column, cells, harmless }] = decisions;
  const single = decisions.length === 1;
  const names = decisions.map((decision) => decision.column);
  const subject = single ? quote(column) : `${counted(names.length, 'column')} (${quoted(names)})`;
  const total = decisions.reduce((sum, decision) => sum + (decision.cells?.count ?? 0), 0);
  const examples = [...new Set(decisions.flatMap((decision) => decision.cells?.examples ?? []))].slice(0, 3);
  const where = single ? `in ${cells?.place.text}` : `in ${counted(total, 'cell')}`;
  const bare = `${subject}: ${what}${cells ? ` ${where}` : ''}.`;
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
    if (!groups.has(decision.what)) groups.set(decision.what, []);
    groups.get(decision.what)?.push(decision);
  }
  return [...groups.values()].flatMap((group) =>
    group.length > MOST_SEPARATE ? [toNotice(group, options)] : group.map((one) => toNotice([one], options)),
  );
}
