import { describe, expect, test } from 'vitest';
import { assignFolds } from '../../../src-core/prepare/folds';
import { assignRoles } from '../../../src-core/prepare/roles';
import { draws, plainTable } from '../../support/plain-table';

const { column, normal } = draws(1, 60);
const data = {
  y: normal(),
  x: normal(),
  arm: column((row) => ['b', 'a', 'c'][row % 3]),
  dead: column((row) => (row % 4 === 0 ? 'no' : 'yes')),
  patient: column((row) => `p${row >> 1}`),
  seen: column((row) => Date.UTC(2020, 0, 1 + row)),
};
const roles = (settings, changes = {}) =>
  assignRoles(plainTable({ ...data, ...changes }, { patient: 'identifier', seen: 'date' }), {
    outcome: 'y',
    ...settings,
  });

describe('roles', () => {
  test('rows without an outcome are counted, and the rest keep their values', () => {
    const { dataset, rowIndex, rowsWithoutOutcome } = roles(
      {},
      { y: data.y.map((y, row) => (row < 7 ? null : y)) },
    );
    expect(rowsWithoutOutcome).toBe(7);
    expect([...dataset.outcome.values]).toEqual([...rowIndex].map((row) => data.y[row]));
    const arm = dataset.candidates.find(({ name }) => name === 'arm');
    expect([...arm.values].map((level) => arm.levels[level])).toEqual(
      [...rowIndex].map((row) => data.arm[row]),
    );
  });

  test('identifiers and dates are no candidates, but a date can be asked for, as a year', () => {
    expect(roles({ exclude: ['x'] }).unused).toEqual([
      { name: 'patient', reason: 'identifier' },
      { name: 'seen', reason: 'date' },
      { name: 'x', reason: 'excluded' },
    ]);
    const seen = roles({ include: ['seen'] }).dataset.candidates.find(({ name }) => name === 'seen');
    expect(Math.min(...seen.values)).toBeCloseTo(2020, 2);
  });

  test.each([
    [['no', 'yes'], 'yes'],
    [['alive', 'Dead'], 'Dead'],
    [['control', 'asthma'], 'asthma'],
    [['B', 'T'], 'B'],
  ])('of %j, with the first rarer, the event is %s', (names, event) => {
    const dead = column((row) => names[Number(row % 4 > 0)]);
    const { description, dataset, rowIndex } = roles({ outcome: 'dead' }, { dead });
    expect(description.levels[1]).toBe(event);
    expect([...dataset.outcome.values]).toEqual([...rowIndex].map((row) => Number(dead[row] === event)));
  });

  test('two numbers are a binary outcome, whose event can be chosen', () => {
    const y = column((row) => 1 + (row % 2));
    expect(roles({}, { y }).description.levels).toEqual(['1', '2']);
    expect(roles({ event: '1' }, { y }).description.levels).toEqual(['2', '1']);
  });

  test.each([
    [{ outcome: 'Y' }, {}, /no column "Y".*Did you mean "y"/],
    [{ outcome: 'arm', outcomeKind: 'binary' }, {}, /"arm" has 3 different values/],
    [{ outcome: 'seen' }, {}, /holds dates/],
    [{}, { y: column(() => 4) }, /same in every row/],
    [{}, { y: data.y.map((y, row) => (row < 19 ? y : null)) }, /Only 19 of 60 rows.*at least 20/],
    [{}, { y: column((row) => Number(row < 4)) }, /"1" in only 4 of the rows/],
    [{ outcome: 'dead', event: 'maybe' }, {}, /no category "maybe"/],
    [{ adjust: ['y'] }, {}, /both the outcome and adjusted for/],
    [{ adjust: ['patient'] }, {}, /read as identifiers/],
    [{ exclude: ['z'] }, {}, /no column "z" to leave out/],
    [{ group: 'arm' }, {}, /only 3 patients.*adjust for it/],
  ])('%j is refused with the reason (%#)', (settings, changes, message) => {
    expect(() => roles(settings, changes)).toThrow(message);
  });

  test('a table that is too short is not blamed on its outcome', () => {
    const short = plainTable({ y: data.y.slice(0, 5), x: data.x.slice(0, 5) });
    expect(() => assignRoles(short, { outcome: 'y' })).toThrow(/at least 20 rows, and the table has 5/);
  });
});

describe('folds', () => {
  test('share out the events evenly, and differ between repeats', () => {
    const { dataset } = roles({ outcome: 'dead' });
    const folds = assignFolds(dataset, 1);
    for (let fold = 0; fold < 5; fold++) {
      expect([...dataset.outcome.values.filter((_, row) => folds[row] === fold)].sort()).toEqual([
        0,
        0,
        0,
        ...Array(9).fill(1),
      ]);
    }
    expect(assignFolds(dataset, 1, 1)).not.toEqual(folds);
  });

  test('keep a patient’s rows together', () => {
    const { dataset, rowIndex } = roles({ group: 'patient' });
    const folds = assignFolds(dataset, 1);
    expect(new Set([...rowIndex].map((row, i) => `${data.patient[row]} ${folds[i]}`)).size).toBe(30);
  });
});
