import { quote } from '../table/wording';

const MOST_QUOTED = 30;

/** `"a", "b" and "c"`. A step's record names far more than a notice would, since it is the account of what was done. */
export function inFull(texts: readonly string[]): string {
  const shown = texts.slice(0, MOST_QUOTED).map(quote);
  if (texts.length > shown.length) shown.push(`${(texts.length - shown.length).toLocaleString('en')} more`);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}
