import { describe, expect, it } from 'vitest';
import { planAnalysis } from '../../../src-core/analysis/plan';
import { readOutcomeColumn } from '../../../src-core/outcomes/question/reading';
import { draftSettingsSchema } from '../../../src-main/projects/project';
import { withoutColumns, withPatch } from '../../../src-main/projects/settings';
import {
  asFollowUp,
  asGuessed,
  asKind,
  meaningsIn,
  withMeaning,
} from '../../../src-renderer/screens/question/outcome-choices';
import { countColumns, survivalColumns } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

const { normal, random, column } = draws(1, 200);
const x = normal();
const { time, y: status } = survivalColumns(x, random, { competing: () => 0.05 });
const table = plainTable({
  x,
  time,
  status,
  yes: column((row) => row % 2),
  falls: countColumns(x, random).y,
  site: column((row) => ['lung', 'bone', 'liver'][row % 3]),
});
const reading = (name) => readOutcomeColumn(table, name);
const survival = draftSettingsSchema.parse({
  outcome: 'status',
  time: 'time',
  event: '1',
  competing: ['2'],
  horizon: 5,
});
const plan = (settings) => planAnalysis(table, settings);

describe('choosing the outcome', () => {
  it.each(['x', 'yes', 'falls', 'site'])(
    '%s can be run as each kind that is offered, whatever was set',
    (name) => {
      for (const before of [
        survival,
        draftSettingsSchema.parse({ outcome: 'time', model: 'forest', outcomeScale: 'log' }),
      ]) {
        let settings = withPatch(before, asGuessed(before, reading(name)));
        expect(plan(settings).outcome.kind).toBe(reading(name).guess);
        // Survival needs a time first, and the rarest counts are too few for a category.
        for (const kind of reading(name).kinds.filter(
          (one) => one !== 'survival' && (one !== 'classes' || name === 'site'),
        )) {
          settings = withPatch(settings, asKind(settings, reading(name), kind));
          expect(plan(settings).outcome.kind).toBe(kind);
        }
      }
    },
  );

  it('takes a time and its status together, and waits for the meaning of each code', () => {
    let settings = draftSettingsSchema.parse({ outcome: 'time', adjust: ['status'], model: 'mars' });
    settings = withPatch(settings, asFollowUp(settings, reading('time').followUp ?? expect.unreachable()));
    const values = ['0', '1', '2'];
    const assign = (index, meaning) =>
      (settings = withPatch(settings, withMeaning(values, meaningsIn(settings, values), index, meaning)));
    expect(() => plan(settings)).toThrow(/Say which is the event/);
    expect(() => plan(assign(2, 'event'))).toThrow(/no meaning assigned: “1”/);
    expect(plan(assign(1, 'competing')).outcome).toMatchObject({
      event: '2',
      competing: ['1'],
      censored: ['0'],
    });
    expect(plan(assign(1, 'event')).outcome).toMatchObject({ event: '1', competing: ['2'], time: 'time' });
  });

  it('does not become a yes or no when its time is gone', () => {
    expect(withoutColumns(survival, ['time'])).toEqual(draftSettingsSchema.parse({}));
  });
});
