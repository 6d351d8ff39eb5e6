import { describe, expect, it } from 'vitest';
import { createUniverse, enrich } from '../../../src-core/enrichment/enrich';
import { parseGmt } from '../../../src-core/enrichment/gmt';

const genes = (from, to) => Array.from({ length: to - from }, (_, i) => `G${from + i}`);
const setsOf = (sets) =>
  parseGmt(
    Object.entries(sets)
      .map(([id, members]) => [id, 'na', ...members].join('\t'))
      .join('\n'),
    { name: 'sets.gmt' },
  );
const sets = setsOf({ a: genes(0, 10), b: genes(10, 30), c: genes(30, 50) });

describe('enrich', () => {
  it('tests a term, and adjusts for the terms without a hit too', () => {
    const { terms } = enrich(genes(0, 3), createUniverse(sets));
    const p = (10 * 9 * 8) / (50 * 49 * 48);
    expect(terms).toEqual([
      {
        id: 'a',
        name: 'a',
        hits: 3,
        size: 10,
        expected: 0.6,
        p: expect.closeTo(p, 12),
        adjustedP: expect.closeTo(3 * p, 12),
        genes: ['G0', 'G1', 'G2'],
      },
    ]);
  });

  it('counts a gene once however it is spelt, and names the genes it does not know', () => {
    const result = enrich(['G1', 'g1', ' G1', 'G2', 'nonsense', 'nonsense'], createUniverse(sets));
    expect(result).toMatchObject({ recognised: 2, unrecognised: ['nonsense'], terms: [{ hits: 2 }] });
  });

  it('counts sizes within the genes that were analysed', () => {
    const universe = createUniverse(sets, { genes: [...genes(5, 22), ...genes(30, 40), 'unknown'] });
    expect(universe).toMatchObject({ size: 27, unrecognised: ['unknown'] });
    const result = enrich(['G5', 'G10', 'G11', 'G49'], universe);
    expect(result).toMatchObject({ recognised: 3, outsideUniverse: ['G49'] });
    // Term a is down to five genes. For b: two or three of three draws among its 12, of 27.
    const p = (66 * 15 + 220) / 2925;
    expect(result.terms).toMatchObject([{ id: 'b', hits: 2, size: 12, p: expect.closeTo(p, 12) }]);
  });

  it('tests terms of 10 to 1,000 genes, both ends included', () => {
    const sized = setsOf(Object.fromEntries([9, 10, 1000, 1001].map((size) => [`n${size}`, genes(0, size)])));
    expect(createUniverse(sized).terms.map(({ id }) => id)).toEqual(['n10', 'n1000']);
  });
});
