import { createScreen, type Screen } from './screen';

/** With more candidates than `beyond`, the refined path runs among the `size` strongest. */
export const WORKING_SET = { beyond: 15_000, size: 2000 };

/**
 * The screen for a path that only makes the first offers. Its steps cost in proportion to the candidates, and of very
 * many, only the strongest ever win one. Those that show once others are in the model are left to the residual passes.
 */
export function workingSet(screen: Screen, outcome: Float64Array): Screen {
  const { predictors } = screen;
  if (predictors.length <= WORKING_SET.beyond) return screen;
  const strongest = new Set(screen.strongest(outcome, WORKING_SET.size).map(({ index }) => index));
  return createScreen(
    predictors.filter((_, index) => strongest.has(index)),
    { smooth: true, memory: 'working set' },
  );
}
