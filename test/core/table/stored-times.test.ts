import { expect, test } from 'vitest';
import { columnOf, fixture, read, valuesOf } from './reading';

const bytesOf = (name) => fixture(`cohort/${name}`).bytes;

test.each(['times.sav', 'times.dta'])('durations in %s are minutes, whatever their format', (name) => {
  const table = read(bytesOf(name));
  for (const column of ['hours', 'minutes', 'other']) {
    expect(valuesOf(table, column)).toEqual([0, 1.5, 0.0125, 1800, -10, null]);
    expect(columnOf(table, column).unit).toBe('minutes');
  }
  expect(valuesOf(read(bytesOf(name), { durations: 'hours' }), 'hours')[3]).toBe(30);
});

test.each(['times.sav', 'times.dta'])('moments in %s stay moments where only their time is shown', (name) => {
  expect(valuesOf(read(bytesOf(name)), 'taken').slice(0, 2)).toEqual([
    '2024-02-29 13:45:00',
    '2024-03-01 13:45:00',
  ]);
  expect(columnOf(read(bytesOf(name), { rules: '0.1' }), 'taken').kind).not.toBe('date');
});
