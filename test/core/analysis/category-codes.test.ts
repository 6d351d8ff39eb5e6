import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { predict, scoreTest } from '../../../src-core/analysis/predict';
import { matchCategories } from '../../../src-core/prepare/category-codes';
import { readTable } from '../../../src-core/table/read';
import { columnOf, contentOf, fixture, read } from '../table/reading';

const labelled = readTable({ data: fixture('exports/labels.sav') });
const SETTINGS = { outcome: 'y', validate: false };

describe('a model that learned labels', () => {
  let result;
  beforeAll(async () => void (result = await analyse(labelled, SETTINGS)));

  test.each([
    ['numbers', undefined],
    ['categories', labelled.columns],
  ])("predicts from the file's own codes, read as %s", (_, expected) => {
    const { values, flags } = predict(
      result,
      readTable({ data: fixture('exports/new-codes.csv') }, {}, expected),
    );
    // In R: predict(lm(y ~ sex + pain, zap_labels(read_sav("labels.sav"))), read.csv("new-codes.csv"))
    expect([...values]).toEqual([15.0508, 24.9055, 9.9372].map((value) => expect.closeTo(value, 2)));
    expect(flags).toEqual([]);
  });

  test('flags a code that the file did not have', () => {
    expect(predict(result, read('sex,pain\n3,5')).flags).toEqual([
      { row: 0, column: 'sex', reason: 'unseen-category' },
    ]);
  });
});

describe('a model that learned codes', () => {
  const { y, pain } = contentOf(
    readTable({ data: fixture('exports/labels.sav') }, { columns: { pain: { kind: 'numeric' } } }),
  );
  const { codes } = columnOf(labelled, 'sex');
  const text = ['y,sex,pain', ...y.map((value, row) => [value, codes[row] + 1, pain[row]])].join('\n');

  test.each(['numeric', 'categorical'])('as %s predicts the same from labels', async (kind) => {
    const coded = read(text, { columns: { sex: { kind } } });
    const result = await analyse(coded, SETTINGS);
    expect(predict(result, labelled).values).toEqual(predict(result, coded).values);
    expect(scoreTest(result, labelled)).toEqual(scoreTest(result, coded));
  });
});

describe('matching categories', () => {
  const sexes = { levels: ['Male', 'Female'], aliases: [['1'], ['2']] };

  test.each([
    ['labels win over codes', { levels: ['female', 'male'], aliases: [['1'], ['2']] }, sexes, [1, 0]],
    ['another label under the same code is unseen', { levels: ['Other'], aliases: [['2']] }, sexes, [-1]],
    ['codes and labels may be mixed', { levels: ['2.0', 'Male'] }, sexes, [1, 0]],
    ['labels that are numbers, in codes', { levels: ['1', '2'] }, { ...sexes, levels: ['0', '1'] }, [0, 1]],
    ['labels that are numbers, in labels', { levels: ['0', '1'] }, { ...sexes, levels: ['0', '1'] }, [0, 1]],
    ['a code within a label', { levels: ['1', 'living'] }, { levels: ['0:LIVING', '1:DECEASED'] }, [1, 0]],
    ['a band has no code', { levels: ['1'] }, { levels: ['1 - 4', '5 - 9'] }, [-1]],
  ])('%s', (_, given, learned, expected) => {
    expect(matchCategories(given, learned)).toEqual(expected);
  });
});
