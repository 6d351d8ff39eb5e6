import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  choose,
  codesOf,
  columnOf,
  contentOf,
  fixture,
  fixturePath,
  noticeOf,
  read,
  valuesOf,
} from './reading';

const HAVEN = JSON.parse(readFileSync(fixturePath('sas/haven.json'), 'utf8'));
const bytesOf = (name) => Buffer.from(fixture(`sas/${name}`).bytes);

/** In haven's terms: seconds for a duration, and milliseconds for a date. */
function asHaven(table, name, kind, isExact) {
  const column = columnOf(table, name);
  if (kind === 'text' || kind === 'labelled') return valuesOf(table, name);
  expect(column.kind).toBe(kind === 'date' ? 'date' : 'numeric');
  expect(column.unit).toBe(kind === 'clock' ? 'minutes' : undefined);
  const scaled = (value) =>
    kind === 'clock' ? expect.closeTo(60 * value, 9) : isExact ? value : expect.closeTo(value, 14);
  return Array.from(column.values, (value) => (Number.isNaN(value) ? null : scaled(value)));
}

test.each(Object.keys(HAVEN))('%s is what haven reads', (file) => {
  const table = read(bytesOf(file));
  expect(table.columns.map(({ name }) => name)).toEqual(Object.keys(HAVEN[file]));
  for (const [name, { kind, label, values, tags }] of Object.entries(HAVEN[file])) {
    // haven rounds at each digit of a portable file's numbers, and so reads 0.375 as 0.37499999999999994.
    expect(values, name).toEqual(asHaven(table, name, kind, !file.endsWith('.por')));
    expect(columnOf(table, name).label ?? null).toBe(label);
    const notice = table.notices.find(({ code, column }) => code === 'declared-missing' && column === name);
    for (const tag of tags) expect(notice.message).toContain(`".${tag}"`);
  }
});

describe('a SAS data set', () => {
  test.each(['deleted.sas7bdat', 'deleted-binary.sas7bdat'])('%s is without rows 2, 6 and 12', (file) => {
    const kept = ({ values }) => values.filter((_, row) => ![2, 6, 12].includes(row + 1));
    expect(Object.values(contentOf(read(bytesOf(file))))).toEqual(
      Object.values(HAVEN['little-32.sas7bdat']).map(kept),
    );
  });

  test('codes whose labels are in a catalog are pointed out, until they are read as categories', () => {
    const bytes = bytesOf('trial.sas7bdat');
    const notice = noticeOf(read(bytes), 'labels-elsewhere');
    expect(notice.column).toBe('pain');
    const table = read(bytes, choose(notice, /categories/));
    expect(columnOf(table, 'pain').levels).toEqual(['0', '1', '2', '3']);
    expect(codesOf(table)).not.toContain('labels-elsewhere');
  });

  test('a special missing value can be kept as a category', () => {
    const options = { columns: { pain: { kind: 'categorical', keep: ['.R'] } } };
    expect(valuesOf(read(bytesOf('trial.sas7bdat'), options), 'pain')[3]).toBe('.R');
  });

  test('an encoding that the file does not state is guessed, and said', () => {
    const table = read(bytesOf('big-32.sas7bdat').fill(0, 70, 71));
    expect(valuesOf(table, 'ward')[0]).toBe('Хирургия');
    expect(noticeOf(table, 'encoding').message).toContain('windows-1251');
  });
});

describe('a SAS transport file', () => {
  const replaced = (file, from, to) => {
    const bytes = bytesOf(file);
    bytes.set(Buffer.from(to), bytes.indexOf(from));
    return bytes;
  };

  test('several data sets are offered as sheets are', () => {
    const library = Buffer.concat([bytesOf('narrow.xpt'), bytesOf('trial-5.xpt').subarray(240)]);
    const table = read(library);
    expect(table).toMatchObject({ rows: 3, sheet: 'LAB', sheets: ['LAB', 'TRIAL'] });
    expect(read(library, choose(noticeOf(table, 'sheet'), /TRIAL/)).rows).toBe(8);
    expect(() => read(library, { sheet: 'x' })).toThrow('The data sets are "LAB", "TRIAL"');
  });

  test('a long format beside a long label', () => {
    const table = read(bytesOf('long-format.xpt'));
    expect(contentOf(table)).toEqual({ stage: [1, 2, 4], hb: [13.5, null, 11] });
    expect(columnOf(table, 'hb').label).toBe('Haemoglobin on the morning after the operation, in g/dL');
  });

  test('a label cut within a character does not make the file another code page', () => {
    const cut = Buffer.from('С-реактивный белок крови').subarray(0, 40);
    const table = read(replaced('trial-5.xpt', 'С-реактивный', cut));
    expect(valuesOf(table, 'site')[1]).toBe('東京');
    expect(columnOf(table, 'crp').label).toBe('С-реактивный белок кр');
  });

  test.each(['YYMMDD', 'E8601DA', 'DDMMYYP', 'MONYY', 'WORDDATE'])('the format %s shows a date', (format) => {
    const table = read(replaced('trial-5.xpt', 'DATE    ', format.padEnd(8)));
    expect(valuesOf(table, 'seen')[2]).toBe('2024-02-29');
  });

  test('moments that are shown as times of day stay moments', () => {
    const table = read(replaced('trial-5.xpt', 'DATETIME', 'TOD     '));
    expect(valuesOf(table, 'taken')[0]).toBe('2024-02-29 13:45:10');
  });
});
