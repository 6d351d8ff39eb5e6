import fc from 'fast-check';
import { expect, test } from 'vitest';
import { radixOrder } from '../../../src-core/kernels/sort';
import { plainOrdering } from '../../../src-core/math/ordering';
import { randomStream } from '../../../src-core/math/random';
import { column } from '../selection/cases';

test('the radix sort orders any numbers as a stable comparison sort does', () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom(0, -0, 1, -1),
    fc.integer({ min: -50, max: 50 }).map((i) => 1 + i * 2 ** -50),
    fc.integer({ min: -50, max: 50 }).map((i) => -1e9 + i),
  );
  fc.assert(
    fc.property(fc.array(numbers, { maxLength: 400, size: 'max' }), (list) => {
      const values = Float64Array.from(list);
      expect(radixOrder(values)).toEqual(plainOrdering(values).order);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each([
  [256, Uint8Array],
  [257, Uint16Array],
  [65_536, Uint16Array],
  [65_537, Uint32Array],
])('%i rows are numbered in the smallest type', (rows, type) => {
  const random = randomStream(rows);
  const values = column(rows, () => 1.7e9 + random() * 3000);
  const order = radixOrder(values);
  expect(order).toBeInstanceOf(type);
  expect(order.join()).toBe(plainOrdering(values).order.join());
});
