// Columns that could not have been known at the start of follow-up, and layouts that the survival model does not fit.
import { isMissing } from '../../table/find-column';
import type { Column, NumberColumn, Table } from '../../table/table';
import { type FollowUp, MOST_UNNAMED } from './follow-up';
import { hintsOf } from './names';
import { fewValues } from './values';

const NEARLY_ALL = 0.98;
const FEWEST_ROWS = 10;

/** The share of the rows that have both for which the test holds. */
function shareWhere(a: Float64Array, b: Float64Array, test: (a: number, b: number) => boolean): number {
  let [both, holding] = [0, 0];
  a.forEach((value, row) => {
    if (Number.isNaN(value + b[row])) return;
    both++;
    if (test(value, b[row])) holding++;
  });
  return both < FEWEST_ROWS ? 0 : holding / both;
}

/** Named as a follow-up, or the time of something that always fell within this one, and at times late in it. */
function isLaterTime(column: Column, time: NumberColumn): boolean {
  const hint = hintsOf(column).time;
  if (column.kind !== 'numeric' || hint === 0 || fewValues(column, 6)) return false;
  if (hint >= 2) return true;
  const share = (test: (own: number, end: number) => boolean) => shareWhere(column.values, time.values, test);
  return share((own, end) => own <= end) === 1 && share((own, end) => own > end / 2) > 0.1;
}

/** As a cause of death is: empty for one status, and filled in for most of the others. */
function isFilledByStatus(column: Column, codes: Int32Array, counts: readonly number[]): boolean {
  const filled = counts.map(() => 0);
  codes.forEach((code, row) => code >= 0 && !isMissing(column, row) && filled[code]++);
  const shares = counts.flatMap((count, k) => (count >= FEWEST_ROWS ? filled[k] / count : []));
  return Math.min(...shares) <= 1 - NEARLY_ALL && Math.max(...shares) >= 0.5;
}

/** The columns, other than the outcome's own pair, that record what happened during follow-up. */
export function followUpRecords(
  { columns }: Table,
  found: readonly FollowUp[],
  own: Pick<FollowUp, 'time' | 'status'> | undefined,
): { name: string; isTime: boolean }[] {
  const [time, status] = [own?.time, own?.status].map((name) => columns.find((one) => one.name === name));
  const few = status && fewValues(status, 12);
  return columns.flatMap((column) => {
    const { name } = column;
    if (column === time || column === status) return [];
    if (found.some((pair) => pair.time === name)) return { name, isTime: true };
    if (found.some((pair) => pair.status === name)) return { name, isTime: false };
    if (columns.length > MOST_UNNAMED && column.kind === 'numeric' && column.origin !== 'samples') return [];
    if (time?.kind === 'numeric' && isLaterTime(column, time)) return { name, isTime: true };
    return few && isFilledByStatus(column, few.codes, few.counts) ? { name, isTime: false } : [];
  });
}

/** A column that says when each row's follow-up began, on the clock of `time`, if that is not always at 0. */
export function entryColumn({ columns }: Table, time: NumberColumn): string | undefined {
  const subject = hintsOf(time).subject.join();
  return columns.find((column) => {
    const hints = hintsOf(column);
    if (column === time || column.kind !== 'numeric' || !hints.start) return false;
    if (hints.subject.length > 0 && hints.subject.join() !== subject) return false;
    const share = (test: (start: number, end: number) => boolean) =>
      shareWhere(column.values, time.values, test);
    return share((start, end) => start <= end) >= NEARLY_ALL && share((start) => start > 0) > 0.05;
  })?.name;
}

/** An identifier whose rows are visits or stretches of one follow-up: they share its end, or each starts at the last. */
export function visitsColumn({ columns }: Table, time: NumberColumn, entry?: string): string | undefined {
  const start = columns.find(({ name }) => name === entry);
  const link = start?.kind === 'numeric' ? start.values : time.values;
  return columns.find((column) => {
    if (column.kind !== 'identifier') return false;
    const ends = new Map<number, number>();
    let [repeats, linked] = [0, 0];
    column.codes.forEach((patient, row) => {
      if (patient >= 0 && ends.has(patient)) {
        repeats++;
        if (ends.get(patient) === link[row]) linked++;
      }
      ends.set(patient, time.values[row]);
    });
    return repeats >= FEWEST_ROWS && linked >= 0.9 * repeats;
  })?.name;
}
