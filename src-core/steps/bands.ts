import { numberText } from '../table/profile';
import type { StepOf } from '../table/step';
import { quote } from '../table/wording';
import { InputError } from '../work/errors';
import type { Done, Draft } from './draft';
import { columnOperand, numbersOf } from './formula/operand';
import { inFull } from './wording';

/** Each name says on which side its ends fall, and is read back as the same band. */
export function bandNames({ cuts, atCut = 'above' }: Pick<StepOf<'bands'>, 'cuts' | 'atCut'>): string[] {
  const ends = cuts.map(numberText);
  const between = ends
    .slice(1)
    .map((end, i) => (atCut === 'above' ? `${ends[i]} to <${end}` : `>${ends[i]} to ${end}`));
  return atCut === 'above'
    ? [`<${ends[0]}`, ...between, `≥${ends.at(-1)}`]
    : [`≤${ends[0]}`, ...between, `>${ends.at(-1)}`];
}

export function bands(draft: Draft, step: StepOf<'bands'>): Done {
  const { into, cuts, atCut = 'above' } = step;
  const source = draft.column(step.column);
  if (cuts.some((cut, i) => i > 0 && cut <= cuts[i - 1]))
    throw new InputError('Give the cuts in ascending order, each once.');
  const at = numbersOf(columnOperand(source, { start: 0, end: 0 }));
  const codes = new Int32Array(draft.rows);
  for (let row = 0; row < codes.length; row++) {
    const value = at(row);
    let band = 0;
    while (atCut === 'above' ? value >= cuts[band] : value > cuts[band]) band++;
    codes[row] = Number.isNaN(value) ? -1 : band;
  }
  const levels = bandNames(step);
  const { unit } = source;
  draft.add({ name: into, kind: 'categorical', codes, levels, order: 'scale', ...(unit && { unit }) }, [
    source,
  ]);
  return { text: `Made ${quote(into)} from ${quote(source.name)}, with the bands ${inFull(levels)}.` };
}
