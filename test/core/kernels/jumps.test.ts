import { describe, expect, test } from 'vitest';
import { dot } from '../../../src-core/math/vectors';
import { Design } from '../../../src-core/models/additive/design';
import { proposeJumps } from '../../../src-core/models/additive/jumps';
import { explicitRss } from '../../support/explicit-fit';
import { draws } from '../../support/plain-table';

const MIN_ROWS = 5;

/** The plain twin of the kernel: the same greedy search, fitting every place in full. */
function plainProposals(x, y) {
  const distinct = [...new Set(x)].sort((a, b) => a - b);
  const middles = distinct.slice(1).map((above, i) => (distinct[i] + above) / 2);
  const roomy = (cuts) =>
    [-Infinity, ...cuts].every(
      (from, i) => x.filter((value) => value > from && value < (cuts[i] ?? Infinity)).length >= MIN_ROWS,
    );

  return [0, 1].flatMap((flexibility) => {
    const fixed = [x.map(() => 1), ...(flexibility === 1 ? [x] : [])];
    const explains = (cuts) =>
      dot(y, y) - explicitRss([...fixed, ...cuts.map((cut) => x.map((value) => Number(value > cut)))], y);
    const add = (cuts) =>
      middles
        .map((cut) => [...cuts, cut].sort((a, b) => a - b))
        .filter(roomy)
        .map((more) => ({ flexibility, cuts: more, explained: explains(more) }))
        .sort((a, b) => b.explained - a.explained)[0];

    const proposals = [];
    for (let next = add([]); next && proposals.length < 4; next = add(next.cuts)) {
      for (const cut of next.cuts) next = add(next.cuts.filter((other) => other !== cut));
      proposals.push(next);
    }
    return proposals;
  });
}

describe.each([
  ['distinct values', 61, (x) => x],
  ['tied values', 300, (x) => Math.round(8 * x) / 8],
  ['too few rows for four jumps', 21, (x) => x],
])('with %s', (_, rows, round) => {
  const { uniform, noise } = draws(rows, rows);
  const x = Float64Array.from(uniform(), round);
  const outcome = x.map((value) => value + 2 * Number(value > 0.3) - Number(value > -0.4) + noise() / 2);
  const design = new Design([{ name: 'x', values: x }], outcome, rows);

  test('jumps are placed where fitting every place puts them', () => {
    const y = design.values(design.outcome);
    const expected = plainProposals(x, y).map(({ flexibility, cuts, explained }) => ({
      term: { variable: 0, flexibility, cuts: cuts.map((cut) => expect.closeTo(cut, 5)) },
      explained: expect.closeTo(explained, 10),
    }));
    expect(expected.length).toBeGreaterThanOrEqual(4);
    expect(proposeJumps(design, 0, y)).toEqual(expected);
  });

  test('nothing is proposed where nothing is left to explain', () => {
    expect(proposeJumps(design, 0, new Float64Array(rows))).toEqual([]);
  });
});
