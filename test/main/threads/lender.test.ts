import { expect, test } from 'vitest';
import { poolLender } from '../../../src-main/threads/lender';

function lender(bytes = 0) {
  const pools = [];
  function create() {
    const pool = { closed: false, close: async () => (pool.closed = true) };
    pools.push(pool);
    return pool;
  }
  const withPool = poolLender(create, () => bytes);
  return {
    withPool,
    numberOf: async (pool) => pools.indexOf(pool),
    closed: () => pools.map((p) => p.closed),
  };
}

test('one job after another gets the same pool', async () => {
  const { withPool, numberOf, closed } = lender();
  expect([await withPool(numberOf), await withPool(numberOf)]).toEqual([0, 0]);
  expect(closed()).toEqual([false]);
});

test('two jobs at once get one each, and only one is kept', async () => {
  const { withPool, numberOf, closed } = lender();
  expect(await Promise.all([withPool(numberOf), withPool(numberOf)])).toEqual([0, 1]);
  expect(closed()).toEqual([false, true]);
});

test('a pool is not used again after a failure', async () => {
  const { withPool, numberOf, closed } = lender();
  await expect(withPool(() => Promise.reject(new Error('A worker died.')))).rejects.toThrow('A worker died.');
  expect(await withPool(numberOf)).toBe(1);
  expect(closed()).toEqual([true, false]);
});

test('a pool is closed when the process holds much memory', async () => {
  const { withPool, numberOf, closed } = lender(2e9);
  await withPool(numberOf);
  expect(closed()).toEqual([true]);
});
