import type { Plan } from '../../analysis/result';
import type { KindName } from '../../outcomes/outcome';
import { binary } from './binary';
import { classes } from './classes';
import { continuous } from './continuous';
import { count } from './count';
import { ordinal } from './ordinal';
import { survival } from './survival';
import type { OutcomeView, OutcomeWords } from './view';

const VIEWS: { readonly [Kind in KindName]: OutcomeView<Kind> } = {
  continuous,
  binary,
  survival,
  ordinal,
  classes,
  count,
};

export function viewOf({ kind }: { readonly kind: KindName }): OutcomeView {
  return VIEWS[kind] as OutcomeView;
}

export function outcomeWords({ outcome, flow }: Pick<Plan, 'outcome' | 'flow'>): OutcomeWords {
  return viewOf(outcome).words(outcome, flow.rowsAnalysed);
}

/** Completes "related to …". */
export function outcomeSubject(plan: Pick<Plan, 'outcome' | 'flow'>): string {
  return outcomeWords(plan).subject ?? plan.outcome.name;
}
