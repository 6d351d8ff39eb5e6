import { expect, test } from 'vitest';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { fitProcedure, predictProcedure } from '../../../src-core/analysis/procedure';
import { borrowZeros, lendingMemory } from '../../../src-core/math/borrowed';
import { indices } from '../../../src-core/math/vectors';
import { simulate } from '../../../src-core/study/simulate';

test('arrays are apart from each other, and start as zeros in memory that was used before', () => {
  const buffers = new Set();
  for (const round of [1, 2]) {
    lendingMemory(() => {
      const first = borrowZeros(3);
      expect([...first]).toEqual([0, 0, 0]);
      first.fill(round);
      lendingMemory(() => void borrowZeros(2).fill(9));
      borrowZeros(4).fill(9);
      expect([...first]).toEqual([round, round, round]);
      buffers.add(first.buffer);
    });
  }
  expect(buffers.size).toBe(1);
});

test('an array made outside, even after a failure, or too large to lend, lasts', () => {
  expect(() => lendingMemory(() => JSON.parse('{'))).toThrow(SyntaxError);
  const lasting = [borrowZeros(5).fill(1), lendingMemory(() => borrowZeros(2 ** 22 + 1).fill(1))];
  lendingMemory(() => void borrowZeros(100).fill(9));
  expect(lasting.map((array) => array[0])).toEqual([1, 1]);
});

test.each<[string, (array: Float64Array) => unknown]>([
  ['a record', (errors) => ({ folds: [{ errors }] })],
  ['the values of a Map', (array) => new Map([['errors', array]])],
  ['the keys of a Map', (array) => ({ known: new Map([[array, 1]]) })],
  ['a Set', (array) => new Set([array])],
  ['a view of another type', (array) => new Uint8Array(array.buffer, 0, 8)],
])('a result with borrowed memory in %s is refused', (_, hold) => {
  expect(() => lendingMemory(() => hold(borrowZeros(3)))).toThrow('holds borrowed memory');
  expect(() => lendingMemory(() => hold(borrowZeros(3).slice()))).not.toThrow();
});

class Holder {
  readonly #array: Float64Array;
  constructor(array: Float64Array) {
    this.#array = array;
  }
  first(): number {
    return this.#array[0];
  }
}

test.each<[string, (array: Float64Array) => unknown]>([
  ['a closure', (array) => ({ at: (i: number) => array[i] })],
  ['a getter', (array) => Object.defineProperty({}, 'first', { get: () => array[0] })],
  ['a private field', (array) => new Holder(array)],
  ['a WeakMap', (array) => new WeakMap([[Holder, array]])],
  ['an iterator', (array) => array.values()],
  ['a promise', (array) => Promise.resolve(array)],
  ['a bare buffer', (array) => array.buffer],
])('a result that could hide borrowed memory in %s is refused', (_, hide) => {
  expect(() => lendingMemory(() => hide(borrowZeros(3)))).toThrow('Return plain data');
});

test('an array that is kept beside the result holds no number afterwards', () => {
  const kept = new Map<string, Float64Array>();
  lendingMemory(() => void kept.set('errors', borrowZeros(2).fill(1)));
  expect(kept.get('errors')).toEqual(Float64Array.of(NaN, NaN));
});

// A cache that kept a borrowed array from one fit to the next would change the second.
test.each([
  ['refined', 'additive'],
  ['published', 'mars'],
  ['refined', 'forest'],
  ['published', 'svm'],
])('the %s method with the %s model predicts the same in borrowed memory', (method, model) => {
  const draw = () => simulate({ rows: 120, candidates: 30, truePredictors: 3, testRows: 20 });
  const settings = resolveSettings({ outcome: 'y', method, model });
  const predictor =
    ({ training, test: unseen }: ReturnType<typeof draw>) =>
    (rows: number) =>
      predictProcedure(fitProcedure(training, indices(rows), settings, { seed: 1 }), unseen);
  const expected = [100, 80].map(predictor(draw()));
  expect(new Set(expected[0].values).size).toBeGreaterThan(1);
  const predict = predictor(draw());
  expect([100, 80].map((rows) => lendingMemory(() => predict(rows)))).toEqual(expected);
});
