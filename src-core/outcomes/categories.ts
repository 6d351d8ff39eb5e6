// What the kinds whose values are categories have in common.
import { calibrate } from '../validation/calibration';
import { discriminate, type Events } from '../validation/discrimination';
import type { Ranked } from '../validation/pairs';
import type { CategoryPerformance } from '../validation/performance';
import type { Caution, OutcomeColumn } from './kind';
import type { Predicted } from './outcome';
import { listNames } from './phrases';

/** The fewest events, or rows in a category: one for each of five folds. */
export const MIN_EVENTS = 5;
/** Fewer get a caution. */
export const FEW_EVENTS = 50;

const EVENT_WORDS =
  /^(1|y|yes|true|pos|positive|present|case|event|dead|died|death|deceased|relapsed?|disease|diseased|malignant|abnormal|ja|oui|sí|si)$/i;
const NON_EVENT_WORDS =
  /^(0|n|no|false|neg|negative|absent|control|none|alive|living|censored|survived|healthy|benign|normal|nein|non)$/i;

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

/** A column of numbers gets one category for each, in their order. */
export function asCategories(column: OutcomeColumn): OutcomeColumn & { levels: readonly string[] } {
  const { values, levels } = column;
  if (levels) return { ...column, levels };
  const distinct = [...new Set(values)].sort((a, b) => a - b);
  const places = new Map(distinct.map((value, place) => [value, place]));
  return {
    ...column,
    values: values.map((value) => places.get(value) ?? NaN),
    levels: distinct.map(String),
    ordered: true,
  };
}

export function countCategories(values: Float64Array, categories: number): number[] {
  const counts = new Array<number>(categories).fill(0);
  for (const category of values) counts[category]++;
  return counts;
}

/** As for a yes or no: twice the share of the rows that differ from the commonest value, and at most 1. */
export function informationOfCategories({ values }: { values: Float64Array }): number {
  const counts = new Map<number, number>();
  let most = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    most = Math.max(most, count);
  }
  return Math.min(2 * (1 - most / values.length), 1);
}

/** Each row's likeliest class. */
export function likeliest({ values, probabilities = [] }: Predicted): Float64Array {
  return values.map((_, row) =>
    probabilities.reduce((best, chances, k) => (chances[row] > probabilities[best][row] ? k : best), 0),
  );
}

/** Some categories against the rest, as a yes or no. */
export function scoreCategory(observed: Events, repeats: readonly Ranked[]): CategoryPerformance {
  const discrimination = discriminate(observed, repeats);
  return {
    ...(discrimination && { auc: { estimate: discrimination.estimate, ...discrimination.interval } }),
    calibration: calibrate(
      observed,
      repeats.map(({ values }) => values),
    ),
  };
}
