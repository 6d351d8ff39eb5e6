// Each step has a twin here that works on plain rows, as a script or a spreadsheet would.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyse, applySteps, planAnalysis, predict } from '../../../src-core/index';
import { parseCategories } from '../../../src-core/steps/dictionary';
import type { Step } from '../../../src-core/table/step';
import { clinicRows, toCsv, type Visit } from '../../support/clinic';
import { cellsOf, tableOf } from './tables';

interface Twins {
  readonly step: Step;
  readonly byHand: (rows: Visit[]) => Visit[];
}

const keep = (where: string, holds): Twins => ({
  step: { kind: 'keep', where },
  byHand: (rows) => rows.filter(holds),
});
const setting = (step: Step, name: string, value): Twins => ({
  step,
  byHand: (rows) => rows.map((row) => ({ ...row, [name]: value(row) })),
});
const compute = (name: string, formula: string, value) =>
  setting({ kind: 'compute', name, formula }, name, value);
const whole = (min: number, max: number) => fc.integer({ min, max });
const RACES = ['White', 'Black', 'Other'];

const TWINS: fc.Arbitrary<Twins>[] = [
  fc.constant(keep('sex == "f"', ({ sex }) => sex === 'f')),
  whole(30, 45).map((least) =>
    keep(`age >= ${least} or size == ">50"`, ({ age, size }) => age >= least || size === '>50'),
  ),
  fc.constant(
    compute('bmi', 'weight / (height / 100)^2', ({ weight, height }) => weight / (height / 100) ** 2),
  ),
  fc.constant(compute('log crp', 'log(crp)', ({ crp }) => (crp > 0 ? Math.log(crp) : null))),
  whole(150, 180).map((cut) =>
    compute('tall', `height > ${cut}`, ({ height }) => (height > cut ? 'yes' : 'no')),
  ),
  whole(160, 170).map((at) =>
    compute('ratio', `weight / (height - ${at})`, ({ weight, height }) =>
      height === at ? null : weight / (height - at),
    ),
  ),
  whole(155, 165).map((cut) =>
    setting({ kind: 'bands', column: 'height', into: 'band', cuts: [cut, 170] }, 'band', ({ height }) =>
      height < cut ? `<${cut}` : height < 170 ? `${cut} to <170` : '≥170',
    ),
  ),
  fc.constant(
    setting(
      { kind: 'recode', column: 'smoking', changes: [{ from: ['pipe'], to: 'current' }] },
      'smoking',
      ({ smoking }) => (smoking === 'pipe' ? 'current' : smoking),
    ),
  ),
  fc.constant(
    setting(
      {
        kind: 'describe',
        columns: [{ name: 'race', categories: RACES.map((label, i) => ({ code: `${i + 1}`, label })) }],
      },
      'race',
      ({ race }) => RACES[race - 1],
    ),
  ),
  fc.constant(setting({ kind: 'fill', columns: ['sex'], value: 'f' }, 'sex', ({ sex }) => sex ?? 'f')),
];

const someSteps = fc.shuffledSubarray(TWINS, { minLength: 1 }).chain((chosen) => fc.tuple(...chosen));

function bothWays(rows: Visit[], twins: readonly Twins[]) {
  const steps = twins.map(({ step }) => step);
  const byHand = twins.reduce((before, { byHand }) => byHand(before), rows);
  return [applySteps(tableOf(toCsv(rows)), steps), tableOf(toCsv(byHand))];
}

describe('steps and a file that was prepared beforehand', () => {
  it('give the same cells, bit for bit', () => {
    const property = fc.property(someSteps, whole(1, 1000), (twins, seed) => {
      const [stepped, prepared] = bothWays(clinicRows(60, seed), twins);
      const contents = (table) =>
        Object.fromEntries(table.columns.map(({ name, kind }) => [name, [kind, cellsOf(table, name)]]));
      expect(contents(stepped)).toEqual(contents(prepared));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('give the same result, and the same predictions from raw rows as from prepared ones', async () => {
    const property = fc.asyncProperty(someSteps, whole(1, 1000), async (all, seed) => {
      // A file cannot say in which order its words stand, and that changes the last bits.
      const twins = all.filter(({ step }) => step.kind !== 'describe');
      const settings = { outcome: 'sbp', stepSize: 0.05, validate: seed % 3 === 0, repeats: 2 };
      const [stepped, prepared] = await Promise.all(
        bothWays(clinicRows(150, seed), twins).map((table) => analyse(table, settings)),
      );
      // `codes` remembers what merged categories were called.
      const { preparation, codes, cautions, ...result } = stepped;
      expect({ ...result, cautions: cautions.filter(({ code }) => code !== 'data-steps') }).toEqual(prepared);

      const newRows = clinicRows(30, seed + 1);
      const [, byHand] = bothWays(
        newRows,
        twins.filter(({ step }) => step.kind !== 'keep'),
      );
      expect(predict(stepped, tableOf(toCsv(newRows)))).toEqual(predict(prepared, byHand));
    });
    await fc.assert(property, { seed: 2, numRuns: 10 });
  }, 60_000);
});

describe('an outcome that a step computes', () => {
  const table = applySteps(tableOf(toCsv(clinicRows(100))), [
    { kind: 'compute', name: 'bmi', formula: 'weight / (height / 100)^2' },
    { kind: 'bands', column: 'bmi', into: 'obese', cuts: [30] },
    { kind: 'compute', name: 'stones', formula: 'weight / 6.35' },
    { kind: 'compute', name: 'decades', formula: 'age / 10' },
  ]);
  const derived = async (settings) => {
    const { flow } = await analyse(table, { ...settings, validate: false, stepSize: 0.1 });
    return flow.dropped.filter(({ reason }) => reason === 'derived').map(({ name }) => name);
  };

  it('has no candidate among its sources and what follows from them, unless asked for', async () => {
    expect(await derived({ outcome: 'bmi' })).toEqual(['height', 'obese', 'stones', 'weight']);
    expect(await derived({ outcome: 'weight' })).toEqual(['bmi', 'obese', 'stones']);
    expect(await derived({ outcome: 'bmi', include: ['height'], adjust: ['weight'] })).toEqual([
      'obese',
      'stones',
    ]);
  });
});

describe('an outcome whose codes a step labels', () => {
  const table = tableOf(toCsv(clinicRows(100).map(({ age, sbp }) => ({ age, y: Number(sbp > 115) }))));
  const eventOf = (listed: string, settings = {}) => {
    const columns = [{ name: 'y', categories: parseCategories(listed) }];
    const labelled = applySteps(table, [{ kind: 'describe', columns }]);
    return planAnalysis(labelled, { outcome: 'y', ...settings }).outcome.levels[1];
  };

  it('keeps its event, which may be named by its code', () => {
    expect(eventOf('0=Low; 1=Raised')).toBe('Raised');
    expect(eventOf('1=Yes; 0=No')).toBe('Yes');
    expect(eventOf('0=Low; 1=Raised', { event: '0' })).toBe('Low');
  });
});
