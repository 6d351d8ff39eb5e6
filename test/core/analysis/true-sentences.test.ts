// Reads each sentence back, and holds every number and direction in it against the curve that is drawn.
import { expect, test } from 'vitest';
import { describeEffects } from '../../../src-core/analysis/effects/effects';
import { setUp } from '../../../src-core/analysis/plan';
import { fitAdditiveWithErrors } from '../../../src-core/models/additive/additive';
import { trainingData } from '../../../src-core/models/prediction';
import { KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

/** Each from a standard normal draw. */
const VARIABLES = {
  measured: (z) => 5 + 1.3 * z,
  skewed: (z) => Math.exp(z),
  years: (z) => Math.round(1995 + 9 * z),
  births: (z) => Math.max(Math.round(1.1 * z - 0.4), 0),
  score: (z) => Math.min(Math.max(Math.round(3 + 1.5 * z), 0), 6),
  flag: (z) => Number(z > 0.4),
};
const CURVES = [
  (z) => z,
  (z) => -z,
  (z) => z * z - 1,
  (z) => 1 - z * z,
  (z) => 2 * Math.min(z, 0),
  (z) => -2 * Math.max(z, 0),
  (z) => 4 * Number(z > 0.3) - 2,
  (z) => 1.5 * Math.sin(2.5 * z),
  (z) => z + Math.sin(3 * z),
  () => 0,
];

function effectOf(kind: string, variable: string, seed: number) {
  const { normal, random } = draws(seed, [80, 200, 400][seed % 3]);
  const z = normal();
  const curve = CURVES[Math.floor(random() * CURVES.length)];
  const dose = z.map(VARIABLES[variable]);
  const table = plainTable({
    dose,
    other: normal(),
    ...KINDS[kind].draw(
      z.map((each) => 0.7 * curve(each)),
      random,
    ),
  });
  const { roles, plan } = setUp(table, { outcome: 'y', ...KINDS[kind].settings });
  const data = trainingData(roles.dataset, ['dose']);
  const [effect] = describeEffects(data, fitAdditiveWithErrors(data), plan.outcome);
  return { effect, dose: data.predictors[0].values, outcome: data.outcome.values };
}

const N = '((?:almost )?−?[\\d,]*\\.?\\d+%?)';
const read = (text: string) =>
  Number(text.replace(/almost |,|%/g, '').replace('−', '-')) / (text.endsWith('%') ? 100 : 1);

/** Whether the text is the value, rounded. */
function says(text: string, value: number): boolean {
  const decimals = (/\.(\d+)/.exec(text)?.[1].length ?? 0) + (text.endsWith('%') ? 2 : 0);
  return Math.abs(read(text) - value) <= 0.5001 * 10 ** -decimals;
}

/** Throws if the sentence is false of the curve. Returns which form it has. */
function check({ effect, dose, outcome }: ReturnType<typeof effectOf>): string {
  const {
    description,
    shapeLabel,
    curve: { x, y },
  } = effect;
  const match = (pattern: string) => new RegExp(pattern.replaceAll('#', N)).exec(description)?.slice(1);
  function point(place: string, amount?: string): number {
    const i = x.findIndex((at, j) => says(place, at) && (amount === undefined || says(amount, y[j])));
    expect(i, `no point at ${place}`).toBeGreaterThanOrEqual(0);
    if (dose.every(Number.isInteger)) expect(place).toMatch(/^\d+$/);
    return i;
  }
  /** The curve between two points, each of which has rows enough at or beyond it. */
  function stretch(from: number, to: number): number[] {
    const beyond = [dose.filter((value) => value <= x[from]), dose.filter((value) => value >= x[to])];
    if (x.length > 2)
      for (const { length } of beyond) expect(length).toBeGreaterThanOrEqual(Math.min(10, dose.length / 10));
    return y.slice(from, to + 1);
  }
  const width = (values: number[]) => Math.max(...values) - Math.min(...values);
  const sign = (verb: string) => (verb === 'rises' ? 1 : -1);
  let found: string[] | undefined;

  if ((found = match('goes from # to #, .* (rises|falls) from # to #'))) {
    const [from, to] = [point(found[0], found[3]), point(found[1], found[4])];
    const [values, direction] = [stretch(from, to), sign(found[2])];
    const change = direction * (y[to] - y[from]);
    expect(change).toBeGreaterThan(0);
    const setback = Math.max(...values.flatMap((a, i) => values.slice(i).map((b) => direction * (a - b))));
    if (description.includes('not steadily')) expect(setback).toBeGreaterThan(0.1 * change);
    else expect(setback).toBeLessThan(0.2 * change);
    if (!(found = match('little change (above|below) about #'))) return 'trend';
    const bend = point(found[1]);
    const level = found[0] === 'above' ? y.slice(bend, to + 1) : y.slice(from, bend + 1);
    expect(level.length).toBeGreaterThan(1);
    expect(width(level)).toBeLessThan(0.25 * change);
    return 'plateau';
  }
  if ((found = match('is (lowest|highest), #, where dose is about #\\. It is # at # and # at #\\.'))) {
    const [turn, from, to] = [
      point(found[2], found[1]),
      point(found[4], found[3]),
      point(found[6], found[5]),
    ];
    expect(from < turn && turn < to).toBe(true);
    expect(says(found[1], (found[0] === 'lowest' ? Math.min : Math.max)(...stretch(from, to)))).toBe(true);
    return 'turn';
  }
  if ((found = match('(rises|falls) from # to # where dose (?:is about|goes from about) #(?: to #)?,'))) {
    const [before, after] = [point(found[3], found[1]), point(found[4] ?? found[3], found[2])];
    const step = sign(found[0]) * (y[after] - y[before]);
    expect(step).toBeGreaterThan(0);
    return 'step';
  }
  if ((found = match('goes from # to #, .* (more than once|both rises and falls), between # and #'))) {
    const values = stretch(
      point(found[0]),
      x.findLastIndex((at) => says(found[1], at)),
    );
    const moves = values
      .slice(1)
      .map((value, i) => Math.sign(value - values[i]))
      .filter(Boolean);
    const turns = moves.filter((move, i) => i > 0 && move !== moves[i - 1]).length;
    expect(turns).toBeGreaterThanOrEqual(found[2] === 'more than once' ? 2 : 1);
    expect([
      values.some((value) => says(found[3], value)),
      values.some((value) => says(found[4], value)),
    ]).toEqual([true, true]);
    return 'complex';
  }
  if ((found = match('is # where dose is # and # where it is #\\.'))) {
    const [from, to] = [point(found[1], found[0]), point(found[3], found[2])];
    stretch(from, to);
    expect(shapeLabel).toContain(y[to] > y[from] ? 'Higher' : 'Lower');
    const counts = match('Observed: # of # rows against # of #');
    const tally = (at: number) => [
      outcome.filter((each, row) => dose[row] === at && each === 1).length,
      dose.filter((each) => each === at).length,
    ];
    if (counts) expect(counts.map(Number)).toEqual([...tally(x[from]), ...tally(x[to])]);
    return 'pair';
  }
  expect(description).toMatch(/no more than its uncertainty|too few to describe/);
  expect(shapeLabel).toBe('No clear shape');
  return 'none';
}

test('every number and direction in a sentence is that of its curve', () => {
  const forms = new Set<string>();
  let seed = 0;
  for (const kind of ['continuous', 'binary', 'survival', 'ordinal', 'classes', 'count']) {
    for (const variable of Object.keys(VARIABLES)) {
      for (let repeat = 0; repeat < (KINDS[kind].settings.time || kind === 'classes' ? 4 : 8); repeat++) {
        const sample = effectOf(kind, variable, ++seed);
        try {
          forms.add(check(sample));
        } catch (cause) {
          throw new Error(`${kind}, ${variable}, seed ${seed}: ${sample.effect.description}`, { cause });
        }
      }
    }
  }
  expect([...forms].sort()).toEqual(['complex', 'none', 'pair', 'plateau', 'step', 'trend', 'turn']);
}, 120_000);

function binaryEffect(name: string, cells: [value: number | string, events: number, rows: number][]) {
  const column = (pick) =>
    cells.flatMap(([value, events, rows]) => Array.from({ length: rows }, (_, i) => pick(value, i < events)));
  const table = plainTable({ [name]: column((value) => value), low: column((_, event) => Number(event)) });
  const { roles, plan } = setUp(table, { outcome: 'low' });
  const data = trainingData(roles.dataset, [name]);
  return describeEffects(data, fitAdditiveWithErrors(data), plan.outcome)[0];
}

test('values that few rows have are not described, and the counts are', () => {
  // Earlier premature labours in Hosmer and Lemeshow's birth weight data.
  const { description, supported } = binaryEffect('ptl', [
    [0, 41, 159],
    [1, 16, 24],
    [2, 2, 5],
    [3, 0, 1],
  ]);
  expect(description).toMatch(
    /is 26% where ptl is 0 and 6\d% where it is 1\. Observed: 41 of 159 rows against 16 of 24\. Other values, in 6 rows,/,
  );
  expect(supported).toEqual({ from: 0, to: 1 });
});

test.each([
  [0, 1, 'Lower with statin = 1'],
  ['yes', 'no', 'Higher with statin'],
  [1, 2, 'Lower with statin = 2'],
  ['generic', 'original', 'Lower for original than for generic'],
])('a variable of %s and %s does not fall', (first, second, label) => {
  expect(
    binaryEffect('statin', [
      [first, 60, 100],
      [second, 20, 100],
    ]).shapeLabel,
  ).toBe(label);
});

test('a rare category is not quoted as the end of a range', () => {
  // The sites of Elmunzer and others' trial of indomethacin: 36 of 164 is 22%, and 41 of 413 is 10%.
  const { description } = binaryEffect('site', [
    ['UM', 36, 164],
    ['IU', 41, 413],
    ['UK', 4, 22],
    ['Case', 0, 3],
  ]);
  expect(description).toBe(
    'The probability that low is 1 ranges from 10% where site is IU to 22% where it is UM. That leaves out Case (only 3 rows).',
  );
});

test('a rare category is quoted where it alone differs', () => {
  const { description } = binaryEffect('site', [
    ['A', 10, 100],
    ['B', 11, 100],
    ['C', 7, 8],
  ]);
  expect(description).toMatch(/where it is C \(only 8 rows\)\.$/);
});

// By Woolf's formula, 30 of 200 against 47 of 200 is 2.14 standard errors, and against 43 of 200 it is 1.68.
test.each([
  [47, false],
  [43, true],
])('two categories differ if their 95%% interval says so (%d events)', (events, doubted) => {
  const { description } = binaryEffect('arm', [
    ['drug', 30, 200],
    ['placebo', events, 200],
  ]);
  expect(description.includes('within its uncertainty')).toBe(doubted);
});
