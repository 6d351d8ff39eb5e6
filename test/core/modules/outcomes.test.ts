import { describe, expect, it } from 'vitest';
import { parseGmt } from '../../../src-core/enrichment/gmt';
import { indices, mean } from '../../../src-core/math/vectors';
import { analyseModules, planModules } from '../../../src-core/modules/analyse';
import { geneFigure } from '../../../src-core/modules/figures/gene';
import { modulesMethods } from '../../../src-core/modules/report/methods';
import { shuffled } from '../../../src-core/modules/search';
import { modulesSettingsToArguments } from '../../../src-core/modules/settings';
import { kindOf } from '../../../src-core/outcomes/kinds';
import { falseAlarms } from '../../support/follow-up-batches';
import { KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

const sets = parseGmt('pathway\tna\tacting0\tacting1', { name: 'sets.gmt' });

function study(name) {
  const { random, normal, column, noise, bystanders } = draws(5, 150);
  const activity = normal();
  const acting = Array.from(indices(10), (j) => [`acting${j}`, column((i) => activity[i] + 0.5 * noise())]);
  const table = plainTable({
    ...Object.fromEntries(acting),
    ...bystanders(60),
    ...KINDS[name].draw(activity, random),
  });
  return { table, settings: { outcome: 'y', minModuleSize: 3, permutations: 19, ...KINDS[name].settings } };
}

describe('modules for other outcomes', () => {
  it.each(['survival', 'competing', 'ordinal'])(
    'find the genes that act on %s, and no other',
    async (name) => {
      const { table, settings } = study(name);
      const result = await analyseModules(table, settings, sets);
      const strong = [
        ...result.modules.flatMap(({ genes }) => genes),
        ...result.remainder,
        ...result.passedOver,
      ].filter(({ standsOut }) => standsOut);
      expect(strong.map((gene) => gene.name.replace(/\d+/, ''))).toEqual(Array(10).fill('acting'));
      expect(strong.every(({ spearman }) => spearman > 0)).toBe(true);
      expect([result.flow.candidates, result.notGenes]).toEqual([70, []]);

      const timed = 'time' in settings;
      const { data } = geneFigure({ ...strong[0], number: 1 }, result);
      expect(data.columns.some(({ heading }) => heading === 'At risk')).toBe(timed);
      if (!timed) expect(data.rows.map(([grade]) => grade)).toEqual(['0', '1', '2', '3', '4']);
      expect(modulesMethods(result).includes('risk sets')).toBe(timed);
      expect(modulesSettingsToArguments(result.settings)).toContain(timed ? '--time' : '--outcome-kind');
    },
  );

  it.each([
    ['classes', /has 3 categories, and modules are for one contrast/],
    ['count', /not valid for counts over different exposures \("exposure"\)/],
  ])('refuse %s before they start', (name, message) => {
    const { table, settings } = study(name);
    expect(() => planModules(table, settings)).toThrow(message);
  });
});

describe('a shuffle of times to an event', () => {
  it('gives an event to each row at risk equally often, and never to one that had left', () => {
    const outcome = {
      kind: 'survival',
      values: Float64Array.of(0, 0, 1, 0),
      times: Float64Array.of(9, 5, 5, 1),
    };
    const search = {
      outcome: outcome.values,
      eventOrder: kindOf(outcome).eventOrder(outcome),
      options: { seed: 1 },
    };
    const shuffles = Array.from(indices(1500), (number) => shuffled(search, number));
    const shares = [0, 1, 2, 3].map((row) => mean(shuffles.map((events) => events[row])));
    expect(shares).toEqual([...Array(3).fill(expect.closeTo(1 / 3, 1)), 0]);
  });

  it('raises far fewer false alarms than a free one where genes go with the length of follow-up', () => {
    const { atRisk, free } = falseAlarms({ sets: 200, hazard: 0.08 });
    expect(atRisk).toBeLessThan(free / 3);
    expect(free).toBeGreaterThan(0.25);
  });
});
