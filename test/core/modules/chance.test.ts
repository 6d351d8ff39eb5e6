import { describe, expect, it } from 'vitest';
import { compareSizes, familyP } from '../../../src-core/modules/chance';
import { sizesOfShuffles } from '../../../src-core/modules/shuffles';
import { randomStream } from '../../../src-core/math/random';

const repeated = (count, groups) => Array.from({ length: count }, () => groups);

describe('compareSizes', () => {
  it('sets each module against the groups at its place, and counts only modules in the total', () => {
    const shuffles = [...repeated(10, [30, 12]), ...repeated(8, [40, 22, 5]), [50, 25, 21, 3]];
    const { total, modules } = compareSizes([50, 30, 20], shuffles, 20);
    expect(total).toMatchObject({ chanceSize: 30, sizeP: 1 / 20, largerThanChance: true });
    expect(modules).toMatchObject([
      { chanceSize: 30, sizeP: 2 / 20, largerThanChance: false },
      { chanceSize: 12, sizeP: 1 / 20, largerThanChance: true },
      { chanceSize: 0, sizeP: 2 / 20, largerThanChance: false },
    ]);
  });

  it('calls no module larger unless all together are', () => {
    const { total, modules } = compareSizes([45], repeated(99, [30, 25, 4]), 20);
    expect(total.largerThanChance).toBe(false);
    expect(modules).toMatchObject([{ sizeP: 0.01, largerThanChance: false }]);
  });

  it('passes at most 2 of 200 exchangeable searches, however many modules each has', () => {
    const random = randomStream(1, 'sizes');
    const searches = Array.from({ length: 200 }, () =>
      Array.from({ length: 15 }, () => 20 + Math.floor(500 * random())),
    );
    const passing = searches.filter((sizes, i) => {
      const { total, modules } = compareSizes(sizes, searches.toSpliced(i, 1), 20);
      return [total, ...modules].some(({ largerThanChance }) => largerThanChance);
    });
    expect(passing).toHaveLength(2);
  });
});

it('counts the real outcome, and ties, in a family-wise p-value', () => {
  expect([-30, -9, -1].map((logP) => familyP(logP, [-12, -9, -5]))).toEqual([1 / 4, 3 / 4, 1]);
});

describe('the bound on shuffling', () => {
  const search = { predictors: { length: 20_000 }, outcome: { length: 100 }, options: { minModuleSize: 20 } };
  async function shufflesRun(steps, genes) {
    const runner = { map: async (_task, _shared, inputs) => inputs.map(() => ({ sizes: [1000], steps })) };
    return (await sizesOfShuffles(search, { genes, permutations: 199 }, { runner, onShare() {} })).length;
  }

  it('leaves short searches alone', async () => expect(await shufflesRun(300, 900)).toBe(199));
  it('ends long ones once the verdict is settled', async () => expect(await shufflesRun(4000, 900)).toBe(19));
  it('goes on while the verdict is open', async () => expect(await shufflesRun(4000, 1100)).toBe(199));
  it('ends endless ones regardless', async () => expect(await shufflesRun(20_000, 1100)).toBe(39));
});
