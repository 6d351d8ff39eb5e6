import { afterEach, expect, test, vi } from 'vitest';
import { printJsonInParts } from '../../../src-main/cli/output';

afterEach(() => vi.restoreAllMocks());

const long = (length) => Array.from({ length }, (_, i) => ({ name: `"x${i}"\n  ]`, values: [i, NaN] }));

test.each([
  { version: '1', none: undefined, empty: [], candidates: long(4000), after: { a: [1] } },
  { first: long(2001), last: long(4001) },
])('JSON that is printed in parts is the text that it would be whole', async (record) => {
  const parts = [];
  vi.spyOn(process.stdout, 'write').mockImplementation((text, done) => parts.push(text) && done());
  await printJsonInParts(record);
  const whole = `${JSON.stringify(record, null, 2)}\n`;
  expect(parts.join('') === whole).toBe(true);
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThan(0.51 * whole.length);
});
