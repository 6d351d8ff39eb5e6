import { Form, isNumber } from '../cells/cells';
import { dayOf, fromDayCount, parseDate } from '../cells/dates';
import { DATE_ORDERS, type DateOrder } from '../options';
import type { ColumnChoice, Decision } from './decisions';
import type { Survey } from './survey';

const ORDER_WORDS = { dmy: 'day, month, year', mdy: 'month, day, year', ymd: 'year, month, day' };

export const orderIs = (dates: DateOrder): ColumnChoice => [`The order is ${ORDER_WORDS[dates]}`, { dates }];

/** 20240131 as a date, or NaN. */
export const compactDate = (value: number) =>
  value > 18_000_000 && value < 22_000_000
    ? dayOf(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100)
    : NaN;

function openDates({ forms, cells }: Survey): Set<string> {
  const texts = new Set<string>();
  forms.forEach((form, index) => form === Form.openDate && texts.add(cells.text(index)));
  return texts;
}

/** The order that the column's own dates show: 13/01/2024 has only one reading, and points go with day first. */
export function provenDateOrder(survey: Survey): DateOrder | undefined {
  const only = { dmy: 0, mdy: 0, ymd: 0 };
  let allPoints = true;
  const texts = openDates(survey);
  for (const text of texts) {
    const [dmy, mdy] = [parseDate(text, 'dmy'), parseDate(text, 'mdy')].map((time) => !Number.isNaN(time));
    if (dmy !== mdy) only[dmy ? 'dmy' : 'mdy']++;
    else if (!dmy) only.ymd++;
    allPoints &&= /^\d+\./.test(text);
  }
  if (only.ymd > texts.size / 5) return 'ymd';
  // One slip does not outweigh many dates.
  if (only.dmy > 5 * only.mdy) return 'dmy';
  if (only.mdy > 5 * only.dmy) return 'mdy';
  return texts.size > 0 && allPoints ? 'dmy' : undefined;
}

/** Whether the order makes no difference, as for 01/01/2024. */
export const needsOrder = (survey: Survey) =>
  [...openDates(survey)].some((text) => parseDate(text, 'dmy') !== parseDate(text, 'mdy'));

/** Turns the survey's values into those of a date column. */
export function settleDates(survey: Survey, order: DateOrder): (Decision | undefined)[] {
  const { forms, values, cells } = survey;
  const open = survey.findForms((form) => form === Form.openDate);
  // Among dates, a bare number is a slip. A column of nothing else is one whose format was lost.
  const numbersAreDates = survey.counts[Form.date] === 0 && !open;
  const isDayCount = (value: number) => numbersAreDates && value >= 1 && value < 100_000;
  const dayCounts = survey.find((index) => isDayCount(values[index]));
  const known = new Map<string, number>();
  forms.forEach((form, index) => {
    if (form === Form.openDate) {
      const text = cells.text(index);
      values[index] = known.get(text) ?? parseDate(text, order);
      if (known.size < 50_000) known.set(text, values[index]);
    } else if (isNumber(form)) {
      values[index] = isDayCount(values[index]) ? fromDayCount(values[index]) : compactDate(values[index]);
    } else return;
    if (Number.isNaN(values[index])) survey.drop(index, Form.text);
  });

  const unreadable = survey.findForms((form) => form === Form.text);
  const shortYears = open?.examples.some((text) => !/\d{4}/.test(text));
  return [
    open && {
      code: 'date-order',
      what: `dates were read as ${ORDER_WORDS[order]}${shortYears ? ', with years from 1930 to 2029' : ''}`,
      choices: DATE_ORDERS.filter((other) => other !== order && (other !== 'ymd' || shortYears)).map(orderIs),
    },
    dayCounts && { code: 'day-counts', what: "numbers were read as a spreadsheet's days since 1900" },
    unreadable && {
      code: 'not-a-date',
      what: 'what is not a date was left missing',
      cells: unreadable,
      choices: [['Read as free text', { kind: 'text' }]],
    },
  ];
}
