// `npm run bench -- intervals [SAMPLES]`: how often the intervals of the table of effects cover the truth.
import { analyse } from '../../src-core';
import { logistic } from '../../src-core/math/logistic';
import { KINDS } from '../support/outcome-kinds';
import { draws, plainTable } from '../support/plain-table';

const samples = Number(process.argv[2] ?? 200);
const ROWS = 300;

/** What a score of 1 is on the scale of each simulated kind's model, and a slope of about two standard errors. */
const DESIGNS = {
  continuous: { unit: 1, weak: 0.16 },
  binary: { unit: 1.5, weak: 0.18 },
  survival: { unit: 1, weak: 0.15 },
};

function tally() {
  const counts = { usual: 0, other: 0, all: 0 };
  return {
    add(effect, other, slope: number) {
      const change = slope * (effect.to - effect.from);
      const truth = effect.measure === 'difference' ? change : Math.exp(change);
      const covers = (each) => Number(each !== undefined && each.lower <= truth && truth <= each.upper);
      counts.usual += covers(effect);
      counts.other += covers(other);
      counts.all++;
    },
    text: (usual: string, other: string) =>
      `${usual} ${((100 * counts.usual) / counts.all).toFixed(1)}%, ${other} ${((100 * counts.other) / counts.all).toFixed(1)}% of ${counts.all}`,
  };
}

/** Six of thirty candidates have a weak effect. The others' truth is none. */
async function afterSelection(kind: string, { unit, weak }): Promise<string> {
  const covered = tally();
  for (let seed = 0; seed < samples; seed++) {
    const { bystanders, column, random } = draws(seed, ROWS);
    const candidates = bystanders(30);
    const acting = Object.keys(candidates).slice(0, 6);
    const scores = column((row) => acting.reduce((total, name) => total + weak * candidates[name][row], 0));
    const table = plainTable({ ...candidates, ...KINDS[kind].draw(scores, random) });
    const { effects } = await analyse(table, {
      outcome: 'y',
      validate: false,
      fullModel: false,
      ...KINDS[kind].settings,
    });
    for (const effect of effects)
      covered.add(effect, effect.allowingForSelection, acting.includes(effect.name) ? unit * weak : 0);
  }
  return covered.text('usual', 'allowing for selection');
}

/** A quarter of one variable is missing, more often with a high outcome and a high value of a correlated variable. */
async function withGaps(kind: string, { unit }): Promise<string> {
  const covered = tally();
  for (let seed = 0; seed < samples; seed++) {
    const { normal, column, noise, random } = draws(seed, ROWS);
    const age = normal();
    const marker = age.map((each) => 0.6 * each + 0.8 * noise());
    const outcome = KINDS[kind].draw(
      column((row) => 0.4 * age[row] + 0.5 * marker[row]),
      random,
    );
    const high = [...outcome.y].sort((a, b) => a - b)[Math.floor(0.8 * ROWS)];
    const gappy = column((row) =>
      random() < logistic(-1.6 + 0.7 * age[row] + 0.9 * Number(outcome.y[row] >= high)) ? null : marker[row],
    );
    const table = plainTable({ age, marker: gappy, other: normal(), ...outcome });
    const settings = {
      outcome: 'y',
      adjust: ['age', 'marker'],
      maxMissing: 0.5,
      validate: false,
      fullModel: false,
      ...KINDS[kind].settings,
    };
    for (const effect of (await analyse(table, settings)).effects) {
      if (effect.name !== 'other')
        covered.add(effect, effect.completeRows, unit * (effect.name === 'age' ? 0.4 : 0.5));
    }
  }
  return covered.text('pooled', 'complete rows');
}

for (const [kind, design] of Object.entries(DESIGNS)) {
  console.log(`${kind}, weak effects: ${await afterSelection(kind, design)}`);
  console.log(`${kind}, a quarter missing: ${await withGaps(kind, design)}`);
}
