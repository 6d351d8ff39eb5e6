import type { Place } from './cells/cells';

/** How many rows, names or values a message lists. */
export const MOST_LISTED = 5;
/** How many rows a notice records. */
export const MOST_ROWS = 20;

export const counted = (count: number, one: string, many = `${one}s`) =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`;

export const quote = (text: string) =>
  `"${(text.length > 60 ? `${text.slice(0, 57)}…` : text).replace(/\s+/g, ' ')}"`;

/** "a, b and c", or "a, b, c, d, e and 7 more". `items` may be only the first of `total`. */
export function listed(items: readonly (string | number)[], total = items.length): string {
  const shown = items.slice(0, MOST_LISTED).map(String);
  if (total > shown.length) shown.push(`${(total - shown.length).toLocaleString('en')} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

export const quoted = (texts: readonly string[], total = texts.length) =>
  listed(texts.slice(0, MOST_LISTED).map(quote), total);

export const numbered = (noun: string, numbers: readonly number[], total = numbers.length) =>
  `${noun}${total === 1 ? '' : 's'} ${listed(numbers, total)}`;

export const placeOfRows = (rows: readonly number[], total = rows.length): Place => ({
  rows: rows.slice(0, MOST_ROWS),
  text: numbered('row', rows, total),
});

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

export const wasOrWere = (count: number) => (count === 1 ? 'was' : 'were');
