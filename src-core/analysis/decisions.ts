import type { Observed } from '../outcomes/kind';
import { kindOf } from '../outcomes/kinds';
import type { Predicted } from '../outcomes/outcome';
import { decide } from '../validation/decisions';
import type { Performance } from '../validation/performance';

/** What a performance gains where the predictions are risks. */
export function decisionsOf(
  { outcome, groups }: Observed,
  repeats: readonly Predicted[],
  { threshold }: { readonly threshold?: number },
): Pick<Performance, 'decisions'> {
  const known = kindOf(outcome).events?.(outcome);
  const risks = repeats.map(({ values }) => values);
  const decisions = known && decide({ ...known, groups }, risks, threshold);
  return decisions ? { decisions } : {};
}
