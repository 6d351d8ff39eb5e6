import { isMissing } from '../find-column';
import { hasNumbers, numberText } from '../profile';
import type { Step } from '../step';
import type { Column, Notice } from '../table';
import { counted, quote, quoted } from '../wording';

const OPPOSITES = new Map(
  Object.entries({
    1: '0',
    yes: 'no',
    y: 'n',
    true: 'false',
    checked: 'unchecked',
    ja: 'nein',
    oui: 'non',
    sí: 'no',
  }),
);
const TICK = /^[x✓✔☑√+]$/i;
const NOT_TICKED = 'not ticked';
/** Fewer gaps in a constant column are more likely gaps. */
const LEAST_BLANK = 0.1;
/** A survey may write each box as its position in the list. */
const MOST_BOXES = 50;

function onlyValue(column: Column): string | undefined {
  if (column.bookkeeping) return undefined;
  if (!hasNumbers(column))
    return column.kind === 'categorical' && column.levels.length === 1 ? column.levels[0] : undefined;
  const value = column.values.find((value) => !Number.isNaN(value)) ?? NaN;
  if (!Number.isInteger(value) || value < 1 || value > MOST_BOXES) return undefined;
  return column.values.every((other) => other === value || Number.isNaN(other))
    ? numberText(value)
    : undefined;
}

/** The one value of a column that also has blanks, with 1 for each row that is blank. */
function boxOf(column: Column): { value: string; blanks: Uint8Array; share: number } | undefined {
  const value = onlyValue(column);
  if (value === undefined) return undefined;
  const { length } = hasNumbers(column) ? column.values : column.codes;
  const blanks = new Uint8Array(length).map((_, row) => Number(isMissing(column, row)));
  const share = blanks.reduce((sum, blank) => sum + blank, 0) / length;
  return share > 0 ? { value, blanks, share } : undefined;
}

/** "Yes" gets "No", and "YES" gets "NO". */
function oppositeOf(column: Column, value: string): string {
  const word = hasNumbers(column) ? '0' : OPPOSITES.get(value.toLowerCase());
  if (!word) return NOT_TICKED;
  if (value === value.toUpperCase()) return word.toUpperCase();
  return value === value.toLowerCase() ? word : word[0].toUpperCase() + word.slice(1);
}

/** A box that was not ticked is exported as a blank, which would make the column constant and mostly missing. */
export function offerTickBoxes(columns: readonly Column[], explained: ReadonlySet<string>): Notice[] {
  const values = columns.map((column) => (explained.has(column.name) ? undefined : boxOf(column)));
  const boxes = new Map<string, string[]>();
  const names = columns.flatMap((column, position) => {
    const only = values[position];
    if (!only) return [];
    const text = only.value.toLowerCase();
    const isNamed =
      !hasNumbers(column) && [column.name, column.label].some((name) => name?.toLowerCase().endsWith(text));
    const isInList = [values[position - 1], values[position + 1]].some((next) =>
      next?.blanks.some((blank, row) => blank !== only.blanks[row]),
    );
    const isTick = TICK.test(text) || OPPOSITES.has(text);
    if (!isNamed && !((isTick || isInList) && only.share >= LEAST_BLANK) && !(isTick && isInList)) return [];
    const opposite = oppositeOf(column, only.value);
    if (!boxes.get(opposite)?.push(column.name)) boxes.set(opposite, [column.name]);
    return [column.name];
  });
  if (names.length === 0) return [];
  const steps = [...boxes].map(([value, columns]): Step => ({ kind: 'fill', columns, value }));
  const subject =
    names.length > 1 ? `${counted(names.length, 'column')} (${quoted(names)})` : quote(names[0]);
  return [
    {
      code: 'tick-boxes',
      message: `${subject}: one value or a blank, as for a tick box. The blanks were read as missing, which leaves nothing to compare.`,
      ...(names.length > 1 ? { columns: names } : { column: names[0] }),
      choices: [{ label: 'Read blank as not ticked', options: {}, steps }],
    },
  ];
}
