import { expect, it } from 'vitest';
import { parseGeneList } from '../../../src-core/enrichment/gene-list';

it('reads a gene from each line, as editors and spreadsheets write them', () => {
  expect(parseGeneList('# mine, sorted\r\nTP53 \r\n\r\n"CD4",\r920\t\n', 'a.txt')).toEqual([
    'TP53',
    'CD4',
    '920',
  ]);
});

it.each([
  ['TP53\nCD4\t25', /"a.txt".*Line 2 has 2 entries/],
  ['\n# none\n', /names no gene/],
  ['PK\0', /not a text file/],
])('refuses %j', (text, message) => {
  expect(() => parseGeneList(text, 'a.txt')).toThrow(message);
});
