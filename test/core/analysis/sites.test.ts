import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { planAnalysis, setUp } from '../../../src-core/analysis/plan';
import { cellText } from '../../../src-core/figures/data-table';
import { sitesFigure, sitesFinding, sitesTable } from '../../../src-core/figures/sites';
import { sitesOf } from '../../../src-core/prepare/sites';
import { KINDS, NEW_KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

const QUICK = { outcome: 'y', site: 'centre', validate: false };
const rowsWhere = (data, keep) =>
  Object.fromEntries(
    Object.entries(data).map(([name, values]) => [name, values.filter((_, i) => keep(data.centre[i]))]),
  );

describe('leaving out each site', () => {
  const { column, normal, noise } = draws(1, 240);
  const [dose, local] = [normal(), normal()];
  const centre = column((i) => 'ABC'[i % 3]);
  // Site C is 2 higher, and only there does `local` act.
  const y = column((i) => 2 * dose[i] + (centre[i] === 'C' ? 2 + 2 * local[i] : 0) + 0.5 * noise());
  const data = { y, dose, local, centre };

  it('gives what an analysis of the other sites gives on that site as its test rows', async () => {
    const fractions = [];
    const result = await analyse(plainTable(data), QUICK, {
      onProgress: ({ fraction }) => fractions.push(fraction),
    });
    const [others, own] = [(site) => site !== 'C', (site) => site === 'C'].map((keep) =>
      plainTable(rowsWhere(data, keep)),
    );
    const apart = await analyse(
      others,
      { outcome: 'y', exclude: ['centre'], validate: false },
      { test: own },
    );
    const { site, rows, selected, performance } = result.sites.sites[2];
    expect([site, rows, selected]).toEqual(['C', 80, ['dose']]);
    expect(performance.rmse).toBeCloseTo(apart.test.rmse, 6);
    expect(Math.abs(performance.meanError + 2)).toBeLessThan(0.6);
    expect(result.candidates.map(({ name }) => name).sort()).toEqual(['dose', 'local']);
    expect(sitesFinding(result, result.sites)).toContain(
      'Without one site or another, local was no longer selected.',
    );
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  });

  it('keeps a patient who was seen at two sites out of the training rows of both', () => {
    const table = plainTable({ ...data, id: column((i) => i >> 1) });
    const { roles } = setUp(table, { ...QUICK, group: 'id' });
    const { groups } = roles.dataset;
    for (const { training, heldOut } of sitesOf(table, roles, 'centre')) {
      const seen = new Set(training.map((row) => groups[row]));
      expect([training.length, heldOut.filter((row) => seen.has(groups[row])).length]).toEqual([80, 0]);
    }
  });

  it('says what became of a tiny site, of one that is nearly all, and of rows without any', async () => {
    const uneven = column((i) => (i < 4 ? 'tiny' : i < 16 ? 'small' : i < 18 ? null : 'main'));
    const result = await analyse(plainTable({ ...data, centre: uneven }), QUICK);
    const { sites, overall, rowsWithoutSite } = result.sites;
    expect(sites.map((each) => [each.site, 'selected' in each, 'performance' in each])).toEqual([
      ['main', false, false],
      ['small', true, true],
      ['tiny', true, false],
    ]);
    expect([overall.rows, rowsWithoutSite]).toEqual([16, 2]);
    expect(sitesFinding(result, result.sites)).toContain('Without main, too few rows or events remain');
    expect(sitesTable(result, result.sites).note).toMatch(/fewer than 10 patients.*2 rows name no site/);
  });

  it('can adjust for the site as well', async () => {
    const result = await analyse(plainTable(data), { ...QUICK, adjust: ['centre'] });
    expect(result.sites.overall.r2).toBeGreaterThan(0.3);
    expect(sitesTable(result, result.sites).note).toContain('The site is adjusted for');
  });

  it.each([
    ['dose', /from 2 to 50 sites, and "dose" names 240/],
    ['same', /"same" names 1 /],
    ['y', /cannot be both the outcome and the column that names the site/],
    ['absent', /absent/],
  ])('refuses %s as the site before it starts', (site, message) => {
    expect(() => planAnalysis(plainTable({ ...data, same: column(() => 1) }), { ...QUICK, site })).toThrow(
      message,
    );
  });

  it.each(['binary', ...NEW_KINDS])(
    'scores %s, also at a site where all have the same outcome',
    async (name) => {
      const drawn = KINDS[name].draw(dose, draws(2, 240).random);
      const alike = new Set(
        [...drawn.y.keys()].filter((i) => drawn.y[i] === [...drawn.y].sort()[0]).slice(0, 12),
      );
      const table = plainTable({ dose, ...drawn, centre: column((i) => (alike.has(i) ? 3 : i % 2)) });
      const result = await analyse(table, { ...QUICK, ...KINDS[name].settings });
      expect(JSON.stringify(result.sites)).not.toContain('null');
      expect(result.sites.sites.map(({ selected }) => selected)).toEqual([['dose'], ['dose'], ['dose']]);
      const { rows } = sitesTable(result, result.sites);
      expect(rows.map(([site]) => site)).toEqual(['0', '1', '3', 'All sites']);
      const [, estimate, low, high] = sitesFigure(result, result.sites).data.rows.at(-1).map(cellText);
      expect(cellText(rows[3][2])).toBe(`${estimate} (${low} to ${high})`);
    },
  );
});
