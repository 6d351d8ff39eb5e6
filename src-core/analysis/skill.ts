import { kindOf } from '../outcomes/kinds';
import type { OutcomeDescription } from '../outcomes/outcome';
import type { Performance } from '../validation/performance';

export interface Skill {
  /** Of the metric that the outcome's kind goes by. */
  readonly value: number;
  /** Skill is clear only where the whole interval lies above chance. */
  readonly verdict: 'none' | 'unclear' | 'clear';
  /** The interval ends so near chance that another division of the rows could give the other verdict. */
  readonly borderline: boolean;
}

/** As a share of the interval's lower half. */
const BORDER = 0.35;

/** Absent where the rows allow no comparison with chance. */
export function skillOf(outcome: OutcomeDescription, performance: Performance): Skill | undefined {
  const { metric, chance } = kindOf(outcome).skill;
  const value = performance[metric];
  if (value === undefined) return undefined;
  const low = performance.intervals[metric]?.low ?? value;
  const borderline = value > chance && Math.abs(low - chance) < BORDER * (value - low);
  return { value, borderline, verdict: value <= chance ? 'none' : low <= chance ? 'unclear' : 'clear' };
}
