import { Form, isDate, isNumber } from '../cells/cells';
import { parseCell } from '../cells/parse-cell';
import type { Delimiter, LayoutOptions } from '../options';
import { AmbiguousInputError } from '../question';
import { CR, LF, SPACE, TAB, type Dialect } from './fields';
import { TextGrid } from './text-grid';

type Separator = Omit<Dialect, 'quotes'>;

/** In order of preference: a comma or a space is the likeliest to be part of a cell. */
const SEPARATORS: Record<Delimiter, readonly Separator[]> = {
  tab: [{ delimiter: TAB }],
  semicolon: [{ delimiter: 59 }],
  pipe: [{ delimiter: 124 }],
  comma: [{ delimiter: 44 }],
  space: [{ delimiter: SPACE, runs: true }, { delimiter: SPACE }],
  none: [{ delimiter: -1 }],
};

const SAMPLE = { columns: 40, bytes: 16 * 2 ** 20 };
const isEnough = (rows: number, bytes: number) => rows >= 100 || (rows >= 3 && bytes > 2 ** 15);
const HASH = 35;

function sampleGrid(bytes: Uint8Array, dialect: Dialect): TextGrid {
  try {
    return new TextGrid(bytes, dialect, 1, isEnough);
  } catch (error) {
    if (!(error instanceof AmbiguousInputError)) throw error;
    return new TextGrid(bytes, { ...dialect, quotes: 'line' }, 1, isEnough);
  }
}

/** The right separator gives rows of one width, cells that are whole values, and no quotes left in them. */
function fitOf(grid: TextGrid): { width: number; regular: number; score: number } {
  const rowsOfWidth = new Map<number, number>();
  let [valueLength, length] = [0, 1];
  for (let row = 0; row < grid.rows; row++) {
    rowsOfWidth.set(grid.width(row), (rowsOfWidth.get(grid.width(row)) ?? 0) + 1);
    for (let column = 0; column < Math.min(grid.extent(row), SAMPLE.columns); column++) {
      const text = grid.text(row, column);
      const plain = grid.read(row, column);
      const { form, unit } = plain === Form.text ? parseCell(text) : { form: plain, unit: undefined };
      length += text.length;
      if ((isNumber(form) && !unit) || isDate(form)) valueLength += text.length;
      else if (text.startsWith('"') !== text.endsWith('"')) valueLength -= text.length;
    }
  }
  const widths = [...rowsOfWidth].sort(([a, rowsOfA], [b, rowsOfB]) => rowsOfB - rowsOfA || b - a);
  const [width, rows] = widths.find(([width]) => width > 1) ?? [1, 0];
  const split = 1 - (rowsOfWidth.get(1) ?? 0) / grid.rows;
  const regular = rows / grid.rows;
  return { width, regular, score: (regular + split) / 2 + valueLength / length };
}

/** Nothing but one value on each line below the name, whatever commas or spaces are in it. */
function isOneColumn(grid: TextGrid): boolean {
  if (grid.rows < 2 || /[,;|]/.test(grid.text(0, 0))) return false;
  for (let row = 1; row < grid.rows; row++) {
    const { form, unit } = parseCell(grid.text(row, 0));
    if (form === Form.text || unit) return false;
  }
  // "a b" above "1 200" is two columns.
  return !grid.text(0, 0).includes(' ') || !grid.text(1, 0).includes(' ');
}

function afterComments(bytes: Uint8Array): Uint8Array {
  let [at, last] = [0, 0];
  while (bytes[at] === HASH) {
    last = at;
    while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
    while (bytes[at] === LF || bytes[at] === CR) at++;
  }
  return bytes.subarray(at < bytes.length ? last : 0);
}

export function detectDialect(text: Uint8Array, options: LayoutOptions): Dialect {
  const quotes = options.quotes ?? 'enclose';
  const asked = options.delimiter && SEPARATORS[options.delimiter];
  const sample = afterComments(text).subarray(0, SAMPLE.bytes);
  const head = sample.subarray(0, 2 ** 15);
  let best: Dialect = { ...(asked ?? SEPARATORS.none)[0], quotes };
  if (asked?.length === 1) return best;
  const mayBeOne = !asked && !head.includes(TAB) && (head.includes(LF) || head.includes(CR));
  if (mayBeOne && isOneColumn(sampleGrid(sample, best))) return best;

  let bestScore = 0;
  for (const separator of asked ?? Object.values(SEPARATORS).flat()) {
    if (!head.includes(separator.delimiter)) continue;
    const { width, regular, score } = fitOf(sampleGrid(sample, { ...separator, quotes }));
    // Most prose has spaces, so they must do clearly better than another separator.
    const spaces = separator.delimiter === SPACE && !asked;
    const margin = spaces && best.delimiter !== SPACE ? 0.4 : 0.01;
    if (width < 2 || (spaces && regular < 0.5) || score <= bestScore + margin) continue;
    [best, bestScore] = [{ ...separator, quotes }, score];
  }
  return best;
}

/** Excel's first line `sep=;`, which names the separator. */
export function separatorLine(text: Uint8Array): { delimiter: number; length: number } | undefined {
  const match = /^"?sep=([^\d.+\-"\r\n\x7f-\xff])"?[,;\t]*(?:\r\n?|\n)/i.exec(
    String.fromCharCode(...text.subarray(0, 256)),
  );
  return match ? { delimiter: match[1].charCodeAt(0), length: match[0].length } : undefined;
}
