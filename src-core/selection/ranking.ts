import type { Variable } from '../prepare/dataset';
import type { TestName } from './path-result';

/** A predictor, by its index in the screen, with one of its tests. */
export interface Finding {
  readonly index: number;
  readonly test: TestName;
  readonly logP: number;
}

const TEST_PRECEDENCE: Record<TestName, number> = { linear: 0, dcol: 1, smooth: 2 };

/** The largest ln p that ties with this one. Copies of a column in other units differ by rounding alone. */
export function tieLimit(logP: number): number {
  return logP + 1e-8 * Math.max(1, -logP);
}

/** The finding with the smallest p-value. Ties go to the first name, and then to the simpler test. */
export function bestFinding(
  findings: readonly Finding[],
  predictors: readonly Variable[],
): Finding | undefined {
  let least = Infinity;
  for (const { logP } of findings) least = Math.min(least, logP);
  const limit = tieLimit(least);
  let best: Finding | undefined;
  for (const finding of findings) {
    if (finding.logP > limit) continue;
    const precedes =
      !best ||
      (finding.index === best.index
        ? TEST_PRECEDENCE[finding.test] < TEST_PRECEDENCE[best.test]
        : predictors[finding.index].name < predictors[best.index].name);
    if (precedes) best = finding;
  }
  return best;
}

/** The best finding of each of the `count` best predictors, in order. */
export function bestFindings(
  findings: readonly Finding[],
  predictors: readonly Variable[],
  count: number,
): Finding[] {
  const rest = [...findings].sort((a, b) => b.logP - a.logP);
  const chosen = new Map<number, Finding>();
  while (chosen.size < count && rest.length > 0) {
    const limit = tieLimit(rest[rest.length - 1].logP);
    let from = rest.length - 1;
    while (from > 0 && rest[from - 1].logP <= limit) from--;
    for (let tied = rest.splice(from); chosen.size < count;) {
      tied = tied.filter(({ index }) => !chosen.has(index));
      const best = bestFinding(tied, predictors);
      if (!best) break;
      chosen.set(best.index, best);
    }
  }
  return [...chosen.values()];
}
