import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { analyse, readTable } from '../../../src-core';
import { headline } from '../../../src-core/report/headline';
import { KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';
import { noShared, sharedPath } from '../../support/shared';

const QUICK = { outcome: 'y', validate: false, fullModel: false };
const namesOf = (variables) => variables.map(({ name }) => name);

test('for every kind of outcome some weak effects are possible, and the possible variables are often true', async () => {
  const named = [];
  for (const kind of ['continuous', 'binary', 'survival', 'ordinal', 'classes', 'count']) {
    const before = named.length;
    for (let seed = 0; seed < 8; seed++) {
      const { column, normal, random, bystanders } = draws(seed + 10 * kind.length, 200);
      const weak = { weak0: normal(), weak1: normal(), weak2: normal() };
      const scores = column((row) => 0.2 * (weak.weak0[row] + weak.weak1[row] + weak.weak2[row]));
      const table = plainTable({ ...weak, ...bystanders(9), ...KINDS[kind].draw(scores, random) });
      const { selected, possible, rows } = await analyse(table, { ...QUICK, ...KINDS[kind].settings });
      expect(namesOf(possible).filter((name) => namesOf(selected).includes(name))).toEqual([]);
      expect(namesOf(rows.variables).sort()).toEqual(namesOf(selected).sort());
      named.push(...namesOf(possible));
    }
    expect(named.length, kind).toBeGreaterThan(before);
  }
  // By luck, at most a quarter of them would be true.
  expect(named.filter((name) => name.startsWith('weak')).length).toBeGreaterThan(0.4 * named.length);
});

describe('ten cases and ten controls among thousands of candidates', () => {
  function cohort(gap) {
    const { column, normal, bystanders } = draws(1, 20);
    const y = column((row) => row % 2);
    // The classes lie apart by construction, however small the gap.
    const marker = normal().map((value, row) => (y[row] ? 1 : -1) * (gap + Math.abs(value)));
    return analyse(plainTable({ marker, ...bystanders(5000), y }), QUICK);
  }

  test('a marker that sets them far apart is named', async () =>
    expect(namesOf((await cohort(5)).selected)).toEqual(['marker']));
  test('one that only just does is within luck', async () =>
    expect(namesOf((await cohort(0)).selected)).not.toContain('marker'));
});

describe.skipIf(noShared)('on real tables', () => {
  const read = (name) => readTable({ data: { name, bytes: readFileSync(sharedPath(name)) } });

  test.each([
    ['inputs/exports/perfect-marker.csv.gz', 'group', /marker/],
    ['inputs/public/GSE4107_series_matrix.txt.gz', 'Gender', /stands? out as related to Gender: \S/],
  ])('the answer for %s names what gives the outcome away', async (file, outcome, words) => {
    expect(headline(await analyse(read(file), { ...QUICK, outcome }))).toMatch(words);
  });

  test('for low birth weight, smoking, hypertension and the mother’s weight are at least possible', async () => {
    const table = read('benchmark/birthwt.csv');
    const columns = table.columns.map((column) =>
      column.name === 'bwt'
        ? { ...column, values: column.values.map((grams) => Number(grams < 2500)) }
        : column,
    );
    const { selected, possible } = await analyse({ ...table, columns }, { ...QUICK, outcome: 'bwt' });
    expect(namesOf([...selected, ...possible])).toEqual(expect.arrayContaining(['smoke', 'ht', 'lwt']));
  });
});

test('a correlate that only makes up for gaps in a true variable is not possible, and a weak variable still is', async () => {
  const named = [];
  for (let seed = 0; seed < 10; seed++) {
    const { column, normal, noise, bystanders } = draws(seed, 1500);
    const [strong, weak] = [normal(), normal()];
    const table = plainTable({
      strong: strong.map((value, row) => (row % 12 === 0 ? null : value)),
      correlate: strong.map((value) => value + noise()),
      weak,
      ...bystanders(12),
      y: column((row) => 4 * strong[row] + 0.12 * weak[row] + noise()),
    });
    const { selected, possible } = await analyse(table, QUICK);
    named.push(...namesOf([...selected, ...possible]));
  }
  const times = (name) => named.filter((one) => one === name).length;
  expect(times('correlate')).toBeLessThanOrEqual(2);
  expect(times('weak')).toBeGreaterThanOrEqual(5);
});
