import { describe, expect, it } from 'vitest';
import { adjustFalseDiscovery, hypergeometricTail } from '../../../src-core/enrichment/statistics';

describe('hypergeometricTail', () => {
  // R: phyper(hits - 1, size, universe - size, drawn, lower.tail = FALSE)
  it.each([
    [3, 15, 130, 18903, 0.000136126719843347],
    [1, 10, 5, 50, 0.689437217995431],
    [120, 300, 150, 7000, 2.40543975792249e-145],
    [2, 1000, 200, 5000, 1],
    [8, 45, 12, 50, 0.99962619645453],
  ])('agrees with R for %i hits in a set of %i', (hits, size, drawn, universe, expected) => {
    expect(hypergeometricTail(universe)(hits, size, drawn) / expected).toBeCloseTo(1, 8);
  });

  it('is the share of all possible lists with as many hits', () => {
    const ones = (bits) => bits.toString(2).replaceAll('0', '').length;
    const lists = Array.from({ length: 2 ** 10 }, (_, bits) => bits).filter((bits) => ones(bits) === 7);
    for (let hits = 0; hits <= 6; hits++) {
      const share = lists.filter((bits) => ones(bits & 0b11111) >= hits).length / lists.length;
      expect(hypergeometricTail(10)(hits, 5, 7)).toBeCloseTo(share, 12);
    }
  });
});

it('adjusts p-values as R’s p.adjust(method = "BH") does', () => {
  const adjusted = adjustFalseDiscovery([0.01, 0.04, 0.03, 0.005, 0.9, 0.04, 1, 0.2]);
  const expected = [0.04, 0.064, 0.064, 0.04, 1, 0.064, 1, 0.266666666666667];
  expect([...adjusted]).toEqual(expected.map((value) => expect.closeTo(value, 12)));
});
