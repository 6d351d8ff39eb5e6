// Runs the shuffled outcomes of a module search on threads, within a bound on the work.
import { indices, sum } from '../math/vectors';
import { chanceSizesTask, chanceStrengthTask, type ModuleSearch, type ShuffledSearch } from './search';
import { inlineRunner, type Runner, type CancelSignal } from '../work/runner';
import { genesInModules, sizeLevel, STRENGTH_SHUFFLES } from './chance';

export interface ShuffleContext {
  readonly runner?: Runner;
  readonly signal?: CancelSignal;
  /** With the share of these shuffles that is done. */
  readonly onShare: (share: number) => void;
}

const SCANS_PER_TASK = 27;

/** The numbers of shuffles after which the work so far is looked at. */
const CHECKPOINTS = [19, 39, 99, 199, 499];

/**
 * Work is steps × genes × rows, not time, so that a result is the same on every machine. This much for each shuffle
 * that was asked for is about a tenth of a second.
 */
const ALLOWANCE = 5e8;

/** At so many times the allowance, shuffling ends even if more could change the verdict. */
const HARD_LIMIT = 10;

/** For each shuffled outcome, ln of the smallest p-value of any gene. */
export async function bestOfShuffles(
  search: ModuleSearch,
  { runner = inlineRunner, signal, onShare }: ShuffleContext,
) {
  const numbers = [...indices(STRENGTH_SHUFFLES)];
  const batches = numbers
    .filter((i) => i % SCANS_PER_TASK === 0)
    .map((i) => numbers.slice(i, i + SCANS_PER_TASK));
  let done = 0;
  const onOutput = () => onShare(++done / batches.length);
  return (await runner.map(chanceStrengthTask, search, batches, { signal, onOutput })).flat();
}

/**
 * The group sizes of each shuffled outcome, to set against `genes` in the real one's modules. Where noise keeps the
 * paths going, there are fewer than `permutations`: past the allowance, shuffling ends once so many have matched the
 * real outcome that the rest could not make it larger than chance.
 */
export async function sizesOfShuffles(
  search: ModuleSearch,
  { genes, permutations }: { genes: number; permutations: number },
  { runner = inlineRunner, signal, onShare }: ShuffleContext,
): Promise<(readonly number[])[]> {
  const { predictors, outcome, options } = search;
  const searches: ShuffledSearch[] = [];
  let done = 0;
  const onOutput = () => onShare(++done / permutations);
  for (const count of [...CHECKPOINTS.filter((checkpoint) => checkpoint < permutations), permutations]) {
    const numbers = [...indices(count)].slice(searches.length);
    searches.push(...(await runner.map(chanceSizesTask, search, numbers, { signal, onOutput })));

    const work = sum(searches.map(({ steps }) => steps)) * predictors.length * outcome.length;
    const matched = searches.filter(
      ({ sizes }) => genesInModules(sizes, options.minModuleSize) >= genes,
    ).length;
    const settled = (1 + matched) / (1 + permutations) > sizeLevel(permutations);
    if (work > ALLOWANCE * permutations * (settled ? 1 : HARD_LIMIT)) break;
  }
  return searches.map(({ sizes }) => sizes);
}
