import type { Column, Notice } from '../table';
import { offerMerges } from './near-categories';
import { offerPairs } from './pairs';
import { offerCarry, offerSamplesOnly } from './rows';
import { offerTickBoxes } from './tick-boxes';

/** What was read as it stands, and is probably meant otherwise. Each notice offers the data steps that mend it. */
export function offerSteps(columns: readonly Column[]): Notice[] {
  const baseline = offerCarry(columns);
  return [
    ...baseline,
    ...offerSamplesOnly(columns),
    ...offerMerges(columns),
    ...offerTickBoxes(columns, new Set(baseline.flatMap((notice) => notice.columns ?? []))),
    ...offerPairs(columns),
  ];
}
