import { DAY } from '../cells/dates';
import { dateText } from '../profile';
import type { Decision } from './decisions';
import { codeChoices } from './missing-codes';
import type { Survey } from './survey';

/** The day zero of a program, or a registry's code, which can also be a true date. */
const USUAL_DAYS = new Set(
  [
    ...['1899-12-30', '1899-12-31', '1900-01-01', '1904-01-01', '1960-01-01', '1970-01-01'],
    ...['1901-01-01', '1902-02-02', '1903-03-03', '1909-09-09', '1911-11-11', '2037-07-07'],
    ...['2099-01-01', '2099-09-09', '2099-12-31', '2100-01-01', '2100-12-31'],
  ].map((day) => Date.parse(day)),
);
/** No patient's date lies outside these, though a whole column of history may lie before. */
const [EARLIEST, LATEST] = [Date.UTC(1850, 0), Date.UTC(2101, 0)];
/** Days of living memory stand out only against this many other dates. */
const LIVING = { from: Date.UTC(1950, 0), to: Date.UTC(2050, 0), leastOthers: 8 };
const LEAST_GAP = 5 * 365 * DAY;

/** Dates such as 2999-01-01 that stand for "unknown". They are suggested, never removed. */
export function suggestPlaceholders(survey: Survey, keep: readonly string[]): Decision | undefined {
  const { values, cells } = survey;
  const mayBe = (time: number) => time < EARLIEST || time >= LATEST || USUAL_DAYS.has(time);
  if (!values.some(mayBe)) return undefined;
  let [first, last, others] = [Infinity, -Infinity, 0];
  for (const time of values) {
    if (Number.isNaN(time) || mayBe(time)) continue;
    [first, last, others] = [Math.min(first, time), Math.max(last, time), others + 1];
  }
  const isFar = (time: number) => {
    if (time > LIVING.from && time < LIVING.to && others < LIVING.leastOthers) return false;
    return others === 0 ? time >= LATEST : time < first - LEAST_GAP || time > last + LEAST_GAP;
  };
  const texts = new Set<string>();
  const found = survey.find((index) => {
    if (!mayBe(values[index]) || !isFar(values[index])) return false;
    const text = cells.text(index);
    return !keep.includes(text) && !keep.includes(dateText(values[index])) && Boolean(texts.add(text));
  });
  // A system has a few such codes. More are dates.
  if (!found || texts.size > USUAL_DAYS.size) return undefined;
  const what = 'a date far from the others may be a placeholder for missing. It was kept as a date';
  return { code: 'placeholder-date', what, cells: found, choices: codeChoices([...texts].sort()) };
}
