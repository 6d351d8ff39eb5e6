import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indicesIn, virtualAxis } from '../../../src-renderer/components/virtual-axis';

describe('a virtual axis', () => {
  it('shows the items that overlap the view, and no others', () => {
    const axis = virtualAxis(100, 30, 100, 45);
    expect(indicesIn(axis)).toEqual([1, 2, 3, 4]);
    expect(axis).toMatchObject({ length: 3000, shift: -15 });
  });

  it('shows nothing of an empty list, and all of a short one', () => {
    expect(indicesIn(virtualAxis(0, 30, 100, 0))).toEqual([]);
    expect(indicesIn(virtualAxis(2, 30, 100, 500))).toEqual([0, 1]);
  });

  it('reaches the last of five million rows within a length that a browser can lay out', () => {
    const { length } = virtualAxis(5e6, 28, 500, 0);
    expect(length).toBeLessThan(2 ** 25 / 4);
    expect(virtualAxis(5e6, 28, 500, length - 500).end).toBe(5e6);
  });

  it('brings any item wholly into view from any position', () => {
    const share = fc.double({ min: 0, max: 1, noNaN: true });
    const property = fc.property(fc.integer({ min: 30, max: 5e6 }), share, share, (count, from, to) => {
      const index = Math.round(to * (count - 1));
      const start = Math.round(from * (virtualAxis(count, 28, 500, 0).length - 500));
      const { first, shift } = virtualAxis(count, 28, 500, virtualAxis(count, 28, 500, start).reveal(index));
      const top = (index - first) * 28 + shift;
      expect(top).toBeGreaterThan(-0.01);
      expect(top + 28).toBeLessThan(500.01);
    });
    fc.assert(property, { seed: 1 });
  });
});
