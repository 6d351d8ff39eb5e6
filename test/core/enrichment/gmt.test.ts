import { describe, expect, it } from 'vitest';
import { findGene } from '../../../src-core/enrichment/gene-sets';
import { parseGmt } from '../../../src-core/enrichment/gmt';
import { InputError } from '../../../src-core/work/errors';

const symbols = [
  ['7157', 'TP53'],
  ['920', 'CD4'],
];
const parse = (text) => parseGmt(text, { name: 'mine.gmt' }, symbols);

describe('parseGmt', () => {
  it('reads the dialects of public collections', () => {
    const { sets, genes } = parse(
      'HALLMARK\thttps://example.org/h\tTP53\tCD4\tTP53\t\r\n\r\nR-1\tCell cycle\tMYC,1.0\tCD4,0.5\nempty\t\n',
    );
    expect(sets.map(({ id, name, members }) => [id, name, [...members].map((i) => genes[i])])).toEqual([
      ['HALLMARK', 'HALLMARK', ['TP53', 'CD4']],
      ['R-1', 'Cell cycle', ['MYC', 'CD4']],
      ['empty', 'empty', []],
    ]);
  });

  it.each(['s\tna\t7157\t920', 's\tna\tTP53\tCD4', 's\tna\t7157\tTP53\tcd4\t920'])(
    'finds genes by identifier and by symbol in %j',
    (text) => {
      const sets = parse(text);
      expect(sets.genes).toHaveLength(2);
      expect(['7157', 'tp53', '920', 'CD4', 'MYC'].map((gene) => findGene(sets, gene))).toEqual([
        0,
        0,
        1,
        1,
        undefined,
      ]);
    },
  );

  it('trusts the identifier over an outdated symbol', () => {
    expect(findGene(parse('s\tna\tTP53\tCD4'), { name: 'TP53', entrez: '920' })).toBe(1);
  });

  it.each([
    ['a,b,c', /"mine.gmt".*Line 1 has no tab/],
    ['a\tna\tX\n\tna\tY', /Line 2 has no name/],
    ['a\tna\tX\nb\tna\tX\na\tna\tY', /Lines 1 and 3 are both named "a"/],
    ['', /names no gene/],
    ['PK\0\0', /not a text file/],
  ])('refuses %j', (text, message) => {
    expect(() => parse(text)).toThrow(InputError);
    expect(() => parse(text)).toThrow(message);
  });
});
