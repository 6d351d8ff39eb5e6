import { Command } from 'commander';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { READING_FLAGS, readOptionsToArguments } from '../../../src-core/table/flags';
import { mergeReadOptions, readOptionsSchema } from '../../../src-core/table/options';
import { addReadingOptions, readOptionsOf, readTableFromFlags } from '../../../src-main/cli/reading-options';
import { fixturePath } from '../../core/table/reading';

const flagsOf = (args) =>
  addReadingOptions(new Command().exitOverride()).parse(args, { from: 'user' }).opts();
const parse = (...args) => readOptionsOf(flagsOf(args));

/** Any value that a part of the schema allows, so that an option without a flag fails the test. */
function arbitraryOf(schema) {
  const text = fc.string({ unit: fc.constantFrom(...'a-9,=\\ "é'), minLength: 1, maxLength: 5 });
  const { type, innerType, shape, valueType } = schema.def;
  if (type === 'optional') return arbitraryOf(innerType);
  if (type === 'record') return fc.dictionary(text, arbitraryOf(valueType), { maxKeys: 3 });
  if (type === 'object') {
    const parts = Object.entries(shape).map(([key, part]) => [key, arbitraryOf(part)]);
    return fc.record(Object.fromEntries(parts), { requiredKeys: [] });
  }
  if (type === 'enum') return fc.constantFrom(...schema.options);
  const number = fc.integer({ min: type === 'number' ? Math.max(schema.minValue, -99) : 0, max: 99 });
  return { string: text, array: fc.array(text, { maxLength: 3 }), boolean: fc.boolean(), number }[type];
}

describe('reading options', () => {
  test('every overrule comes back from the flags that are printed for it', () => {
    fc.assert(
      fc.property(arbitraryOf(readOptionsSchema), (options) => {
        expect(parse(...readOptionsToArguments(options))).toEqual(mergeReadOptions({}, options));
      }),
      { seed: 1, numRuns: 150 },
    );
  });

  test('as a user types them', () => {
    expect(
      parse('--missing', '-99,999', '--missing', 'ND', '--kind', 'a=b=text', '--samples-sheet', 'Key'),
    ).toEqual({
      missing: ['-99', '999', 'ND'],
      columns: { 'a=b': { kind: 'text' } },
      samples: { sheet: 'Key' },
    });
  });

  test('no flag has two meanings', () => {
    expect(new Set(READING_FLAGS.map(({ flag }) => flag)).size).toBe(READING_FLAGS.length);
  });

  test.each([
    [['--decimal', 'dot'], '--decimal takes one of point, comma, not "dot"'],
    [['--kind', 'age'], '--kind takes COLUMN=VALUE'],
    [['--last-row', '0'], '--last-row takes a row number from 1'],
  ])('%j is refused', (args, message) => {
    expect(() => parse(...args)).toThrow(message);
  });

  test('a column that the file does not have is a mistake', async () => {
    const flags = flagsOf(['--kind', 'agee=text']);
    await expect(readTableFromFlags(fixturePath('text/missing-code.csv'), flags)).rejects.toThrow('"agee"');
  });
});

describe('merging', () => {
  test('keeps the other overrules of a column, and undefined takes one back', () => {
    const base = { columns: { a: { kind: 'text', missing: ['9'] }, b: { kind: 'date' } } };
    const change = { columns: { a: { kind: 'numeric' }, b: { kind: undefined } } };
    expect(mergeReadOptions(base, change)).toStrictEqual({
      columns: { a: { kind: 'numeric', missing: ['9'] } },
    });
  });

  test('row numbers do not follow to another sheet', () => {
    expect(mergeReadOptions({ sheet: 'A', headerRow: 3 }, { sheet: 'B' })).toStrictEqual({ sheet: 'B' });
  });
});
