import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { planAnalysis } from '../../../src-core/analysis/plan';
import { findFollowUps } from '../../../src-core/outcomes/question/follow-up';
import { readOutcomeColumn } from '../../../src-core/outcomes/question/reading';
import { readTable } from '../../../src-core/table/read';
import { survivalColumns } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';
import { noShared, sharedPath } from '../../support/shared';

const { random, column, normal, noise } = draws(1, 400);
const age = normal().map((z) => Math.round(60 + 10 * z));
const sex = column(() => Number(random() < 0.5));
const followed = (options = {}) => survivalColumns(normal(), random, options);
// Censored as events happen, at random: nothing but the names can tell.
const plain = followed({ followUp: () => -10 * Math.log(random()) });
// A study that closes.
const closed = followed({ hazard: 0.04, followUp: () => 12 + 6 * random() });

const pairs = (data, outcome) =>
  findFollowUps(plainTable({ age, sex, ...data }), outcome).map(({ time, status }) => [time, status]);
const cautions = (data, settings) =>
  Object.fromEntries(
    planAnalysis(plainTable({ age, sex, ...data }), settings).cautions.map(({ code, columns }) => [
      code,
      columns,
    ]),
  );

describe('a time beside a status', () => {
  test.each([
    ['time', 'status'],
    ['futime', 'fustat'],
    ['OS.time', 'OS'],
    ['OS_MONTHS', 'OS_STATUS'],
    ['rfstime', 'cens'],
    ['days_to_last_follow_up', 'vital_status'],
    ['Survival (months)', 'Dead'],
    ['TimeToRecurrence', 'Recurrence'],
    ['time', 'DEATH_EVENT'],
    ['lenfol', 'fstat'],
    ['AVAL', 'CNSR'],
    ['t2death', 'died'],
    ['survtime', 'censor'],
    ['dtime', 'death'],
    ['ptime', 'pstat'],
    ['days to stroke', 'stroke'],
    ['mace_years', 'mace'],
    ['graft_time', 'graft_status'],
    ['Follow-up, years', 'Relapsed'],
    ['Überlebenszeit', 'verstorben'],
    ['durée de suivi', 'décès'],
    ['tiempo', 'evento'],
  ])('%s and %s, by their names, whichever is picked', (time, status) => {
    const data = { [time]: plain.time, [status]: plain.y };
    for (const picked of [time, status]) expect(pairs(data, picked)).toEqual([[time, status]]);
  });

  test.each([
    ['a study that closes', closed],
    ['a fixed follow-up', followed({ hazard: 0.002, followUp: () => 365 })],
  ])('%s, by the data alone', (_, { time, y }) => {
    for (const picked of ['a', 'b']) expect(pairs({ a: time, b: y }, picked)).toEqual([['a', 'b']]);
  });

  test('a status is known by its words, and an event of any name by a time that says follow-up', () => {
    const words = plain.y.map((y) => (y ? 'Dead' : 'Alive'));
    expect(pairs({ months: plain.time, v7: words }, 'months')).toEqual([['months', 'v7']]);
    expect(pairs({ fu_years: plain.time, gout: plain.y }, 'gout')).toEqual([['fu_years', 'gout']]);
  });

  test('a named status wins over a sign that marks those who end early', () => {
    const data = { time: closed.time, ascites: closed.y, status: plain.y };
    expect(pairs(data, 'time')).toEqual([['time', 'status']]);
  });

  test('each status gets its own time', () => {
    const data = { pfs_months: plain.time, os_event: closed.y, os_months: closed.time, pfs_event: plain.y };
    expect(pairs(data, 'os_event').sort()).toEqual([
      ['os_months', 'os_event'],
      ['pfs_months', 'pfs_event'],
    ]);
  });

  test.each([
    ['operation_time', 'death'],
    ['protime', 'status'],
    ['age_years', 'died'],
    ['pack_years', 'death'],
    ['symptom_days', 'outcome'],
    ['bmi_followup', 'event'],
    ['diabetes_duration', 'retinopathy'],
    ['sleep_time', 'sleep_apnoea'],
    ['reaction time', 'marital_status'],
    ['month', 'outcome'],
  ])('%s and %s are none', (time, status) => {
    const data = { [time]: plain.time, [status]: plain.y };
    for (const picked of [time, status]) expect(pairs(data, picked)).toEqual([]);
  });

  test('how long someone has had a disease is none', () => {
    const data = { asthma: sex, asthma_years: sex.map((has) => has * 30 * random()) };
    expect(pairs(data, 'asthma')).toEqual([]);
  });

  test.each([
    ['even', () => 40 * random()],
    ['skewed', () => Math.exp(noise())],
    ['normal', () => Math.max(0, 50 + 20 * noise())],
    ['a percentage', () => 100 * Math.sqrt(random())],
  ])('nor is a strong predictor that is %s', (_, draw) => {
    for (let repeat = 0; repeat < 10; repeat++) {
      const x = column(draw);
      const sorted = x.toSorted((a, b) => a - b);
      const death = x.map((value) => Number(random() > sorted.indexOf(value) / 300));
      for (const picked of ['x', 'death']) expect(pairs({ x, death }, picked)).toEqual([]);
    }
  });
});

describe('the meaning of a status', () => {
  const meanings = (name, y, time = plain.time) =>
    readOutcomeColumn(plainTable({ time, [name]: y }), 'time').followUp?.meanings;
  const flipped = (y) => y.map((value) => 1 - value);

  test('follows its name, its words or the data', () => {
    expect(
      meanings(
        'status',
        plain.y.map((y) => y + 1),
      ),
    ).toEqual({ event: '2' });
    expect(meanings('CNSR', flipped(plain.y))).toEqual({ event: '0' });
    expect(
      meanings(
        'alive',
        plain.y.map((y) => (y ? 'no' : 'yes')),
      ),
    ).toEqual({ event: 'no' });
    expect(
      meanings(
        'status',
        plain.y.map((y) => ['0:LIVING', '1:DECEASED'][y]),
      ),
    ).toEqual({ event: '1:DECEASED' });
    expect(meanings('cens', closed.y, closed.time)).toEqual({ event: '1' });
    expect(meanings('cens', flipped(closed.y), closed.time)).toEqual({ event: '0' });
  });

  test('is not guessed between the codes 1 and 2', () => {
    expect(meanings('status', followed({ competing: () => 0.05 }).y)).toEqual({ censored: ['0'] });
  });
});

describe('the guess at a kind', () => {
  const whole = (from, to) => column(() => from + Math.floor((to - from + 1) * random()));
  const of = (words) => column((row) => words[row % words.length]);
  test.each([
    ['weight', normal(), 'continuous', false],
    ['age', age, 'continuous', false],
    ['score', whole(0, 100), 'continuous', false],
    ['y', sex, 'binary', true],
    ['y', whole(1, 4), 'ordinal', true],
    ['mRS', whole(0, 6), 'ordinal', true],
    ['subtype', whole(1, 4), 'classes', true],
    ['n_falls', whole(0, 6), 'count', true],
    ['y', column(() => Math.floor(-4 * Math.log(random()))), 'count', true],
    ['y', of(['lung', 'liver', 'bone']), 'classes', true],
  ])('%s (%#)', (name, values, guess, asked) => {
    const reading = readOutcomeColumn(plainTable({ [name]: values }), name);
    expect([reading.guess, reading.kinds.length > 1]).toEqual([guess, asked]);
  });
});

describe('the cautions', () => {
  const data = { futime: closed.time, death: closed.y };
  const survival = { outcome: 'death', time: 'futime' };

  test('a time as a candidate, a covariate or a plain outcome', () => {
    expect(cautions(data, { outcome: 'death' })).toEqual({ censoring: ['futime'] });
    expect(cautions(data, { outcome: 'death', adjust: ['futime'] })).toEqual({ censoring: ['futime'] });
    expect(cautions(data, { outcome: 'futime' })).toEqual({ censoring: ['death'] });
    expect(cautions(data, { outcome: 'age' })).toEqual({ censoring: ['futime', 'death'] });
    expect(cautions(data, survival)).toEqual({});
  });

  test('a time that is left out, unless all were followed alike', () => {
    const without = { outcome: 'death', exclude: ['futime'] };
    expect(cautions(data, without)).toEqual({ 'unequal-follow-up': ['futime'] });
    const fixed = followed({ hazard: 0.002, followUp: () => 365 });
    expect(cautions({ futime: fixed.time, death: fixed.y }, without)).toEqual({});
  });

  test('a second pair and a cause of death, until they are left out', () => {
    const chapter = closed.y.map((dead, row) => (dead ? ['heart', 'lung'][row % 2] : null));
    const more = { ...data, ptime: plain.time, pstat: plain.y, chapter };
    expect(cautions(more, survival)).toEqual({ censoring: ['ptime', 'pstat', 'chapter'] });
    expect(cautions(more, { ...survival, exclude: ['ptime', 'pstat'] })).toEqual({
      'follow-up-records': ['chapter'],
    });
    expect(cautions(more, { ...survival, exclude: ['ptime', 'pstat', 'chapter'] })).toEqual({});
  });

  test('a status of three codes as an amount', () => {
    const status = followed({ competing: () => 0.05 }).y;
    expect(cautions({ status }, { outcome: 'status' })).toEqual({ 'status-as-amount': ['status'] });
    expect(cautions({ status }, { outcome: 'status', outcomeKind: 'classes' })).toEqual({});
  });

  test('the censored taken for events', () => {
    const reversed = { futime: closed.time, censored: closed.y.map((y) => 1 - y) };
    const settings = { outcome: 'censored', time: 'futime' };
    expect(cautions(reversed, settings)).toEqual({ 'event-reversed': ['censored'] });
    expect(cautions(reversed, { ...settings, event: '0' })).toEqual({});
  });

  test('delayed entry, and values that change over time', () => {
    const late = { age_entry: age, age_exit: age.map((at, row) => at + closed.time[row]), death: closed.y };
    expect(cautions(late, { outcome: 'death', time: 'age_exit' })).toEqual({
      'delayed-entry': ['age_entry'],
    });

    const tstop = column((row) => closed.time[row >> 1] * (row % 2 ? 1 : 0.5));
    const tstart = column((row) => (row % 2 ? tstop[row - 1] : 0));
    const id = column((row) => `p${row >> 1}`);
    const table = plainTable({ id, age, tstart, tstop, death: closed.y }, { id: 'identifier' });
    expect(planAnalysis(table, { outcome: 'death', time: 'tstop' }).cautions[0].code).toBe('time-varying');
  });
});

describe.skipIf(noShared)('the benchmark tables', () => {
  const read = (name) => readFileSync(sharedPath(`benchmark/${name}`));
  test('have a follow-up if and only if they are of survival', () => {
    for (const [name, { outcome, time }] of Object.entries<never>(JSON.parse(String(read('tables.json'))))) {
      const table = readTable({ data: { name: `${name}.csv`, bytes: read(`${name}.csv`) } });
      for (const picked of time ? [outcome, time] : [outcome]) {
        const found = findFollowUps(table, picked).map((pair) => [
          pair.time,
          pair.status,
          pair.meanings.event,
        ]);
        expect(found, name).toEqual(time ? [[time, outcome, '1']] : []);
      }
    }
  });
});
