import { describe, expect, test } from 'vitest';
import {
  choose,
  codesOf,
  columnOf,
  contentOf,
  namesOf,
  noticeOf,
  questionOf,
  read,
  valuesOf,
} from './reading';

const ROWS = 'p1,140,4.5\np2,138,3.5\np3,136,5.5\np4,141,4\n';
const TABLE = `case,Na,K\n${ROWS}`;
const CONTENT = { case: ['p1', 'p2', 'p3', 'p4'], Na: [140, 138, 136, 141], K: [4.5, 3.5, 5.5, 4] };

describe('what stands around a table is left out, with a notice', () => {
  test.each([
    ['a title', `Ward audit\n${TABLE}`, 'title'],
    ['a padded title with a comma', `"Audit, 2024",,\n${TABLE}`, 'title'],
    ['a title with commas that nothing quotes', `Audit of wards A, B, C and D\n\n${TABLE}`, 'title'],
    ['notes of two cells', `Site:,Leeds,\nExported:,2024-05-03,\n${TABLE}`, 'title'],
    ['comments', `# units: mmol/l, mmol/l, none\n# by hand\n${TABLE}`, 'title'],
    ['a row of units', `case,Na,K\n,mmol/l,mmol/l\n${ROWS}`, 'units-row'],
    ['a row of descriptions', `case,Na,K\nWho,Sodium in serum,Potassium in serum\n${ROWS}`, 'units-row'],
    ['a row of dashes for units', `case,Na,K\n,-,-\n${ROWS}`, 'units-row'],
    ['a footer', `${TABLE}Source: the laboratory\n`, 'footer'],
    ['a count of rows', `${TABLE}(4 rows)\n`, 'footer'],
    ['an end mark', `${TABLE}END,,\n`, 'footer'],
    ['totals', `${TABLE}Total,555,17.5\n`, 'footer'],
    ['summaries', `${TABLE}\nMean,138.75,4.4\nSD,2.2,0.85\n`, 'footer'],
    ['totals without a label', `${TABLE},555,17.5\n`, 'footer'],
    ['empty rows', TABLE.replace('p3', '\n,,\np3'), 'empty-rows'],
    ['empty columns', TABLE.replace(/^(?=.)/gm, ',,'), 'empty-columns'],
    ['the header once more', TABLE.replace('p3', 'case,Na,K\np3'), 'repeated-header'],
  ])('%s', (_, text, code) => {
    const table = read(text);
    expect(contentOf(table)).toEqual(CONTENT);
    expect(codesOf(table)).toEqual([code]);
  });

  test.each([
    [
      'Markdown',
      '| case | Na | K |\n|---|--:|--:|\n' + ROWS.replace(/^(.+)$/gm, '|$1|').replaceAll(',', ' | '),
    ],
    ['psql', ` case | Na | K\n------+----+---\n${ROWS.replaceAll(',', ' | ')}(4 rows)\n`],
    ['separators after every row', TABLE.replaceAll('\n', ',\n')],
    ['separators after the data only', `case,Na,K\n${ROWS.replaceAll('\n', ',\n')}`],
    ['aligned columns', '  case    Na     K\n' + ROWS.replace(/^(?=.)/gm, '  ').replaceAll(',', '    ')],
    ['a blank line after each', TABLE.replaceAll('\n', '\r\r\n')],
  ])('%s', (_, text) => {
    expect(contentOf(read(text))).toEqual(CONTENT);
  });

  test('a report is not given the text that was left out', () => {
    const notice = noticeOf(read(`List of Dr Jones\n${TABLE}`), 'title');
    expect(notice.message).toContain('Jones');
    expect(notice.reportMessage).toBe('Row 1 was left out as a title or notes above the table.');
  });

  test('units become labels, and the user can have the row back', () => {
    const text = `case,Na,K\n,mmol/l,mg/l\n${ROWS}`;
    expect(columnOf(read(text), 'K').label).toBe('mg/l');
    expect(read(text, choose(noticeOf(read(text), 'units-row'), /data/)).rows).toBe(5);
  });

  test('the user can have a footer back', () => {
    const text = `${TABLE}Total,555,17.5\n`;
    expect(read(text, choose(noticeOf(read(text), 'footer'), /last row/)).rows).toBe(5);
  });
});

describe('data are not taken for notes', () => {
  test.each([
    ['a last patient without values', `${TABLE}p5,,\n`, 5],
    ['a last row with one slip', `${TABLE}p5,haemolysed,\n`, 5],
    ['a first row that is all missing', `case,Na,K\np0,NA,NA\n${ROWS}`, 5],
    ['a first row with the same remark twice', `case,Na,K\np0,clotted,clotted\n${ROWS}`, 5],
    ['a total operation in the last row', 'operation,age\nTotal,50\nPartial,60\nPartial,55\nTotal,70\n', 4],
    ['a first patient with words for numbers', `case,Na,K\np0,high,low\n${ROWS}`, 5],
    ['a last row with only its category', 'arm,y\nusual care,1\ndrug,2\nusual care,\n', 3],
    ['a patient called Max', 'name,age\nAnn,50\nBo,60\nMax,70\n', 3],
    ['identifiers that start with #', 'no,age\n#1,50\n#2,60\n#3,70\n', 3],
    ['a table of words', 'a,b,c\nx,y,z\nx,,z\nlong answer,y,\n', 3],
    ['sparse rows', 'id,a,b,c,d,e\np1,1,,,,\np2,,2,,,\np3,,,,,3\np4,,,,,\n', 4],
    ['one row', 'case,Na,K\np1,140,4.5', 1],
  ])('%s', (_, text, rows) => {
    const table = read(text);
    expect(table.rows).toBe(rows);
    expect(namesOf(table)).toEqual(text.split('\n')[0].split(','));
  });
});

describe('names', () => {
  test.each([
    [',Week 6,,Week 12,\nid,Na,K,Na,K', ['id', 'Week 6 Na', 'Week 6 K', 'Week 12 Na', 'Week 12 K']],
    ['id,Week 6,,Week 12,\n,Na,K,Na,K', ['id', 'Week 6 Na', 'Week 6 K', 'Week 12 Na', 'Week 12 K']],
    ['id,age,sex,Week 6,\n,,,Na,K', ['id', 'age', 'sex', 'Week 6 Na', 'Week 6 K']],
    [',W6,W6,W12,W12\nid,Na,K,Na,K', ['id', 'W6 Na', 'W6 K', 'W12 Na', 'W12 K']],
    [',a,b,c,d', ['Column 1', 'a', 'b', 'c', 'd']],
    ['"id","two\nlines", b ,\ufeffc,__proto__', ['id', 'two lines', 'b', 'c', '__proto__']],
    ['id,a,a,a,a_2', ['id', 'a', 'a_3', 'a_4', 'a_2']],
    ['country,2019,2020,2021,2022', ['country', '2019', '2020', '2021', '2022']],
    ['# id,a,b,c,d', ['# id', 'a', 'b', 'c', 'd']],
  ])('%j', (header, names) => {
    const table = read(`${header}\np1,140,4.5,139,4.1\np2,138,3.5,137,3.9\np3,135,3.1,131,3.3\n`);
    expect(namesOf(table)).toEqual(names);
    expect(table.rows).toBe(3);
  });

  test('a file without names loses no row', () => {
    const table = read(ROWS);
    expect(valuesOf(table, 'Column 2')).toEqual(CONTENT.Na);
    expect(namesOf(read(ROWS, choose(noticeOf(table, 'header'), /names/)))).toEqual(['p1', '140', '4.5']);
  });

  test('rows can be chosen by number', () => {
    expect(valuesOf(read(`x,y,z\n${TABLE}`, { headerRow: 2, firstRow: 4, lastRow: 5 }), 'Na')).toEqual([
      138, 136,
    ]);
    expect(() => read(TABLE, { headerRow: 9 })).toThrow(/Row 9 is empty.*--header-row/);
  });
});

describe('values never move to another column', () => {
  test.each([
    ['a,b\n1,2,3,4,5,6\n1,2,3,4,5,6\n1,2,3,4,5,7\n', /Line 2 has 6 fields, but the header has 2 names/],
    ['a,b,c\np,2,3,4,5\nq,2,3,4,5\n', /5 fields, but the header has 3 names/],
    ['a,b\nu,v,w,x,y\nv,w,x,y,z\nw,x,y,z,u\n', /5 fields, but the header has 2 names/],
    [TABLE.replace('3.5', '3,5'), /Line 3 has 4 fields, but the header has 3 names/],
    ['a b c\n1 2 3\n4 5\n7 8 9\n1 1 1\n', /Line 3 has 2 fields/],
  ])('%j is refused', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('a header that is one short is a question, unless the first column can be row names', () => {
    const text = 'case,K\na,4,2\nb,3,9\nc,5,1\n';
    const question = questionOf(() => read(text));
    expect(question.message).toMatch(/2 names and the rows have 3 fields[^]*--unnamed last/);
    expect(namesOf(read(text, choose(question, /last/)))).toEqual(['case', 'K', 'Column 3']);
  });

  test('short and long rows are named', () => {
    expect(noticeOf(read(TABLE.replace('138,', '')), 'short-rows').rows).toEqual([3]);
    expect(noticeOf(read(TABLE.replace('3.5', '3.5,')), 'long-rows').rows).toEqual([3]);
  });

  test('a second table is a question', () => {
    const text = `${TABLE}\ncase,urea,crp\nq1,5,20\nq2,6,30\n`;
    const question = questionOf(() => read(text));
    expect(contentOf(read(text, choose(question, /first/)))).toEqual(CONTENT);
    expect(valuesOf(read(text, choose(question, /second/)), 'crp')).toEqual([20, 30]);
  });
});

describe('quotation marks', () => {
  test.each([
    ['"a, ""b"""', 'a, "b"'],
    ['5" tall', '5" tall'],
    ['"5" tall', '"5" tall'],
    [' "a,b" ', 'a,b'],
    ['"say \\"hi\\""', 'say "hi"'],
    ['"C:\\"', 'C:\\'],
    ['="0042"', '0042'],
    ['"two\r\nlines"', 'two\nlines'],
  ])('%s', (cell, text) => {
    const table = read(`n,note,k\n1,${cell},4\n2,"x",5\n3,y,6\n`);
    expect(contentOf(table)).toMatchObject({ note: [text, 'x', 'y'], k: [4, 5, 6] });
  });

  test('two stray ones swallow no row', () => {
    const text = 'case,note,hb\na,"5 ft,11\nb,fine,12\nc,"6 ft,13\n';
    const question = questionOf(() => read(text));
    expect(question.message).toContain('line 2');
    expect(read(text, choose(question, /ordinary/)).rows).toBe(3);
  });

  test('a cell that encloses what could be rows is pointed out', () => {
    const table = read('case,note,hb\nz,ok,10\na,"5 ft,11\nb,fine,12\nc,5 ft 2",13\n');
    expect(noticeOf(table, 'quoted-lines').rows).toEqual([3]);
  });

  test('rows are numbered by their lines, also after a cell of several', () => {
    expect(noticeOf(read('note,k\n"a\nb",1\nc,NA\n'), 'missing-spelling').rows).toEqual([4]);
  });
});

describe('separators', () => {
  test.each([
    [
      'weight, kg;height, cm\n70,5;170,2\n80,5;180,2\n',
      { 'weight, kg': [70.5, 80.5], 'height, cm': [170.2, 180.2] },
    ],
    ['drugs,k\na;b;c,1\nd;e;f,2\n', { drugs: ['a;b;c', 'd;e;f'], k: [1, 2] }],
    ['serum potassium\n4,2\n3,9\n', { 'serum potassium': [4.2, 3.9] }],
    ['a b\n1,5 2,5\n3,5 4,5\n', { a: [1.5, 3.5], b: [2.5, 4.5] }],
    ['a, b\n1, 2\n3, 4\n', { a: [1, 3], b: [2, 4] }],
    ['a b c\n1  3\n4 5 6\n 8 9\n', { a: [1, 4, null], b: [null, 5, 8], c: [3, 6, 9] }],
    [
      'full name,home town\nAnn Lee,New York\nBo Li,Los Angeles\n',
      { 'home town': ['New York', 'Los Angeles'] },
    ],
    ['dose\tgroup\n1,25\ta\n2,5\tb\n', { dose: [1.25, 2.5], group: ['a', 'b'] }],
    ['sep=:\na:b\n1:2\n3:4\n', { a: [1, 3], b: [2, 4] }],
    ['a\tb\n\t2\n3\t\n', { a: [null, 3], b: [2, null] }],
  ])('%j', (text, content) => {
    expect(contentOf(read(text))).toMatchObject(content);
  });
});
