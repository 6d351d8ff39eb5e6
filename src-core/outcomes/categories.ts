// What the kinds whose values are categories have in common.
import type { Caution } from './kind';
import { listNames } from './phrases';

/** The fewest events, or rows in a category: one for each of five folds. */
export const MIN_EVENTS = 5;
/** Fewer get a caution. */
export const FEW_EVENTS = 50;

const EVENT_WORDS =
  /^(1|y|yes|true|pos|positive|present|case|event|dead|died|death|deceased|relapsed?|disease|diseased|malignant|abnormal|ja|oui|sí|si)$/i;
const NON_EVENT_WORDS =
  /^(0|n|no|false|neg|negative|absent|control|none|alive|survived|healthy|benign|normal|nein|non)$/i;

/** 1 if a category's name says that it is an event, −1 if that it is none, and otherwise 0. */
export function saysEvent(category: string): number {
  return Number(EVENT_WORDS.test(category)) - Number(NON_EVENT_WORDS.test(category));
}

export function rarestCategory(categories: readonly string[], counts: readonly number[]): Caution[] {
  const fewest = Math.min(...counts);
  if (fewest >= FEW_EVENTS) return [];
  const name = listNames([categories[counts.lastIndexOf(fewest)]]);
  const message = `Only ${fewest} rows are in the ${counts.length > 2 ? 'rarest' : 'rarer'} category, ${name}. That number, not the number of rows, limits what can be found and how well performance is known.`;
  return [{ code: 'few-events', message }];
}
