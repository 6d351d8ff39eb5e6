// Permutation tests of a module search. The real outcome counts as one of the shuffles (Phipson and Smyth 2010), so
// no p-value is 0, and each holds its level exactly.
import { quantile, sum } from '../math/vectors';
import { tieLimit } from '../selection/ranking';

/** A number of genes beside what shuffled outcomes gave. */
export interface SizeAgainstChance {
  /** The median of `chanceSizes`. */
  readonly chanceSize: number;
  /** One for each shuffled outcome. */
  readonly chanceSizes: readonly number[];
  readonly sizeP: number;
  readonly largerThanChance: boolean;
}

/** The level of each of the two tests, of size and of strength. */
export const CHANCE_LEVEL = 0.01;

/** One scan each, so these cost little beside the searches. */
export const STRENGTH_SHUFFLES = 999;

/** Fewer than 99 shuffles cannot reach `CHANCE_LEVEL`; the real outcome must then beat them all. */
export function sizeLevel(permutations: number): number {
  return Math.max(CHANCE_LEVEL, 1 / (permutations + 1));
}

export function genesInModules(groupSizes: readonly number[], minModuleSize: number): number {
  return sum(groupSizes.filter((size) => size >= minModuleSize));
}

function against(size: number, chanceSizes: readonly number[]): SizeAgainstChance {
  const sizeP = (1 + chanceSizes.filter((chance) => chance >= size).length) / (1 + chanceSizes.length);
  return {
    chanceSize: quantile(Float64Array.from(chanceSizes).sort(), 0.5),
    chanceSizes,
    sizeP,
    largerThanChance: sizeP <= sizeLevel(chanceSizes.length),
  };
}

/**
 * `shuffles` holds the group sizes of each shuffled outcome. One test, of the number of genes in all modules, decides
 * whether anything is larger than chance; only then can a module be, so that many modules are not many tries.
 */
export function compareSizes(
  sizes: readonly number[],
  shuffles: readonly (readonly number[])[],
  minModuleSize: number,
): { total: SizeAgainstChance; modules: SizeAgainstChance[] } {
  const total = against(
    sum(sizes),
    shuffles.map((groups) => genesInModules(groups, minModuleSize)),
  );
  const modules = sizes.map((size, place) => {
    const alone = against(
      size,
      shuffles.map((groups) => groups[place] ?? 0),
    );
    return { ...alone, largerThanChance: alone.largerThanChance && total.largerThanChance };
  });
  return { total, modules };
}

/** The share of shuffled outcomes whose best gene is this strong: Westfall and Young's (1993) single-step p-value. */
export function familyP(logP: number, bestOfShuffles: readonly number[]): number {
  const limit = tieLimit(logP);
  return (1 + bestOfShuffles.filter((best) => best <= limit).length) / (1 + bestOfShuffles.length);
}
