import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeValue, encodeValue } from '../../../src-main/projects/encoding';

function partOf(json: string, arrayBytes: number): Uint8Array {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(json.length);
  return Buffer.concat([length, Buffer.from(json), Buffer.alloc(arrayBytes)]);
}

describe('the encoding of results', () => {
  it('gives back any plain data with typed arrays', () => {
    const leaf = fc.oneof(
      fc.double().map((value) => value + 0),
      fc.string({ unit: 'binary' }),
      fc.constantFrom(null, true),
      fc.float64Array(),
      fc.int32Array(),
      fc.uint8Array(),
      fc.uint16Array(),
    );
    const key = fc.constantFrom('a', '$', 'entries', 'offset', '7', '2');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc.array(fc.option(tie('value'), { nil: undefined }), { maxLength: 4 }),
        fc.dictionary(key, tie('value'), { noNullPrototype: true }),
      ),
    }));
    fc.assert(
      fc.property(value, (value) => void expect(decodeValue(encodeValue(value))).toStrictEqual(value)),
      { seed: 1, numRuns: 300 },
    );
  });

  it('stores a view without the rest of its buffer', () => {
    const view = Float64Array.from({ length: 1000 }, (_, i) => i).subarray(3, 5);
    expect(encodeValue(view).length).toBeLessThan(100);
    expect(decodeValue(encodeValue(view))).toEqual(Float64Array.of(3, 4));
  });

  it('refuses what it would silently lose', () => {
    expect(() => encodeValue({ counts: new Map([[1, 2]]) })).toThrow(/Map cannot be stored/);
  });

  it('keeps a key named __proto__ as a key', () => {
    const value = decodeValue(partOf('{"__proto__":{"polluted":true}}', 0));
    expect([Object.keys(value), value.polluted]).toEqual([['__proto__'], undefined]);
  });

  it.each([
    ['claims more bytes than there are', '{"$":"Float64Array","offset":0,"bytes":8e9}', 8],
    ['claims the same bytes twice', `[${Array(2).fill('{"$":"Uint8Array","offset":0,"bytes":8}')}]`, 8],
    ['holds half a number', '{"$":"Float64Array","offset":0,"bytes":4}', 4],
    ['names an unknown type', '{"$":"Function","offset":0,"bytes":0}', 0],
    ['has bytes left over', '1', 8],
  ])('refuses a part that %s', (_, json, arrayBytes) => {
    expect(() => decodeValue(partOf(json, arrayBytes))).toThrow();
  });
});
