import { describe, expect, test } from 'vitest';
import { InputError, planAnalysis } from '../../../src-core';
import { plainTable } from '../../support/plain-table';

const ROWS = 100;
const cycle = (...values) => Array.from({ length: ROWS }, (_, row) => values[row % values.length]);
const rising = Array.from({ length: ROWS }, (_, row) => row + 1);
const plan = (columns, settings = {}) =>
  planAnalysis(plainTable({ x: rising.map(Math.sin), time: rising, ...columns }), {
    outcome: 'y',
    ...settings,
  });
const timed = { time: 'time' };

describe('the kind', () => {
  test.each([
    [cycle(0, 1, 2), {}, 'continuous'],
    [cycle('a', 'b'), {}, 'binary'],
    [cycle('a', 'b', 'c'), {}, 'classes'],
    [cycle(0, 1), timed, 'survival'],
    [cycle(0, 1, 2), { exposure: 'time' }, 'count'],
    [cycle('a', 'b', 'c'), { grades: ['c', 'a', 'b'] }, 'ordinal'],
    [cycle(0, 1, 2), { outcomeKind: 'classes' }, 'classes'],
  ])('follows from the values and the settings (%#)', (y, settings, kind) =>
    expect(plan({ y }, settings).outcome.kind).toBe(kind),
  );

  test('grades keep the order given, and numbers their own worth', () => {
    expect(
      plan({ y: cycle('low', 'high', 'mid', 'mid') }, { grades: ['low', 'mid', 'high'] }).outcome,
    ).toMatchObject({ classes: ['low', 'mid', 'high'], counts: [25, 50, 25], scale: [1, 2, 3] });
    expect(plan({ y: cycle(10, 0, 2) }, { outcomeKind: 'ordinal' }).outcome.scale).toEqual([0, 2, 10]);
  });
});

describe('a status', () => {
  test.each([
    [cycle(0, 1), {}, { event: '1', censored: ['0'] }],
    [cycle(1, 2), {}, { event: '2', censored: ['1'] }],
    [cycle('dead', 'dead', 'dead', 'alive'), {}, { event: 'dead', events: 75 }],
    [cycle('censored', 'relapse'), {}, { event: 'relapse' }],
    [
      cycle(0, 1, 2, 2),
      { event: '2', competing: ['1'] },
      { censored: ['0'], events: 50, competingEvents: 25 },
    ],
    [cycle(0, 1, 2, 2), { event: '2', censored: ['0', '1'] }, { events: 50, competingEvents: 0 }],
  ])('is read as told, or by its values (%#)', (y, settings, expected) =>
    expect(plan({ y }, { ...timed, ...settings }).outcome).toMatchObject(expected),
  );

  test('a row without a time has no outcome, and the time is no candidate', () => {
    const { flow } = plan({ y: cycle(0, 1), time: rising.with(3, null) }, timed);
    expect(flow).toMatchObject({ rowsWithoutOutcome: 1, candidates: 1 });
  });

  test.each([
    ['time', 2000],
    ['days', 1826],
  ])('the horizon is a round %s before the median follow-up', (time, horizon) => {
    const { outcome } = plan({ y: cycle(0, 0, 0, 1), [time]: rising.map((row) => 40 * row) }, { time });
    expect(outcome.horizon).toBe(horizon);
    expect(outcome.medianFollowUp).toBeGreaterThan(horizon);
  });
});

test.each([
  [{ y: cycle(0, 1), time: rising.with(6, -2) }, timed, /"time" is negative in data row 7/],
  [{ y: cycle(0) }, timed, /"0" in every row, so there is no event/],
  [{ y: cycle(0).fill(1, 0, 3) }, timed, /only 3 of the rows.*at least 5 events/],
  [{ y: cycle(0, 1, 2) }, timed, /Say which is the event \(--event\), and which of the others are competing/],
  [{ y: cycle('p', 'q') }, timed, /Say which is the event/],
  [{ y: cycle(0, 1, 2) }, { ...timed, event: '1' }, /no meaning assigned: “0” and “2”/],
  [{ y: cycle(0, 1) }, { ...timed, event: '1', competing: ['2'] }, /"y" is never "2"/],
  [{ y: cycle(0, 1) }, { ...timed, event: '1', competing: ['1'] }, /two meanings/],
  [{ y: cycle(0, 1) }, { ...timed, horizon: 500 }, /followed until 500.*from 10 to 96/],
  [{ y: cycle(0, 1) }, { ...timed, horizon: 2 }, /Fewer than 5 events happened by 2/],
  [{ y: cycle(0, 1) }, { outcomeKind: 'survival' }, /needs its follow-up times/],
  [{ y: cycle(0, 1) }, { horizon: 5 }, /yes or no, so it has no horizon/],
  [{ y: rising }, timed, /swap the two/],
  [{ y: cycle(0, 1), time: cycle('a', 'b') }, timed, /holds categories, so it cannot be the follow-up time/],
  [{ y: cycle(0, 1) }, { ...timed, adjust: ['time'] }, /both the follow-up time and adjusted for/],
  [
    { y: cycle(0, 1) },
    { ...timed, model: 'forest' },
    /"forest" predicts one amount or one probability.*Choose additive/,
  ],
  [{ y: cycle('a', 'b').fill('c', 0, 2) }, {}, /"c" in only 2 of the rows.*merge it/],
  [{ y: cycle('a', 'b', 'c') }, { outcomeKind: 'ordinal' }, /order of the grades of "y" is not known/],
  [{ y: cycle('a', 'b', 'c') }, { grades: ['a', 'b'] }, /lacks “c”/],
  [{ y: cycle('a', 'b', 'c') }, { outcomeKind: 'continuous' }, /holds words/],
  [{ y: cycle(0, 1, 2) }, { outcomeKind: 'binary' }, /3 different values/],
  [
    { y: cycle(0, 1, 2).with(4, 1.5) },
    { outcomeKind: 'count' },
    /1.5 in data row 5, and a count is a whole number/,
  ],
  [
    { y: cycle(0, 1, 2), time: rising.with(0, 0) },
    { exposure: 'time' },
    /0 in data row 1, and an exposure must be above 0/,
  ],
])('bad input names its cause (%#)', (columns, settings, message) => {
  expect(() => plan(columns, settings)).toThrow(InputError);
  expect(() => plan(columns, settings)).toThrow(message);
});
