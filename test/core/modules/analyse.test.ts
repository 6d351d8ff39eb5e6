import { beforeAll, describe, expect, it } from 'vitest';
import { analyseModules, planModules } from '../../../src-core/modules/analyse';
import { parseGmt } from '../../../src-core/enrichment/gmt';
import { randomStream, shuffle } from '../../../src-core/math/random';
import { modulesFindings, modulesHeadline } from '../../../src-core/modules/report/findings';
import { CancelledError } from '../../../src-core/work/errors';
import { draws, plainTable } from '../../support/plain-table';
import { PLANTED_SIZE, plantedModules } from '../../support/planted-modules';

const planted = plantedModules({ seed: 2, rows: 150, bystanders: 500 });
const sets = parseGmt(planted.gmt, { name: 'planted.gmt' });
const QUICK = { outcome: 'y', permutations: 19 };
const search = (data, settings = {}, context = {}) =>
  analyseModules(plainTable(data), { ...QUICK, ...settings }, sets, context);
const namesOf = ({ genes }) => genes.map(({ name }) => name);
const starting = (prefix, names) => names.filter((name) => name.startsWith(prefix));

describe('planted pathways', () => {
  let result;
  const progress = [];
  beforeAll(async () => {
    result = await search(planted.data, {}, { onProgress: ({ fraction }) => progress.push(fraction) });
  });

  it('fill modules that are larger than chance and share no gene', () => {
    const names = result.modules.flatMap(namesOf);
    expect(new Set(names).size).toBe(names.length);
    expect(names.length - starting('noise', names).length).toBeGreaterThan(PLANTED_SIZE);
    expect(starting('noise', names).length).toBeLessThan(names.length / 4);
    expect(result.total).toMatchObject({ genes: names.length, largerThanChance: true });
    expect(result.stop).toBe('small-group');
    expect(result.remainder.length).toBeLessThan(20);
  });

  it('are the only significant terms, and the U-shaped one leads the nonlinear part', () => {
    const significant = ({ terms }) => terms.filter(({ adjustedP }) => adjustedP < 0.05).map(({ id }) => id);
    expect(significant(result.modules[0].enrichment).sort()).toEqual(['curved', 'rising']);
    expect(result.modules[0].nonlinearEnrichment.terms[0].id).toBe('curved');
  });

  it('hold every gene that stands out', () => {
    const strong = result.modules.flatMap(({ genes }) => genes.filter(({ standsOut }) => standsOut));
    expect(strong.length).toBeGreaterThan(20);
    expect(starting('noise', namesOf({ genes: strong }))).toEqual([]);
  });

  it('are listed even where the search ends before all of their genes have entered', () => {
    const listed = [
      ...result.modules.flatMap(({ genes }) => genes),
      ...result.remainder,
      ...result.passedOver,
    ];
    const strong = namesOf({ genes: listed.filter(({ standsOut }) => standsOut) });
    expect(starting('rising', strong)).toHaveLength(PLANTED_SIZE);
    expect(strong).toHaveLength(result.standingOut);
  });

  it('give the same result in any order of rows and columns', async () => {
    const reversed = Object.entries(planted.data).map(([name, values]) => [name, values.toReversed()]);
    expect(await search(Object.fromEntries(reversed.reverse()))).toEqual(result);
  });

  it('are found with progress that only rises, up to 1', () => {
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  it('are no longer related to the outcome once it is adjusted for them', async () => {
    const activity = (name) =>
      planted.data.y.map((_, row) =>
        starting(name, Object.keys(planted.data)).reduce((total, gene) => total + planted.data[gene][row], 0),
      );
    const adjusted = await search(
      { ...planted.data, a: activity('rising'), b: activity('curved') },
      { adjust: ['a', 'b'] },
    );
    expect(modulesHeadline(adjusted)).toBe('No module was found for y.');
    expect(modulesFindings(adjusted)[0]).toContain('adjusted for a and b');
  });
});

it('recovers most of 22 causes as one module, and most of their proxies as the next', async () => {
  const draw = draws(1, 1000);
  const causes = Array.from({ length: 22 }, () => draw.normal());
  const named = (prefix, columns) =>
    Object.fromEntries(columns.map((values, j) => [`${prefix}${j}`, values]));
  const proxies = causes.map((cause) => draw.column((row) => cause[row] + 0.7 * draw.noise()));
  const y = draw.column((row) => causes.reduce((total, cause) => total + cause[row], draw.noise()));
  const { modules } = await search(
    { y, ...named('cause', causes), ...named('proxy', proxies), ...draw.bystanders(100) },
    { stepSize: 0.03 },
  );
  expect(modules).toHaveLength(2);
  ['cause', 'proxy'].forEach((prefix, place) => {
    const found = starting(prefix, namesOf(modules[place])).length;
    expect(found / Math.max(22, modules[place].genes.length)).toBeGreaterThan(0.7);
  });
});

describe('chance', () => {
  const few = plantedModules({ seed: 3, rows: 50, bystanders: 320 }).data;
  const SMALL = { minModuleSize: 2, stepSize: 0.05 };

  it('explains the modules of shuffled outcomes', async () => {
    const headlines = [];
    for (let seed = 0; seed < 12; seed++) {
      const y = shuffle([...few.y], randomStream(seed, 'noise'));
      headlines.push(modulesHeadline(await search({ ...few, y }, { ...SMALL, permutations: 99, seed })));
    }
    const plain = headlines.filter((headline) =>
      /no larger than chance\.$|^No module was found for y\.$/.test(headline),
    );
    expect(plain.length).toBeGreaterThanOrEqual(11);
    expect(headlines.filter((headline) => headline.includes('no larger')).length).toBeGreaterThan(6);
  });

  it('does not hide one strong gene in modules of ordinary size', async () => {
    const draw = draws(4, 60);
    const marker = draw.normal();
    const y = draw.column((row) => marker[row] + draw.noise());
    const result = await search({ y, marker, ...draw.bystanders(1000) }, SMALL);
    expect(modulesHeadline(result)).toMatch(/no larger than chance, but 1 gene stands out on its own/);
    expect(result.modules[0].genes[0]).toMatchObject({ name: 'marker', familyP: 0.001 });
  });

  it('ends the search at the limit on modules', async () => {
    expect(await search(few, { ...SMALL, maxModules: 2 })).toMatchObject({
      modules: { length: 2 },
      stop: 'max-modules',
    });
  });

  it('ends the search, with a caution, where noise never lets a path end', async () => {
    const draw = draws(5, 30);
    const result = await search({ y: draw.normal(), ...draw.bystanders(300) }, { alpha: 0.5, stepSize: 0.2 });
    expect(result).toMatchObject({ modules: { length: 1 }, stop: 'step-limit' });
    expect(result.cautions.map(({ code }) => code)).toContain('step-limit');
  });
});

describe('the columns that count as genes', () => {
  const draw = draws(6, 30);
  const table = plainTable({
    y: draw.normal(),
    age: draw.normal(),
    sex: draw.column((row) => 'FM'[row % 2]),
    ...draw.bystanders(25),
  });

  it('are the numeric ones of a plain table', () => {
    expect(planModules(table, { outcome: 'y', exclude: ['noise0'] })).toMatchObject({
      notGenes: ['sex'],
      flow: { candidates: 25, dropped: [{ name: 'noise0', reason: 'excluded' }] },
    });
  });

  it('are never those of a sample sheet', () => {
    const columns = table.columns.map((column, j) => ({ ...column, origin: j < 3 ? 'samples' : 'matrix' }));
    expect(planModules({ ...table, columns }, { outcome: 'y' })).toMatchObject({
      notGenes: ['age', 'sex'],
      flow: { candidates: 25 },
    });
  });

  it('must be enough for a module', () => {
    expect(() => planModules(table, { outcome: 'y', minModuleSize: 30 })).toThrow(
      /Only 26 of the columns.*needs 30/,
    );
  });

  it('get cautions that do not speak of prediction', () => {
    expect(planModules(table, { outcome: 'sex' }).cautions.map(({ message }) => message)).toEqual([
      'With 30 rows, only strong effects can be found.',
      expect.stringMatching(/^Only 15 rows .* limits what can be found\.$/),
    ]);
  });
});

it.each([0, 0.15, 0.3])('can be cancelled once %d of the job is done', async (share) => {
  const signal = { aborted: false };
  const onProgress = ({ fraction }) => (signal.aborted ||= fraction >= share);
  await expect(search(planted.data, {}, { signal, onProgress })).rejects.toThrow(CancelledError);
});
