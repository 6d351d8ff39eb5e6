import { describe, expect, test } from 'vitest';
import { threadsFor } from '../../../src-main/threads/budget';
import { needsOf } from '../../../src-main/threads/needs';

const laptop = { bytes: 8e9, cores: 16 };
const threads = (once, perThread, allowance = {}) =>
  threadsFor({ once, perThread }, allowance, 'the limit', laptop);

describe('the number of threads', () => {
  test('for a small job is one per core up to ten, or as asked', () => {
    expect([
      threads(1e8, 1e7),
      threads(1e8, 1e7, { threads: 3 }),
      threads(1e8, 1e7, { threads: 32 }),
    ]).toEqual([10, 3, 32]);
  });

  test('is what fits in half of the machine, or in the limit', () => {
    expect(
      [{}, { threads: 8 }, { memory: 2199 }, { memory: 2200 }].map((given) => threads(1e9, 6e8, given)),
    ).toEqual([5, 5, 1, 2]);
  });

  test('keeps a large table within four times its size and 300 MB, but is two at least, unless a limit is set', () => {
    const forTable = (perThread, allowance = {}) =>
      threadsFor({ once: 1e9, perThread, table: 4e8 }, allowance, 'the limit', laptop);
    expect([
      forTable(3e8),
      forTable(3e8, { threads: 8 }),
      forTable(6e8),
      forTable(3e8, { memory: 4000 }),
    ]).toEqual([3, 3, 2, 10]);
  });

  test('is one for a job beyond half of the machine, if no limit was set', () => {
    expect(threads(3e9, 3e9)).toBe(1);
  });

  test('a job that cannot fit is refused with its need, which is then enough as a limit', () => {
    expect(() => threads(1e9, 6.04e8, { memory: 1500 })).toThrow(
      /about 1,610 MB.*limit is 1,500 MB. Raise the limit, or leave out/,
    );
    expect(threads(1e9, 6.04e8, { memory: 1610 })).toBe(1);
    expect(() => threads(4e9, 4e9)).toThrow(/about 8,000 MB.*this computer has 8,000 MB/);
    expect(threads(4e9, 4e9, { memory: 12_000 })).toBe(2);
  });
});

test('leaving columns out lowers the need, as the refusal promises', () => {
  const values = new Float64Array(10_000);
  const columns = Array.from({ length: 1000 }, (_, j) => ({ name: `x${j}`, kind: 'numeric', values }));
  const table = { rows: values.length, columns, notices: [] };
  const [all, few] = [[], columns.slice(10).map(({ name }) => name)].map((out) =>
    needsOf('analysis', table, { exclude: out }),
  );
  expect(few.perThread).toBeLessThan(all.perThread / 1.5);
  expect(few.once).toBeGreaterThan(8 * 10_000 * 1000);
});
