import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { impliedOrder } from '../../../src-core/table/columns/level-order';
import { readTable } from '../../../src-core/table/read';
import { draws } from '../../support/plain-table';

function ordered(levels: string[]) {
  const found = impliedOrder(levels);
  return found && { levels: found.codes.map((code) => levels[code]), order: found.order };
}

describe('the order that categories imply', () => {
  it.each([
    [['<=20', '20-50', '>50']],
    [['under 18', '18 to 64', '65+']],
    [['≤ 5 mm', '5–<10 mm', '10 or more']],
    [['0', '1-2', '3-9', '10+']],
    [['none', '1-10 per day', '11-20 per day', 'more than 20 per day']],
    [['(-1.5,0]', '(0,0.25]', '(0.25,0.5]', '(0.5,10]']],
    [['<65', '>=65']],
    [['LT 8 yrs', '8-12 yrs', 'MT 12 yrs']],
    [['6 months', '12 months', '24 months']],
    [['None', 'Mild', 'Moderate', 'Severe', 'Very severe']],
    [['low risk', 'intermediate risk', 'high risk']],
    [['never', 'ex-smoker', 'current']],
    [['Strongly disagree', 'Disagree', 'Neutral', 'Agree', 'Strongly agree']],
    [['negative', 'trace', '+', '++']],
    [['Stage I', 'Stage IIa', 'Stage IIb', 'Stage IV']],
    [['IV', 'V', 'VIII', 'IX']],
  ])('rises in %j', (levels) => {
    for (const given of [[...levels].sort(), [...levels].reverse()])
      expect(ordered(given)).toEqual({ levels, order: 'scale' });
  });

  it.each([
    [['poor (1)', 'so-so (2)', 'great (10)']],
    [['1 = White', '2 = Black']],
    [['1_Good', '2_Fair']],
    [['mild', 'severe', 'unknown']],
  ])('is no scale in %j', (levels) =>
    expect(ordered([...levels].reverse())).toEqual({ levels, order: 'given' }),
  );

  it.each([
    [['f', 'm']],
    [['no', 'yes']],
    [['1', '2', '3']],
    [['mild', 'severe', 'Paris']],
    [['2 weeks', '1 year', '6 months']],
    [['3a', '3b', 'x7']],
  ])('is none in %j', (levels) => expect(ordered(levels)).toBeUndefined());

  it('reaches the effects, and changes no number', async () => {
    const { column, random, noise } = draws(3, 120);
    const band = column(() => Math.floor(3 * random()));
    const lines = band.map((level) => [level, 2 * level + noise(), noise()]);
    const csv = `size,y,z\n${lines.map(([level, y, z]) => `${['<=20', '20-50', '>50'][level]},${y},${z}`).join('\n')}`;
    const table = readTable({ data: { name: 'a.csv', bytes: new TextEncoder().encode(csv) } });
    const unordered = { ...table, columns: table.columns.map(({ order, ...rest }) => rest) };
    const [result, alphabetical] = await Promise.all(
      [table, unordered].map((one) => analyse(one, { outcome: 'y' })),
    );
    expect(result.selected[0].levels).toEqual(['<=20', '20-50', '>50']);
    expect(alphabetical.selected[0].levels).toEqual(['<=20', '>50', '20-50']);
    expect(result.rows.index).toEqual(alphabetical.rows.index);
    expect(result.validation.r2).toBeCloseTo(alphabetical.validation.r2, 9);
  });
});
