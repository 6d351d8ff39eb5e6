import { describe, expect, it } from 'vitest';
import { countCells, snapped } from '../../../src-core/figures/binning';
import { quantileGroups } from '../../../src-core/figures/groups';

const axis = (values: ArrayLike<number>, min: number, max: number, cells: number) => ({
  values: Float64Array.from(values),
  min,
  max,
  cells,
});

describe('counting rows in cells', () => {
  it('counts the upper limit in the last cell, and a missing value in none', () => {
    const across = axis([0, 0.9, 1, 2, NaN, 1.5], 0, 2, 2);
    const up = axis([0, 0, 0, 1, 0, NaN], 0, 1, 2);
    expect([...countCells(across, up)]).toEqual([2, 1, 0, 1]);
  });

  it.each([1, 0.1])('shows no stripes in uniform values recorded to the nearest %s', (unit) => {
    const values = Array.from({ length: 900 }, (_, i) => (20 + (i % 90)) * unit);
    const one = axis(Array(900).fill(0), 0, 1, 1);
    const heights = (across) => new Set([...countCells(across, one)].filter(Boolean).slice(1, -1));
    const plain = axis(values, 16 * unit, 113 * unit, 60);
    expect(heights(plain).size).toBe(2);
    expect(heights(snapped(plain)).size).toBe(1);
    expect(countCells(snapped(plain), one).reduce((a, b) => a + b)).toBe(900);
  });

  it('leaves the cells of unrounded values alone', () => {
    const plain = axis([0.1, 1 / 3, Math.SQRT2, Math.PI], 0, 4, 60);
    expect(snapped(plain)).toBe(plain);
  });
});

describe('groups of similar rows', () => {
  it('makes ten of equal size, with their means', () => {
    const x = Float64Array.from({ length: 100 }, (_, i) => 100 - i);
    const groups = quantileGroups(
      x,
      x.map((value) => 2 * value),
    );
    expect(groups).toEqual(
      Array.from({ length: 10 }, (_, g) => ({ rows: 10, meanX: 10 * g + 5.5, meanY: 20 * g + 11 })),
    );
  });

  it('gives each of a few values its own group, however rare', () => {
    const x = Float64Array.from([...Array(95).fill(0), 1, 1, 1, 2, NaN]);
    expect(quantileGroups(x, x).map(({ rows }) => rows)).toEqual([95, 3, 1]);
  });
});
