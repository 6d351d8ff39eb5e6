import { describe, expect, it } from 'vitest';
import { settingsSchema } from '../../../src-core/analysis/settings';
import { columnLines, rowLines } from '../../../src-renderer/screens/question/plan-lines';
import {
  asCandidates,
  asCovariate,
  asOutcome,
  outcomeObjection,
  strayNames,
} from '../../../src-renderer/screens/question/roles';
import { SETTING_FORMS } from '../../../src-renderer/screens/question/setting-forms';

const settings = (chosen) => settingsSchema.parse({ outcome: 'y', ...chosen });
const column = (name, kind = 'numeric', more = {}) => ({ name, kind, missing: 0, ...more });

describe('the roles of columns', () => {
  it('frees a new outcome from its other roles, and forgets the old event', () => {
    const before = settings({ event: 'yes', exclude: ['a', 'b'], group: 'a' });
    expect({ ...before, ...asOutcome(before, 'a') }).toEqual(settings({ outcome: 'a', exclude: ['b'] }));
  });

  it('keeps the event when the same outcome is chosen again', () => {
    expect(asOutcome(settings({ event: 'yes' }), 'y')).toEqual({});
  });

  it('no longer leaves out a column that is adjusted for', () => {
    expect(asCovariate(settings({ exclude: ['age'] }), 'age')).toMatchObject({
      exclude: [],
      adjust: ['age'],
    });
  });

  it('records only departures from what a column is by default', () => {
    const columns = [column('a'), column('seen', 'date'), column('done', 'numeric', { bookkeeping: true })];
    const none = asCandidates(settings({ include: ['seen'], exclude: ['other'] }), columns, false);
    expect(none).toEqual({ exclude: ['other', 'a'], include: [] });
    expect(asCandidates(settings(none), columns, true)).toEqual({
      exclude: ['other'],
      include: ['seen', 'done'],
    });
  });

  it('takes as the outcome only numbers and two categories', () => {
    expect(outcomeObjection(column('a'))).toBeUndefined();
    expect(outcomeObjection(column('a', 'categorical', { levels: 2 }))).toBeUndefined();
    expect(outcomeObjection(column('a', 'categorical', { levels: 3 }))).toBeUndefined();
    expect(outcomeObjection(column('a', 'date'))).toBe('Dates');
  });

  it('finds the names that a changed table cannot honour', () => {
    const before = settings({ adjust: ['age', 'site'], include: ['seen'], exclude: ['gone'] });
    const { names, patch } = strayNames(before, [
      column('y'),
      column('age'),
      column('site', 'text'),
      column('seen', 'identifier'),
    ]);
    expect(names).toEqual(['gone', 'seen', 'site']);
    expect(patch).toEqual({ adjust: ['age'], include: [], exclude: [] });
  });
});

describe('the form of the settings', () => {
  const form = (name) => SETTING_FORMS.find((form) => form.name === name);

  it('takes its ranges and choices from the schema', () => {
    expect(form('alpha').range).toEqual({ min: 0, max: 0.5, aboveMin: true, integer: false });
    expect(form('maxVariables').range).toEqual({ min: 1, max: 200, aboveMin: false, integer: true });
    expect(form('method').values).toEqual(['refined', 'published']);
    expect(form('model').values[0]).toBeUndefined();
    expect(form('validate').kind).toBe('switch');
  });
});

it('says what will become of the rows and the columns', () => {
  const plan = {
    outcome: { name: 'died', kind: 'binary', levels: ['no', 'yes'], events: 103 },
    flow: {
      rowsAnalysed: 412,
      rowsWithoutOutcome: 18,
      rowsWithoutGroup: 0,
      dropped: [
        { name: 'id', reason: 'identifier' },
        { name: 'crp', reason: 'missing' },
        { name: 'esr', reason: 'missing' },
      ],
      imputed: [{ name: 'bmi', count: 7 }],
    },
  };
  expect(rowLines(plan)).toEqual(['103 with the event “yes” (25%).', '18 dropped for having no outcome.']);
  expect(columnLines(plan)).toEqual([
    '2 dropped for missing values: crp and esr.',
    '1 not used (identifiers): id.',
    '7 gaps in 1 column filled from similar rows.',
  ]);
});
