// Module extraction (Yu 2018, section 3.3), and the same search on shuffled outcomes.
import { randomStream, shuffle } from '../math/random';
import { sum } from '../math/vectors';
import type { Task } from '../work/runner';
import type { EventOrder } from '../outcomes/kind';
import { kindOf } from '../outcomes/kinds';
import { takeOutcome } from '../outcomes/outcome';
import type { Dataset } from '../prepare/dataset';
import { searchData, type SearchData, searchRows } from '../selection/adjustment';
import { type PathOptions, tracePath } from '../selection/path';
import type { PathStop, TestName } from '../selection/path-result';
import { createScreen, type Screen } from '../selection/screen';

export interface ModuleOptions extends Pick<PathOptions, 'stepSize' | 'alpha' | 'roughening'> {
  readonly minModuleSize: number;
  readonly maxModules: number;
  readonly seed: number;
}

export interface ModuleSearch extends Pick<SearchData, 'predictors'> {
  readonly outcome: Float64Array;
  /** Present where follow-up limits which rows could have had each other's outcome. */
  readonly eventOrder?: EventOrder;
  readonly options: ModuleOptions;
}

export function moduleSearch(set: Dataset, options: ModuleOptions): ModuleSearch {
  const { predictors, residuals } = searchData(set);
  const eventOrder = kindOf(set.outcome).eventOrder?.(takeOutcome(set.outcome, searchRows(set)));
  return { predictors, outcome: residuals[0], ...(eventOrder && { eventOrder }), options };
}

/** What entered one path. It is a module if it has `minModuleSize` members. */
export interface Group {
  /** In the order of entry, by index among the predictors. */
  readonly members: readonly { readonly index: number; readonly test: TestName }[];
  readonly steps: number;
  readonly stop: PathStop;
}

export interface ShuffledSearch {
  /** Of its groups. */
  readonly sizes: readonly number[];
  /** Of all its paths. */
  readonly steps: number;
}

const screens = new WeakMap<ModuleSearch, Screen>();

/** Preparing the genes costs as much as many steps of a path, so each thread does it once. */
export function screenOf(search: ModuleSearch): Screen {
  const screen = screens.get(search) ?? createScreen(search.predictors, { smooth: false });
  screens.set(search, screen);
  return screen;
}

/**
 * The modules one by one, each from the genes that are left; last, if it comes to that, the group that is too small.
 * Among very many unrelated genes, roughening against one lifts another below alpha for ever. A path that runs into
 * its limit on steps has met that, and so would the next: it ends the search.
 */
export function* extractGroups(search: ModuleSearch, outcome = search.outcome): Generator<Group> {
  const { stepSize, alpha, roughening, minModuleSize, maxModules } = search.options;
  const indexOf = new Map(search.predictors.map(({ name }, index) => [name, index]));
  const skip = new Set<number>();
  for (let count = 0; count < maxModules && skip.size < indexOf.size; count++) {
    const path = tracePath(screenOf(search), outcome, {
      stepSize,
      alpha,
      roughening,
      maxVariables: Infinity,
      skip,
    });
    const members = [];
    for (const { variable, test } of path.steps) {
      const index = indexOf.get(variable);
      if (index === undefined || skip.has(index)) continue;
      skip.add(index);
      members.push({ index, test });
    }
    yield { members, steps: path.steps.length, stop: path.stop };
    if (members.length < minModuleSize || path.stop === 'max-steps') return;
  }
}

/**
 * Each event in turn goes to a random row of those still followed, and the two rows swap the rest of their follow-up.
 * A residual varies more the longer its row was followed, so a free shuffle would take a gene that goes with the
 * length of follow-up for one that goes with the outcome. Here a row that left early stays one that left early.
 */
function shuffleAtRisk(
  outcome: Float64Array,
  { order, events }: EventOrder,
  random: () => number,
): Float64Array {
  const takers = order.slice();
  order.forEach((row, place) => {
    if (!events[row]) return;
    const other = place + Math.floor(random() * (order.length - place));
    [takers[place], takers[other]] = [takers[other], takers[place]];
  });
  const moved = new Float64Array(outcome.length);
  takers.forEach((taker, place) => (moved[taker] = outcome[order[place]]));
  return moved;
}

/** Only the outcome moves, so the genes keep their correlation with each other. */
export function shuffled({ outcome, eventOrder, options }: ModuleSearch, number: number): Float64Array {
  const random = randomStream(options.seed, 'shuffled outcome', number);
  return eventOrder ? shuffleAtRisk(outcome, eventOrder, random) : shuffle(outcome.slice(), random);
}

/** The whole search for the shuffled outcome with this number. */
export const chanceSizesTask: Task<ModuleSearch, number, ShuffledSearch> = {
  name: 'module-chance-sizes',
  run(search, number) {
    const groups = [...extractGroups(search, shuffled(search, number))];
    return {
      sizes: groups.map(({ members }) => members.length),
      steps: sum(groups.map(({ steps }) => steps)),
    };
  },
};

/** For each of these shuffled outcomes, ln of the smallest p-value of any gene by either test. */
export const chanceStrengthTask: Task<ModuleSearch, readonly number[], number[]> = {
  name: 'module-chance-strength',
  run(search, numbers) {
    const screen = screenOf(search);
    return numbers.map(
      (number) => screen.strongest(shuffled(search, number), 1)[0].logP - Math.log(screen.tests),
    );
  },
};
