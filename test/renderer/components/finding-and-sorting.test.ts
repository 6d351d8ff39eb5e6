import { describe, expect, it } from 'vitest';
import { searchColumns } from '../../../src-renderer/components/column-search';
import { sortRows } from '../../../src-renderer/components/table-column';

describe('searching columns', () => {
  const columns = [
    { name: 'stage' },
    { name: 'age_at_onset' },
    { name: 'Âge' },
    { name: 'v17', label: 'Serum sodium' },
    { name: '年齢' },
    { name: 'IL-6 (pg/mL)' },
  ];
  const names = (query) => searchColumns(columns, query).map(({ name }) => name);

  it('puts the exact name first and prefixes next, whatever the capitals and accents', () => {
    expect(names(' AGE ')).toEqual(['Âge', 'age_at_onset', 'stage']);
  });

  it('looks in labels, in any script, and takes signs literally', () => {
    expect(names('sodium')).toEqual(['v17']);
    expect(names('齢')).toEqual(['年齢']);
    expect(names('(pg')).toEqual(['IL-6 (pg/mL)']);
    expect(names('.*')).toEqual([]);
  });
});

describe('sorting a table', () => {
  const itself = (value) => value;

  it('keeps rows without a value last in both directions', () => {
    expect(sortRows([2, undefined, -10, 5], itself, false)).toEqual([-10, 2, 5, undefined]);
    expect(sortRows([2, undefined, -10, 5], itself, true)).toEqual([5, 2, -10, undefined]);
  });

  it('orders the numbers in names by value', () => {
    expect(sortRows(['IL10', 'il2', 'IL1'], itself, false)).toEqual(['IL1', 'il2', 'IL10']);
  });
});
